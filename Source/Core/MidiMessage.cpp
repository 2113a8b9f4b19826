#include "Core/MidiMessage.h"

#include <algorithm>

namespace stretto {

std::string_view describe(FramingError error) {
    switch (error) {
    case FramingError::empty:
        return "the message is empty";
    case FramingError::wrongLength:
        return "the message has the wrong length for its status byte";
    case FramingError::badDataByte:
        return "a data byte is above 7F";
    case FramingError::unterminatedSysex:
        return "the sysex does not end with F7";
    case FramingError::unsupportedStatus:
        break;
    }
    return "the first byte does not begin a MIDI message";
}

int messageLength(std::uint8_t status) noexcept {
    static constexpr std::array<std::uint8_t, 16> byKind{0, 0, 0, 0, 0, 0, 0, 0, 3, 3, 3, 3, 2, 2, 3, 0};
    static constexpr std::array<std::uint8_t, 16> system{0, 2, 3, 2, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 1};
    return status < sysexStart ? byKind[status >> 4] : system[status & 0x0F];
}

std::optional<FramingError> checkFraming(ByteView bytes) noexcept {
    if (bytes.empty())
        return FramingError::empty;
    ByteView data = bytes.subspan(1);
    if (bytes.front() == sysexStart) {
        const auto end = std::ranges::find(data, sysexEnd);
        if (end == data.end())
            return FramingError::unterminatedSysex;
        if (end + 1 != data.end())
            return FramingError::wrongLength;
        data = data.first(data.size() - 1);
    } else if (const std::size_t length = messageLength(bytes.front()); length != bytes.size()) {
        return length == 0 ? FramingError::unsupportedStatus : FramingError::wrongLength;
    }
    if (std::ranges::any_of(data, [](std::uint8_t byte) { return byte > 0x7F; }))
        return FramingError::badDataByte;
    return std::nullopt;
}

MidiView::MidiView(ByteView bytes) noexcept
    : sysex_(bytes.front() == sysexStart ? bytes.data() : nullptr),
      size_(static_cast<std::uint32_t>(bytes.size())) {
    std::copy_n(bytes.begin(), std::min(bytes.size(), short_.size()), short_.begin());
}

MidiView::MidiView(MidiKind kind, int channel, int data1, int data2) noexcept
    : short_{static_cast<std::uint8_t>(static_cast<int>(kind) | channel), static_cast<std::uint8_t>(data1),
             static_cast<std::uint8_t>(data2)} {
    size_ = messageLength(short_[0]);
}

bool MidiView::operator==(const MidiView& other) const noexcept {
    return std::ranges::equal(bytes(), other.bytes());
}

MidiMessage::MidiMessage(const MidiView& message) : view_(message) {
    if (message.isSysex()) {
        sysex_ = std::make_shared<const Bytes>(message.bytes().begin(), message.bytes().end());
        view_ = MidiView(*sysex_);
    }
}

} // namespace stretto
