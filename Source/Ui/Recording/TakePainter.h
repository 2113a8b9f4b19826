#pragma once

#include "Ui/Arrangement/Timeline.h"

namespace stretto::ui {

/// Over a lane's clips: the punch range if its track is armed, and the takes that it is recording.
void paintRecording(Canvas& canvas, const Timeline& timeline, const ShownTrack& track, int laneHeight);

/// Whether the lane has to be painted again in each frame.
bool isBeingRecorded(const Session& session, const TrackId& track);

} // namespace stretto::ui
