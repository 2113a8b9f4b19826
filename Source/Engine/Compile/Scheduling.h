#pragma once

#include "Engine/Compile/PlanDraft.h"

namespace stretto {

/// Fills the plan's schedule, once its synths and strips are all there. `workers` may be null.
void compileSchedule(PlanDraft& draft, const std::shared_ptr<Workers>& workers);

} // namespace stretto
