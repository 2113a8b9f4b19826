#include "Dsp/Vector/Room.h"

// Highway compiles this file once for each instruction set, and chooses among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Dsp/Vector/Room.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace stretto::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<float, 16> roomFloats;
using Returns = std::array<hn::Vec<decltype(roomFloats)>, RoomStretch::lineCount>;

/// Unscaled: the lines' gains make up for it.
HWY_INLINE void mixByHadamard(Returns& returns) {
    HWY_UNROLL(3)
    for (const std::size_t stride : {1, 2, 4}) {
        HWY_UNROLL(8)
        for (std::size_t line = 0; line < returns.size(); ++line) {
            if ((line & stride) == 0) {
                const auto sum = returns[line] + returns[line + stride];
                returns[line + stride] = returns[line] - returns[line + stride];
                returns[line] = sum;
            }
        }
    }
}

void reverberate(const RoomStretch& room) {
    constexpr auto tag = roomFloats;
    for (int at = 0; at < room.output.frames; at += static_cast<int>(hn::Lanes(tag))) {
        auto input = hn::LoadU(tag, room.input + at);
        for (const RoomStretch::Delay& diffuser : room.diffusers) {
            const auto held = hn::LoadU(tag, diffuser.past + at + 1);
            const auto fed = input + hn::Set(tag, diffuser.gain) * held;
            hn::StoreU(fed, tag, diffuser.present + at);
            input = held - hn::Set(tag, diffuser.gain) * fed;
        }

        Returns returns;
        HWY_UNROLL(8)
        for (std::size_t index = 0; index < returns.size(); ++index) {
            const RoomStretch::Delay& line = room.lines[index];
            returns[index] = hn::Set(tag, line.gain) * hn::LoadU(tag, line.past + at + 1) +
                             hn::Set(tag, line.lateGain) * hn::LoadU(tag, line.past + at);
        }
        mixByHadamard(returns);
        hn::StoreU(hn::LoadU(tag, room.output.left + at) + returns[1], tag, room.output.left + at);
        hn::StoreU(hn::LoadU(tag, room.output.right + at) + returns[2], tag, room.output.right + at);
        HWY_UNROLL(8)
        for (std::size_t index = 0; index < returns.size(); ++index)
            hn::StoreU(index % 3 == 0 ? returns[index] - input : returns[index] + input, tag,
                       room.lines[index].present + at);
    }
}

} // namespace
} // namespace stretto::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stretto {

HWY_EXPORT(reverberate);

void runRoom(const RoomStretch& room) noexcept {
    HWY_DYNAMIC_DISPATCH(reverberate)(room);
}

} // namespace stretto
#endif
