#pragma once

// Every test program is linked with a trap. Inside a RealtimeScope it aborts, with a backtrace, on
// any allocation, free, mutex, read or write, whether by our code or by a library's. Sanitizers claim
// those functions for themselves, so under one only allocations and frees are trapped.

namespace stretto::test {

/// While one lives, the trap counts the calling thread's offences instead of aborting.
class OffenceCounter {
public:
    OffenceCounter();
    ~OffenceCounter();
    OffenceCounter(const OffenceCounter&) = delete;
    OffenceCounter& operator=(const OffenceCounter&) = delete;

    int count() const { return count_; }

private:
    volatile int count_ = 0;
};

} // namespace stretto::test
