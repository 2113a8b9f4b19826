#include "Core/Sysex.h"

#include <algorithm>

namespace stretto {
namespace {

constexpr int anyByte = -1;

bool beginsWith(const MidiView& message, std::initializer_list<int> pattern) {
    const ByteView bytes = message.bytes();
    return bytes.size() > pattern.size() &&
           std::equal(pattern.begin(), pattern.end(), bytes.begin(),
                      [](int wanted, std::uint8_t byte) { return wanted == anyByte || wanted == byte; });
}

} // namespace

std::optional<SynthMode> resetMode(const MidiView& message) noexcept {
    if (beginsWith(message, {0xF0, 0x7E, anyByte, 0x09, 0x01}))
        return SynthMode::gm;
    if (beginsWith(message, {0xF0, 0x7E, anyByte, 0x09, 0x03}))
        return SynthMode::gm2;
    if (beginsWith(message, {0xF0, 0x41, anyByte, 0x42, 0x12, 0x40, 0x00, 0x7F, anyByte}))
        return message.bytes()[8] == 0 ? SynthMode::gs : SynthMode::gm;
    if (beginsWith(message, {0xF0, 0x43, anyByte, 0x4C, 0x00, 0x00, 0x7E}) ||
        beginsWith(message, {0xF0, 0x43, anyByte, 0x4C, 0x00, 0x00, 0x7F}))
        return SynthMode::xg;
    return std::nullopt;
}

MidiView resetMessage(SynthMode mode) noexcept {
    static constexpr std::array<std::uint8_t, 6> gm{0xF0, 0x7E, 0x7F, 0x09, 0x01, 0xF7};
    static constexpr std::array<std::uint8_t, 6> gm2{0xF0, 0x7E, 0x7F, 0x09, 0x03, 0xF7};
    static constexpr std::array<std::uint8_t, 11> gs{0xF0, 0x41, 0x10, 0x42, 0x12, 0x40,
                                                     0x00, 0x7F, 0x00, 0x41, 0xF7};
    static constexpr std::array<std::uint8_t, 9> xg{0xF0, 0x43, 0x10, 0x4C, 0x00, 0x00, 0x7E, 0x00, 0xF7};
    return MidiView(std::array<ByteView, 4>{gm, gm2, gs, xg}[static_cast<std::size_t>(mode)]);
}

std::optional<DrumAssignment> drumAssignment(const MidiView& message) noexcept {
    const ByteView bytes = message.bytes();
    if (beginsWith(message, {0xF0, 0x41, anyByte, 0x42, 0x12, 0x40, anyByte, 0x15, anyByte}) &&
        bytes[6] >> 4 == 1) {
        // GS counts its parts from the drums: 10, then 1 to 9, then 11 to 16.
        constexpr std::array channelOfPart{9, 0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15};
        return DrumAssignment{channelOfPart[bytes[6] & 0x0F], bytes[8] != 0};
    }
    if (beginsWith(message, {0xF0, 0x43, anyByte, 0x4C, 0x08, anyByte, 0x07, anyByte}) &&
        bytes[5] < midiChannels)
        return DrumAssignment{bytes[5], bytes[7] != 0};
    return std::nullopt;
}

bool isSystemModeSet(const MidiView& message) noexcept {
    return beginsWith(message, {0xF0, 0x41, anyByte, 0x42, 0x12, 0x00, 0x00, 0x7F});
}

bool isTimeCode(const MidiView& message) noexcept {
    return beginsWith(message, {0xF0, 0x7F, anyByte, 0x01});
}

bool isTuning(const MidiView& message) noexcept {
    return beginsWith(message, {0xF0, 0x7E, anyByte, 0x08}) ||
           beginsWith(message, {0xF0, 0x7F, anyByte, 0x08});
}

} // namespace stretto
