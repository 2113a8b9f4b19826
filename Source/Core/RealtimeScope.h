#pragma once

#include <cstdint>

namespace stretto {

/// Marks the code that runs as the audio thread, and turns denormals off for it. Inside one, nothing
/// may allocate, free, lock, log or do I/O. The tests abort when something does.
class RealtimeScope {
public:
    RealtimeScope() noexcept;
    ~RealtimeScope();
    RealtimeScope(const RealtimeScope&) = delete;
    RealtimeScope& operator=(const RealtimeScope&) = delete;

    /// Whether the calling thread is inside one.
    static bool isActive() noexcept;

private:
    std::uint64_t savedFloatMode_;
};

} // namespace stretto
