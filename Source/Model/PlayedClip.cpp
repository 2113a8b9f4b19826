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

Beats projectBeatOf(Beats beat, const Clip& clip, const Transform& transform) {
    return transform.toOuter(clip.start + std::max(Beats{0}, beat - clip.midi()->offset));
}

ClipSelection::ClipSelection(const PlayedClip& clip, Beats sequenceEnd)
    : start_(clip.window.start),
      edges_(WindowEdges::of(clip.window, sequenceEnd)),
      hasLength_(!clip.isOver() && edges_.inside.end > clip.window.start) {}

} // namespace stretto
