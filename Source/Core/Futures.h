#pragma once

#include <future>

namespace stretto {

/// Whether it has a result that can be taken without waiting.
template <typename Result>
bool isReady(const std::future<Result>& work) {
    return work.valid() && work.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
}

} // namespace stretto
