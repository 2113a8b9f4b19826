#pragma once

#include "Core/WindowEdges.h"
#include "Model/Clip.h"
#include "Model/Transform.h"

#include <limits>

namespace stretto {

/// How much of a MIDI clip is played in one turn of its track, and when.
struct PlayedClip {
    const MidiSequence* sequence = nullptr;
    /// From the sequence's beats to the project's.
    Transform transform{};
    /// In the sequence's beats.
    Interval<Beats> window{};
    /// In the project's beats. What would sound sooner waits until then.
    Beats earliest{-std::numeric_limits<double>::infinity()};

    /// Whether the clip ended before the turn began. Its programs and controllers still hold.
    bool isOver() const { return std::isfinite(earliest.value); }
    /// When a beat of the sequence sounds. One outside the window sounds at its edge.
    Beats place(Beats beat) const {
        return std::max(earliest, transform.toOuter(std::clamp(beat, window.start, window.end)));
    }
};

/// Nothing for a clip that is muted, is of another kind, or begins after the turn. `transform` is its
/// track's, and `turn` is in the project's beats.
std::optional<PlayedClip> playedClip(const Clip& clip, const Transform& transform, Interval<Beats> turn);

/// The project's beat at which a MIDI clip plays a beat of its sequence. What is before the clip waits for
/// it.
Beats projectBeatOf(Beats beat, const Clip& clip, const Transform& transform);

/// Deals out the lists of a played clip's sequence.
class ClipSelection {
public:
    /// `sequenceEnd` is that of the clip's sequence, which takes time to find.
    ClipSelection(const PlayedClip& clip, Beats sequenceEnd);

    bool isCut() const { return edges_.isCut; }
    /// With none, it plays no notes.
    bool hasLength() const { return hasLength_; }
    /// Whether a note from before the window still sounds inside it.
    bool isCarriedIn(const Note& earlier) const { return earlier.end() >= start_ + edges_.tolerance; }

    template <typename Item>
    std::span<const Item> before(const std::vector<Item>& items, Beats Item::* time) const {
        return {items.begin(), std::ranges::lower_bound(items, edges_.inside.start, {}, time)};
    }

    template <typename Item>
    std::span<const Item> inside(const std::vector<Item>& items, Beats Item::* time) const {
        const auto first = before(items, time).size();
        const auto rest = std::span(items).subspan(first);
        return {rest.begin(), std::ranges::lower_bound(rest, edges_.inside.end, {}, time)};
    }

private:
    Beats start_;
    WindowEdges edges_;
    bool hasLength_;
};

} // namespace stretto
