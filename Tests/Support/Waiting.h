#pragma once

#include <chrono>
#include <thread>

namespace stretto::test {

/// Asks until the answer is yes. It gives up only after far longer than the busiest machine needs, so it
/// tests that something happens and never how fast.
template <typename Condition>
bool eventually(Condition&& isMet) {
    using namespace std::chrono_literals;
    for (const auto deadline = std::chrono::steady_clock::now() + 60s; !isMet();
         std::this_thread::sleep_for(2ms))
        if (std::chrono::steady_clock::now() > deadline)
            return false;
    return true;
}

} // namespace stretto::test
