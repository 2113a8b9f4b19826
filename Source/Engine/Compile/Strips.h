#pragma once

#include "Engine/Compile/Synths.h"

namespace stretto {

/// Makes a strip of every track and connects them, with their latencies compensated: fills Plan::strips.
void compileStrips(PlanDraft& draft, const SynthsOfTracks& synths);

} // namespace stretto
