#pragma once

#include "Midi/Part.h"

namespace stretto {

/// Puts all that `passage` has set back to the defaults at `beat`, so that the synth is as good as new.
Placement tidyingAfter(const std::vector<Placement>& passage, Beats beat);

} // namespace stretto
