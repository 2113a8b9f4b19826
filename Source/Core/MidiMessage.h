#pragma once

#include "Core/Bytes.h"

#include <array>
#include <memory>

namespace stretto {

inline constexpr int midiChannels = 16;
inline constexpr int midiKeys = 128;
/// Channels count from 0 in the code and from 1 wherever a person reads them: this is channel 10.
inline constexpr int drumChannel = 9;

/// A channel message's status byte without its channel, or `system` for F0 to FF.
enum class MidiKind : std::uint8_t {
    noteOff = 0x80,
    noteOn = 0x90,
    keyPressure = 0xA0,
    controller = 0xB0,
    program = 0xC0,
    channelPressure = 0xD0,
    pitchBend = 0xE0,
    system = 0xF0
};

inline constexpr std::uint8_t sysexStart = 0xF0;
inline constexpr std::uint8_t sysexEnd = 0xF7;

/// Controller numbers.
namespace cc {
inline constexpr int bankMsb = 0, modulation = 1, dataMsb = 6, volume = 7, balance = 8, pan = 10;
inline constexpr int expression = 11, bankLsb = 32, dataLsb = 38, sustain = 64, portamento = 65;
inline constexpr int sostenuto = 66, softPedal = 67, hold2 = 69, portamentoControl = 84, reverb = 91;
inline constexpr int chorus = 93, dataIncrement = 96, dataDecrement = 97, nrpnLsb = 98, nrpnMsb = 99;
inline constexpr int rpnLsb = 100, rpnMsb = 101, allSoundOff = 120, resetControllers = 121;
inline constexpr int allNotesOff = 123;
} // namespace cc

/// Why some bytes are not one whole MIDI message.
enum class FramingError { empty, wrongLength, badDataByte, unterminatedSysex, unsupportedStatus };

std::string_view describe(FramingError error);

/// The length of the message that `status` begins. It is 0 for sysex, which runs to its F7, and for a
/// byte that begins nothing.
int messageLength(std::uint8_t status) noexcept;

/// Empty when `bytes` are exactly one message. Never reads past them.
std::optional<FramingError> checkFraming(ByteView bytes) noexcept;

/// One whole message, cheap to copy and safe on the audio thread. It holds a short message itself, and
/// refers to the bytes of a sysex, which must outlive it.
class MidiView {
public:
    constexpr MidiView() = default;
    /// `bytes` must pass checkFraming().
    explicit MidiView(ByteView bytes) noexcept;
    MidiView(MidiKind kind, int channel, int data1, int data2 = 0) noexcept;

    static MidiView noteOn(int channel, int key, int velocity) noexcept {
        return {MidiKind::noteOn, channel, key, velocity};
    }
    static MidiView noteOff(int channel, int key, int velocity = 64) noexcept {
        return {MidiKind::noteOff, channel, key, velocity};
    }
    static MidiView controller(int channel, int number, int value) noexcept {
        return {MidiKind::controller, channel, number, value};
    }
    /// From -8192 to 8191.
    static MidiView pitchBend(int channel, int bend) noexcept {
        return {MidiKind::pitchBend, channel, (bend + 8192) & 0x7F, (bend + 8192) >> 7};
    }

    /// Valid while this view lives.
    ByteView bytes() const noexcept { return {sysex_ ? sysex_ : short_.data(), size_}; }
    MidiKind kind() const noexcept { return static_cast<MidiKind>(short_[0] & 0xF0); }
    int channel() const noexcept { return short_[0] & 0x0F; }
    int data1() const noexcept { return short_[1]; }
    int data2() const noexcept { return short_[2]; }
    int bend() const noexcept { return (data2() << 7 | data1()) - 8192; }

    bool isSysex() const noexcept { return sysex_ != nullptr; }
    bool isNoteOn() const noexcept { return kind() == MidiKind::noteOn && data2() > 0; }
    /// A note-on with velocity 0 is one too.
    bool isNoteOff() const noexcept {
        return kind() == MidiKind::noteOff || (kind() == MidiKind::noteOn && data2() == 0);
    }
    bool isController(int number) const noexcept {
        return kind() == MidiKind::controller && data1() == number;
    }

    bool operator==(const MidiView& other) const noexcept;

private:
    const std::uint8_t* sysex_ = nullptr;
    std::uint32_t size_ = 0;
    std::array<std::uint8_t, 3> short_{};
};

/// One whole message that owns its bytes. Copies share a sysex.
class MidiMessage {
public:
    MidiMessage() = default;
    explicit MidiMessage(const MidiView& message);

    const MidiView& view() const noexcept { return view_; }
    const MidiView* operator->() const noexcept { return &view_; }

    bool operator==(const MidiMessage& other) const noexcept { return view_ == other.view_; }

private:
    std::shared_ptr<const Bytes> sysex_;
    MidiView view_;
};

/// A message at a frame of the block being processed.
struct MidiEvent {
    int frame = 0;
    MidiView message{};
};

/// Nothing for a pitch that lies outside MIDI's keys.
constexpr std::optional<std::uint8_t> asKey(int pitch) noexcept {
    return pitch >= 0 && pitch < midiKeys ? std::optional(static_cast<std::uint8_t>(pitch)) : std::nullopt;
}

} // namespace stretto
