#pragma once

#include "Midi/Part.h"

namespace stretto {

/// What lets a synth play a passage and then be as good as new: lifts at `end` the pedals that `passage`
/// leaves down, and at `reuse`, if given, puts all else that it has set back to the defaults.
std::vector<Placement> tidyingAfter(const std::vector<Placement>& passage, Beats end,
                                    std::optional<Beats> reuse);

} // namespace stretto
