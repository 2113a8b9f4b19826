#include "App/DeviceWatch.h"

#include "Core/Futures.h"

namespace stretto {

std::optional<std::string> DeviceWatch::poll(const std::string& current, const std::string& chosen) {
    const HostTime now = std::chrono::steady_clock::now();
    if (isReady(search_)) {
        nextSearch_ = now + shortestRest;
        return search_.get();
    }
    if (lost == current)
        lost.clear();
    const std::string& wanted = chosen.empty() ? lost : chosen;
    if (!search_.valid() && now >= nextSearch_ && (wanted.empty() || wanted != current))
        search_ = std::async(std::launch::async, &Devices::findBetterOutput, &devices_, current, wanted);
    return std::nullopt;
}

void DeviceWatch::callOff() {
    search_ = {};
}

void DeviceWatch::noteTry(bool hasOpened) {
    constexpr std::chrono::seconds longestRest{600};
    restAfterFailure_ = hasOpened ? shortestRest : std::min(restAfterFailure_ * 4, longestRest);
    nextSearch_ = std::chrono::steady_clock::now() + restAfterFailure_;
}

} // namespace stretto
