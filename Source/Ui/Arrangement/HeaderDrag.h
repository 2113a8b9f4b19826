#pragma once

#include "Ui/Arrangement/Timeline.h"

namespace stretto::ui {

/// Along the headers it carries the selected tracks to another place, or into a metatrack. Onto the lanes it
/// places `track`, if that is a metatrack, as a clip.
std::unique_ptr<Drag> dragHeader(Timeline& timeline, const Pointer& from, const TrackId& track);

} // namespace stretto::ui
