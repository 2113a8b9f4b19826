#pragma once

#include "Ui/Arrangement/Timeline.h"

namespace stretto::ui {

/// The part of a clip that the pointer is on.
struct ClipGrip {
    enum class Action { move, trim, stretch, fade, gain };

    ClipRef clip{};
    Interval<Beats> span{};
    Action action = Action::move;
    ClipEdge edge = ClipEdge::start;
};

/// Moving, trimming and gain apply to every selected clip, if this is one of them. A click selects.
std::unique_ptr<Drag> dragClip(Timeline& timeline, const Pointer& from, const ClipGrip& grip);

/// From empty space, a rubber band. One that keeps to a MIDI lane and meets no clip draws a new clip.
/// `track` is empty below the last row.
std::unique_ptr<Drag> sweepLanes(Timeline& timeline, const Pointer& from, const TrackId& track);

/// Adds an empty clip to a MIDI track, and selects it.
void addMidiClip(Session& session, const TrackId& track, Interval<Beats> span);
/// The bar that `beat` is in, less what the track's other clips take of it on either side.
Interval<Beats> freeBarAt(Timeline& timeline, const TrackId& track, Beats beat);

} // namespace stretto::ui
