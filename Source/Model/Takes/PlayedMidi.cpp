#include "Model/Takes/PlayedMidi.h"

#include "Core/ChannelState.h"

#include <map>

namespace stretto {
namespace {

/// How early a downbeat can be played. While the song runs, an earlier note belongs to what went before.
constexpr Seconds earliestAfterWait{0.25};
constexpr Seconds earliestInPassing{0.05};
/// A key that is let go sooner than this into a lap was only overlapping it.
constexpr Seconds shortestCarriedNote{0.25};

struct Keystroke {
    Interval<Frames> clock{};
    /// Without its times.
    Note note{};
};

std::vector<Keystroke> keystrokesIn(std::span<const PlayedMessage> messages) {
    std::vector<Keystroke> strokes;
    std::map<std::pair<int, int>, std::size_t> down;
    const auto release = [&](int channel, int key, const PlayedMessage& played) {
        const auto held = down.extract({channel, key});
        if (!held)
            return;
        Keystroke& stroke = strokes[held.mapped()];
        stroke.clock.end = std::max(stroke.clock.start, played.clock);
        if (played.message->kind() == MidiKind::noteOff)
            stroke.note.releaseVelocity = static_cast<std::uint8_t>(played.message->data2());
    };
    for (const PlayedMessage& played : messages) {
        const MidiView& message = played.message.view();
        if (message.isNoteOn() || message.isNoteOff())
            release(message.channel(), message.data1(), played);
        else if (message.isController(cc::allNotesOff) || message.isController(cc::allSoundOff))
            for (int key = 0; key < midiKeys; ++key)
                release(message.channel(), key, played);
        if (message.isNoteOn()) {
            down[{message.channel(), message.data1()}] = strokes.size();
            strokes.push_back({{played.clock, never},
                               {.pitch = static_cast<std::uint8_t>(message.data1()),
                                .velocity = static_cast<std::uint8_t>(message.data2()),
                                .channel = static_cast<std::uint8_t>(message.channel())}});
        }
    }
    return strokes;
}

/// The times at which a lap's own notes are struck.
Interval<Frames> catchmentOf(std::span<const Lap> laps, std::size_t index, int sampleRate) {
    const auto earliestFor = [&](const Lap& lap) {
        return lap.clock().start -
               toFrames(lap.followsWait ? earliestAfterWait : earliestInPassing, sampleRate);
    };
    const Frames end = laps[index].clock().end;
    return {earliestFor(laps[index]),
            index + 1 < laps.size() ? std::min(end, earliestFor(laps[index + 1])) : end};
}

void dealOutNotes(std::span<const Keystroke> strokes, std::span<const Lap> laps, int sampleRate,
                  std::vector<MidiLap>& parts) {
    Frames dealtUntil = -never;
    for (std::size_t index = 0; index < laps.size(); ++index) {
        const Lap& lap = laps[index];
        const Frames start = lap.clock().start;
        const Interval<Frames> catchment = catchmentOf(laps, index, sampleRate);
        for (auto [clock, note] : strokes) {
            const bool isCarried = clock.start < catchment.start &&
                                   clock.end > start + toFrames(shortestCarriedNote, sampleRate);
            if (!isCarried && !catchment.contains(clock.start))
                continue;
            if (clock.start < start)
                clock.end = std::max(clock.end, start + toFrames(earliestInPassing, sampleRate));
            note.start = lap.beatAt(clock.start);
            note.length = lap.beatAt(clock.end) - note.start;
            parts[index].sequence.notes.push_back(note);
            parts[index].hasOwnNotes = parts[index].hasOwnNotes || clock.start >= dealtUntil;
        }
        dealtUntil = catchment.end;
    }
}

/// How the player has left the wheels, knobs and pedals.
class PlayedControls {
public:
    void apply(const MidiView& message) {
        if (message.kind() == MidiKind::system)
            return;
        channels_[message.channel()].apply(message);
        if (message.kind() == MidiKind::pitchBend)
            bends_[message.channel()] = message.bend();
    }

    std::vector<MidiView> restated() const {
        std::vector<MidiView> messages;
        SinkOf list([&](int, const MidiView& message) { messages.push_back(message); });
        for (const auto& [channel, state] : channels_)
            ChannelState().sendChanges(state, channel, false, list);
        return messages;
    }

    std::vector<MidiView> letGo() const {
        std::vector<MidiView> messages;
        for (const auto& [channel, state] : channels_) {
            for (const int pedal : pedals)
                if (state.isDown(pedal))
                    messages.push_back(MidiView::controller(channel, pedal, 0));
            if (bends_[channel] != 0)
                messages.push_back(MidiView::pitchBend(channel, 0));
        }
        return messages;
    }

private:
    std::map<int, ChannelState> channels_;
    std::array<int, midiChannels> bends_{};
};

void dealOutEvents(std::span<const PlayedMessage> messages, std::span<const Lap> laps,
                   std::vector<MidiLap>& parts) {
    PlayedControls controls;
    auto next = messages.begin();
    for (std::size_t index = 0; index < laps.size(); ++index) {
        const Lap& lap = laps[index];
        std::vector<SequenceEvent>& events = parts[index].sequence.events;
        for (; next != messages.end() && next->clock < lap.clock().start; ++next)
            controls.apply(next->message.view());
        for (const MidiView& message : controls.restated())
            events.push_back({lap.beats().start, MidiMessage(message)});

        for (; next != messages.end() && next->clock < lap.clock().end; ++next) {
            if (next->message->isNoteOn() || next->message->isNoteOff())
                continue;
            controls.apply(next->message.view());
            events.push_back({lap.beatAt(next->clock), next->message});
            parts[index].hasOwnEvents = true;
        }
        for (const MidiView& message : controls.letGo())
            events.push_back({lap.beats().end, MidiMessage(message)});
    }
}

} // namespace

std::vector<MidiLap> dealOutAmongLaps(std::span<const PlayedMessage> messages, std::span<const Lap> laps,
                                      int sampleRate) {
    std::vector<MidiLap> parts(laps.size());
    dealOutNotes(keystrokesIn(messages), laps, sampleRate, parts);
    dealOutEvents(messages, laps, parts);
    for (MidiLap& part : parts)
        part.sequence.sort();
    return parts;
}

} // namespace stretto
