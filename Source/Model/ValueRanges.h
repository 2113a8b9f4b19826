#pragma once

#include "Model/Track.h"

namespace stretto {

/// Throws an Error for a level, pan, speed, pitch or length, of the track itself or of one of its clips, that
/// a project file cannot hold. It runs at every edit, so it does not look at notes, events or points.
void checkValueRanges(const Track& track);

} // namespace stretto
