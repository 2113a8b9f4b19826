#include "Midi/TimeCode.h"

namespace stretto {
namespace {

/// It takes eight quarter frames to spell one time.
constexpr int quartersInTime = 8;

/// Frames, seconds, minutes, and hours with the rate's code above them.
std::array<std::uint8_t, 4> spellTime(std::int64_t videoFrame, int rate) {
    const std::int64_t seconds = videoFrame / rate;
    const int rateCode = rate == 30 ? 3 : rate - 24;
    return {static_cast<std::uint8_t>(videoFrame % rate), static_cast<std::uint8_t>(seconds % 60),
            static_cast<std::uint8_t>(seconds / 60 % 60),
            static_cast<std::uint8_t>(rateCode << 5 | seconds / 3600 % 24)};
}

} // namespace

void TimeCode::play(const Timeline& timeline, Interval<Frames> block, int rate, MidiSink& sink) noexcept {
    const auto frameOf = [&](std::int64_t quarter) {
        return toFrames(Seconds{static_cast<double>(quarter) / (4 * rate)}, timeline.sampleRate);
    };
    if (playedUntil_ != block.start || rate_ != rate) {
        locate({timeline, block.start}, rate, sink);
        const double times = toSeconds(block.start, timeline.sampleRate).value * rate / 2;
        nextQuarter_ = static_cast<std::int64_t>(std::max(times, 0.0)) * quartersInTime;
        if (frameOf(nextQuarter_) < block.start)
            nextQuarter_ += quartersInTime;
    }
    for (; frameOf(nextQuarter_) < block.end; ++nextQuarter_) {
        const auto piece = static_cast<int>(nextQuarter_ % quartersInTime);
        const int field = spellTime((nextQuarter_ - piece) / 4, rate)[piece / 2];
        const std::array<std::uint8_t, 2> bytes{
            0xF1, static_cast<std::uint8_t>(piece << 4 | (piece % 2 == 0 ? field & 0x0F : field >> 4))};
        sink.send(static_cast<int>((frameOf(nextQuarter_) - block.start).value), MidiView(bytes));
    }
    playedUntil_ = block.end;
    rate_ = rate;
}

void TimeCode::locate(const Playhead& playhead, int rate, MidiSink& sink) noexcept {
    const auto [wholeSeconds, rest] =
        std::div(std::max(playhead.frame, Frames{0}).value, std::int64_t{playhead.timeline.sampleRate});
    const auto [frames, seconds, minutes, hours] =
        spellTime(wholeSeconds * rate + rest * rate / playhead.timeline.sampleRate, rate);
    fullFrame_ = {sysexStart, 0x7F, 0x7F, 0x01, 0x01, hours, minutes, seconds, frames, sysexEnd};
    sink.send(0, MidiView(fullFrame_));
    stop();
}

} // namespace stretto
