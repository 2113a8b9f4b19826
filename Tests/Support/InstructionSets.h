#pragma once

#include <hwy/targets.h>

namespace stretto::test {

/// Calls `check` with each instruction set that the kernels were built for and this processor has. The last
/// has no vectors at all.
template <typename Check>
void withEachInstructionSet(const Check& check) {
    struct Restorer {
        ~Restorer() { hwy::SetSupportedTargetsForTest(0); }
    } const restorer;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        check(hwy::TargetName(target));
    }
}

} // namespace stretto::test
