#pragma once

#include "App/Devices.h"

#include <future>

namespace stretto {

/// Looks now and then, on a thread of its own, for a better sound device than the one that is open: the one
/// that the settings name, or else the one that was lost, or else one that would have been opened first.
class DeviceWatch {
public:
    /// `devices` must outlive it.
    explicit DeviceWatch(Devices& devices) : devices_(devices) {}

    /// The one to go back to, when the settings name none.
    std::string lost;
    /// Whether the open device has already been asked for an input.
    bool hasSoughtInput = false;

    /// Never waits. Gives a device that has been found, which is to be opened now.
    std::optional<std::string> poll(const std::string& current, const std::string& chosen);
    /// Call it before a device is closed. It waits for any search, since that may be using the same driver.
    void callOff();
    /// Call it after a device that was found has been opened, or has not. Each try interrupts the sound, so
    /// they come more and more seldom.
    void noteTry(bool hasOpened);

private:
    static constexpr std::chrono::seconds shortestRest{1};

    Devices& devices_;
    std::future<std::optional<std::string>> search_;
    HostTime nextSearch_ = std::chrono::steady_clock::now() + shortestRest;
    std::chrono::seconds restAfterFailure_ = shortestRest;
};

} // namespace stretto
