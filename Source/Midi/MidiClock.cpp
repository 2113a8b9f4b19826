#include "Midi/MidiClock.h"

namespace stretto {
namespace {

constexpr int clocksInBeat = 24;
/// A song position counts sixteenths.
constexpr int clocksInStep = 6;

constexpr std::array<std::uint8_t, 1> clockMessage{0xF8}, startMessage{0xFA}, continueMessage{0xFB},
    stopMessage{0xFC};

Frames frameOfClock(const Timeline& timeline, std::int64_t clock) {
    return timeline.frameAt(Beats{static_cast<double>(clock) / clocksInBeat});
}

/// The first clock, among the multiples of `every`, that the playhead has not passed.
std::int64_t clockAhead(const Playhead& playhead, int every) {
    const double before = playhead.timeline.beatAt(playhead.frame - Frames{1}).value * clocksInBeat / every;
    const auto clock = static_cast<std::int64_t>(std::clamp(std::ceil(before), 0.0, 1e15)) * every;
    return frameOfClock(playhead.timeline, clock) < playhead.frame ? clock + every : clock;
}

/// Past 4,096 beats it wraps, which keeps a follower's bars of 4/4 in step.
void sendSongPosition(std::int64_t clock, MidiSink& sink) {
    const std::int64_t step = clock / clocksInStep;
    const std::array<std::uint8_t, 3> bytes{0xF2, static_cast<std::uint8_t>(step & 0x7F),
                                            static_cast<std::uint8_t>(step >> 7 & 0x7F)};
    sink.send(0, MidiView(bytes));
}

} // namespace

void MidiClock::start(const Playhead& playhead, MidiSink& sink) noexcept {
    // The first clock has to fall on the follower's position.
    nextClock_ = clockAhead(playhead, clocksInStep);
    if (*nextClock_ > 0)
        sendSongPosition(*nextClock_, sink);
    sink.send(0, MidiView(*nextClock_ > 0 ? continueMessage : startMessage));
}

void MidiClock::play(const Timeline& timeline, Interval<Frames> block, MidiSink& sink) noexcept {
    if (!nextClock_)
        start({timeline, block.start}, sink);
    // A file may ask for millions of beats a minute, which nothing could follow.
    constexpr int mostInBlock = 64;
    for (int sent = 0; frameOfClock(timeline, *nextClock_) < block.end; ++sent, ++*nextClock_) {
        if (sent == mostInBlock) {
            nextClock_ = clockAhead({timeline, block.end}, 1);
            return;
        }
        const Frames frame = std::max(frameOfClock(timeline, *nextClock_), block.start);
        sink.send(static_cast<int>((frame - block.start).value), MidiView(clockMessage));
    }
}

void MidiClock::stop(MidiSink& sink) noexcept {
    if (nextClock_)
        sink.send(0, MidiView(stopMessage));
    nextClock_.reset();
}

void MidiClock::locate(const Playhead& playhead, MidiSink& sink) noexcept {
    stop(sink);
    sendSongPosition(clockAhead(playhead, clocksInStep), sink);
}

} // namespace stretto
