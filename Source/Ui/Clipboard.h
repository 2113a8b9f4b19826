#pragma once

#include "Model/ClipEdits.h"

namespace stretto::ui {

/// What was last cut or copied in the arrangement: clips, tracks or automation points.
struct Clipboard {
    /// The song as it was then, which the clips and the tracks are in.
    Project source{};
    ClipRefs clips{};
    std::vector<TrackId> tracks{};
    /// From beat 0.
    std::vector<AutomationPoint> points{};
};

} // namespace stretto::ui
