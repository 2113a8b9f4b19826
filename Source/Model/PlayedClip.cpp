#include "Model/PlayedClip.h"

namespace stretto {

std::optional<PlayedClip> playedClip(const Clip& clip, const Transform& transform, Interval<Beats> turn) {
    const MidiClip* midi = clip.midi();
    if (!midi || clip.mute)
        return std::nullopt;
    const Transform placed = transform.around({.offset = clip.start - midi->offset});
    const Interval<Beats> whole{midi->offset, midi->offset + midi->length};
    PlayedClip played{midi->sequence.get(), placed,
                      whole.intersection({placed.toInner(turn.start), placed.toInner(turn.end)})};
    if (played.window.start > whole.end) {
        played.window = {whole.end, whole.end};
        played.earliest = turn.start;
    }
    if (played.window.start <= played.window.end && placed.toOuter(whole.start) < turn.end)
        return played;
    return std::nullopt;
}

ClipSelection::ClipSelection(const PlayedClip& clip, Beats sequenceEnd)
    : tolerance_(std::max(1e-9, 1e-14 * std::abs(clip.window.end.value))),
      isCut_(clip.window.end + tolerance_ < sequenceEnd),
      start_(clip.window.start),
      end_(clip.window.end + (isCut_ ? -tolerance_ : tolerance_)),
      hasLength_(!clip.isOver() && end_ > start_) {}

} // namespace stretto
