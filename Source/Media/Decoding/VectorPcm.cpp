#include "Media/Decoding/VectorPcm.h"

#include "Core/Prefetch.h"

// Highway compiles this file once for each instruction set, and chooses among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Media/Decoding/VectorPcm.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace stretto::media::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 16>;
constexpr Floats floats;
constexpr hn::RebindToSigned<Floats> integers;
constexpr int lanes = static_cast<int>(hn::MaxLanes(floats));

/// As many samples as a vector holds, each at the top of 32 bits.
HWY_INLINE hn::Vec<decltype(integers)> loadInt24(const std::uint8_t* bytes) {
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(integers, bytes[0] << 8 | bytes[1] << 16 | bytes[2] << 24);
#else
    // Bytes move only within each 16, so first each 16 is given the 12 that it needs.
    static constexpr std::array<std::int32_t, 16> words{0, 1, 2, 2, 3, 4, 5, 5, 6, 7, 8, 8, 9, 10, 11, 11};
    alignas(16) static constexpr std::array<std::uint8_t, 16> places{0, 0, 1, 2, 0, 3, 4,  5,
                                                                     0, 6, 7, 8, 0, 9, 10, 11};
    const hn::Repartition<std::uint8_t, Floats> octets;
    const auto spread = hn::TableLookupLanes(hn::BitCast(integers, hn::LoadU(octets, bytes)),
                                             hn::SetTableIndices(integers, words.data()));
    const auto placed =
        hn::TableLookupBytes(hn::BitCast(octets, spread), hn::LoadDup128(octets, places.data()));
    return hn::And(hn::BitCast(integers, placed), hn::Set(integers, ~0xFF));
#endif
}

template <int BytesInSample>
HWY_INLINE hn::Vec<Floats> loadSamples(const std::uint8_t* bytes, std::ptrdiff_t first) {
    if constexpr (BytesInSample == 2) {
        const auto stored = hn::LoadU(hn::Rebind<std::int16_t, Floats>(),
                                      reinterpret_cast<const std::int16_t*>(bytes) + first);
        return hn::ConvertTo(floats, hn::PromoteTo(integers, stored)) * hn::Set(floats, 0x1p-15f);
    } else if constexpr (BytesInSample == 3) {
        return hn::ConvertTo(floats, loadInt24(bytes + 3 * first)) * hn::Set(floats, 0x1p-31f);
    } else {
        const auto stored = hn::LoadU(floats, reinterpret_cast<const float*>(bytes) + first);
        return hn::IfThenElseZero(hn::IsFinite(stored), stored);
    }
}

template <int BytesInSample>
HWY_INLINE void unpackVector(const std::uint8_t* bytes, int channels, float* toLeft, float* toRight) {
    auto left = loadSamples<BytesInSample>(bytes, 0);
    auto right = left;
    if (channels == 2) {
        right = loadSamples<BytesInSample>(bytes, lanes);
#if HWY_TARGET != HWY_SCALAR
        const auto evens = hn::ConcatEven(floats, right, left);
        right = hn::ConcatOdd(floats, right, left);
        left = evens;
#endif
    }
    hn::StoreU(left, floats, toLeft);
    hn::StoreU(right, floats, toRight);
}

template <int BytesInSample>
void unpackAs(const std::uint8_t* bytes, PlainPcm layout, AudioBlock to) {
    int frame = 0;
    for (; frame + lanes <= to.frames; frame += lanes) {
        // The next block's bytes can arrive while this one is being mixed.
        prefetchForLater(bytes, layout.bytesIn(to.frames + frame));
        prefetchForLater(bytes, layout.bytesIn(to.frames + frame + lanes / 2));
        unpackVector<BytesInSample>(bytes + layout.bytesIn(frame), layout.channels, to.left + frame,
                                    to.right + frame);
    }
    if (frame == to.frames)
        return;
    std::array<float, lanes> left;
    std::array<float, lanes> right;
    unpackVector<BytesInSample>(bytes + layout.bytesIn(frame), layout.channels, left.data(), right.data());
    to.slice(frame, to.frames - frame).copy({left.data(), right.data(), lanes});
}

void unpack(const std::uint8_t* bytes, PlainPcm layout, const AudioBlock& to) {
    constexpr std::array byWidth{unpackAs<2>, unpackAs<3>, unpackAs<4>};
    byWidth[layout.bytesInSample - 2](bytes, layout, to);
}

} // namespace
} // namespace stretto::media::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stretto::media {

HWY_EXPORT(unpack);

void unpackPcm(const std::uint8_t* bytes, PlainPcm layout, const AudioBlock& to) noexcept {
    HWY_DYNAMIC_DISPATCH(unpack)(bytes, layout, to);
}

} // namespace stretto::media
#endif
