#pragma once

#include "Core/Time.h"

#include <algorithm>

namespace stretto {

/// The share of real time that the mixing would take on one thread. Like a peak meter, it rises within a
/// block or two and falls slowly. It lives on from plan to plan, and only the audio thread uses it.
class Workload {
public:
    double share() const noexcept { return share_; }

    /// A block that lasts for `length` has taken `spent`. A short one counts for little, since it is mostly
    /// overhead.
    void note(Seconds spent, Seconds length) noexcept {
        constexpr Seconds attack{0.005};
        constexpr Seconds release{0.05};
        const double latest = spent.value / length.value;
        share_ +=
            (latest - share_) * std::min(1.0, length.value / (latest > share_ ? attack : release).value);
    }

private:
    double share_ = 0;
};

} // namespace stretto
