#pragma once

#include "Engine/Plan.h"

namespace stretto {

/// Tells when a stopped engine has nothing left to do, so that an idle program costs nothing. Audio thread.
class Repose {
public:
    /// Whether a block can be left out, because every track is silent and would stay so.
    bool isAsleep() const noexcept { return isAsleep_; }

    /// Call it for anything that might make a sound.
    void wake() noexcept { *this = {}; }
    /// Call it after each block that was rendered while stopped.
    void listen(const Plan& plan, int frames) noexcept;

private:
    Frames silentFor_;
    bool isAsleep_ = false;
};

} // namespace stretto
