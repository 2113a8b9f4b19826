#pragma once

#include "Core/RealtimeScope.h"
#include "Midi/MidiPlayer.h"
#include "Support/ModelSynth.h"
#include "Support/Sequences.h"

#include <fmt/core.h>

namespace stretto::test {

/// The whole of a sequence, where it stands.
inline Placement placed(std::vector<Note> notes, std::vector<SequenceEvent> events = {}) {
    MidiSequence sequence{std::move(notes), std::move(events)};
    sequence.sort();
    return {.index = std::make_shared<SequenceIndex>(sequence),
            .window = {Beats{0}, sequence.end()},
            .noteChannels = ~ChannelSet(),
            .eventChannels = ~ChannelSet()};
}

/// Drives a MidiPlayer as the engine does. A beat is 100 frames. Each call returns what was sent, as
/// "frame: bytes".
class PlayerRig final : private MidiSink {
public:
    using Log = std::vector<std::string>;

    explicit PlayerRig(const std::vector<Placement>& placements)
        : score_(std::make_unique<Score>(placements)) {
        events_.reserve(8192);
    }

    ModelSynth synth;

    Log start(int frame = 0, Chase chase = Chase::everything) {
        position_ = Frames{frame};
        return capture([&] {
            player_.start(*score_, {timeline_, position_}, chase, *this);
            strikeHeldNotes();
        });
    }

    Log playUntil(int frame) {
        Log log = capture([&] { player_.play(*score_, timeline_, {position_, Frames{frame}}, *this); });
        position_ = Frames{frame};
        return log;
    }

    Log edit(const std::vector<Placement>& placements) {
        score_ = std::make_unique<Score>(placements);
        return capture([&] {
            player_.follow(*score_, {timeline_, position_}, timeline_, *this);
            strikeHeldNotes();
        });
    }

    Log stop() {
        return capture([&] { player_.release(*this); });
    }

    Log panic() {
        return capture([&] { player_.panic(*this); });
    }

    int position() const { return static_cast<int>(position_.value); }

private:
    void send(int frame, const MidiView& message) noexcept override { events_.push_back({frame, message}); }

    void strikeHeldNotes() { player_.play(*score_, timeline_, {position_, position_}, *this); }

    template <typename Action>
    Log capture(const Action& action) {
        {
            const RealtimeScope realtime;
            action();
        }
        Log log;
        for (const MidiEvent& event : events_) {
            synth.hear(event.message.bytes());
            log.push_back(fmt::format("{}: {}", position_.value + event.frame, toHex(event.message.bytes())));
        }
        events_.clear();
        return log;
    }

    Timeline timeline_{.sampleRate = 200};
    std::unique_ptr<Score> score_;
    MidiPlayer player_;
    Frames position_;
    std::vector<MidiEvent> events_;
};

} // namespace stretto::test
