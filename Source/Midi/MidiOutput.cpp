#include "Midi/MidiOutput.h"

namespace stretto {
namespace {

constexpr std::array<std::pair<FramingError, SendResult>, 5> framingResults{{
    {FramingError::empty, SendResult::empty},
    {FramingError::wrongLength, SendResult::wrongLength},
    {FramingError::badDataByte, SendResult::badDataByte},
    {FramingError::unterminatedSysex, SendResult::unterminatedSysex},
    {FramingError::unsupportedStatus, SendResult::unsupportedStatus},
}};

} // namespace

std::string_view describe(SendResult result) {
    for (const auto& [error, refusal] : framingResults)
        if (refusal == result)
            return describe(error);
    if (result == SendResult::tooLarge)
        return "a sysex is too large for the port";
    if (result == SendResult::portBusy)
        return "it cannot keep up, so some messages were left out";
    return result == SendResult::portGone ? "the port has gone away" : "sent";
}

SendResult MidiOutput::send(ByteView bytes, const DeviceTime& time) {
    const std::optional<FramingError> fault = checkFraming(bytes);
    for (const auto& [error, refusal] : framingResults)
        if (error == fault)
            return refusal;
    if (bytes.size() > largestMessage())
        return SendResult::tooLarge;
    return transmit(MidiView(bytes), time);
}

} // namespace stretto
