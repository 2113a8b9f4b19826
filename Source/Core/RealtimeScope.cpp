#include "Core/RealtimeScope.h"

#if defined(__SSE__)
#include <xmmintrin.h>
#endif

namespace stretto {
namespace {

constinit thread_local int realtimeDepth = 0;

#if defined(__SSE__)
constexpr std::uint64_t flushDenormals = 0x8040;

std::uint64_t floatMode() {
    return _mm_getcsr();
}

void setFloatMode(std::uint64_t mode) {
    _mm_setcsr(static_cast<unsigned>(mode));
}
#elif defined(__aarch64__)
constexpr std::uint64_t flushDenormals = 1 << 24;

std::uint64_t floatMode() {
    std::uint64_t mode = 0;
    asm volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
}

void setFloatMode(std::uint64_t mode) {
    asm volatile("msr fpcr, %0" : : "r"(mode));
}
#else
#error "Stretto does not know how to turn denormals off on this processor."
#endif

} // namespace

RealtimeScope::RealtimeScope() noexcept : savedFloatMode_(floatMode()) {
    setFloatMode(savedFloatMode_ | flushDenormals);
    ++realtimeDepth;
}

RealtimeScope::~RealtimeScope() {
    --realtimeDepth;
    setFloatMode(savedFloatMode_);
}

bool RealtimeScope::isActive() noexcept {
    return realtimeDepth > 0;
}

} // namespace stretto
