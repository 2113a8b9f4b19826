#include "App/Sending.h"

#include "Core/Error.h"
#include "Core/Limits.h"
#include "Core/TextDecoding.h"
#include "Midi/Pacer.h"

#include <thread>

namespace stretto {
namespace {

/// Up to the next status byte, so that a fault is blamed on the message that has it.
ByteView firstMessageOf(ByteView bytes) {
    const auto next = std::ranges::find_if(bytes.subspan(1), [](std::uint8_t byte) { return byte > 0x7F; });
    const bool endsSysex = bytes.front() == sysexStart && next != bytes.end() && *next == sysexEnd;
    return {bytes.begin(), endsSysex ? next + 1 : next};
}

} // namespace

std::vector<MidiMessage> splitIntoMessages(ByteView bytes) {
    if (bytes.empty())
        throw Error("there are no bytes to send");
    std::vector<MidiMessage> messages;
    for (ByteView rest = bytes; !rest.empty();) {
        const ByteView message = firstMessageOf(rest);
        if (auto fault = checkFraming(message)) {
            // A short message that a high byte cuts off, and that would be whole with it.
            if (const std::size_t length = messageLength(rest.front());
                length > message.size() && length == rest.size())
                fault = checkFraming(rest);
            constexpr std::size_t mostShown = 8;
            throw Error("at byte {} ({}{}): {}", bytes.size() - rest.size(),
                        toHex(message.first(std::min(message.size(), mostShown))),
                        message.size() > mostShown ? " ..." : "",
                        describe(fault.value_or(FramingError::empty)));
        }
        messages.emplace_back(MidiView(message));
        rest = rest.subspan(message.size());
    }
    return messages;
}

std::vector<MidiMessage> readSysexFile(const Path& file) {
    if (sizeOfFile(file) > limits::midiFileBytes)
        throw Error("it is larger than {} MB, which is the limit", limits::midiFileBytes / limits::megabyte);
    const Bytes contents = readFile(file);
    if (!contents.empty() && contents.front() != sysexStart)
        if (const std::optional<Bytes> spelled = fromHex(decodeTextFile(contents)))
            return splitIntoMessages(*spelled);
    if (asText(contents).starts_with("MThd"))
        throw Error("it is a MIDI file, which `stretto play --port` sends");
    return splitIntoMessages(contents);
}

bool sendMessages(MidiOutput& output, std::span<const MidiMessage> messages, int sysexBytesPerSecond,
                  const std::function<bool(double)>& progress) {
    using namespace std::chrono_literals;
    std::size_t total = 0;
    for (const MidiMessage& message : messages) {
        if (message->bytes().size() > output.largestMessage())
            throw Error("a sysex of {} bytes is too large for the port, which takes up to {}",
                        message->bytes().size(), output.largestMessage());
        total += message->bytes().size();
    }

    constexpr int microsecondsInSecond = 1'000'000;
    Pacer pacer(microsecondsInSecond);
    std::size_t done = 0;
    const auto goesOn = [&] { return progress(static_cast<double>(done) / static_cast<double>(total)); };
    const auto awaitSynth = [&] {
        for (Frames left; (left = pacer.waitAt(DeviceTime::now())) > Frames{0} && goesOn();)
            std::this_thread::sleep_for(
                std::min<HostTime::duration>(50ms, std::chrono::microseconds(left.value)));
        return goesOn();
    };
    for (const MidiMessage& message : messages) {
        if (!awaitSynth())
            return false;
        SendResult result{};
        while ((result = output.send(message->bytes(), DeviceTime::now())) == SendResult::portBusy &&
               goesOn())
            std::this_thread::sleep_for(1ms);
        if (result != SendResult::sent)
            throw Error("after {} of {} bytes: {}", done, total, describe(result));
        pacer.schedule(message.view(), DeviceTime::now(), sysexBytesPerSecond);
        done += message->bytes().size();
    }
    // Whatever is run next must not reach a synth that is still busy.
    awaitSynth();
    if (!output.flush())
        throw Error("{}", describe(SendResult::portGone));
    return true;
}

} // namespace stretto
