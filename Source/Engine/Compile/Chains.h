#pragma once

#include "Engine/Compile/PlanDraft.h"

namespace stretto {

/// Gives an instance's strip its effects, and adds their latency to its own. One that is missing is left out.
void compileChain(PlanDraft& draft, std::size_t instance, Strip& strip);

} // namespace stretto
