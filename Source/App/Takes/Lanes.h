#pragma once

#include "Engine/InputListener.h"
#include "Midi/MessageQueue.h"
#include "Model/Takes/PlayedMidi.h"
#include "Model/Track.h"

#include <readerwriterqueue/readerwriterqueue.h>

// Queues from the audio thread, which makes the calls that are noexcept, to one other thread each. Their
// times are by the engine's clock, and are those of what the player was hearing.

namespace stretto {

/// Carries where the playhead has been.
class PlayheadLane {
public:
    void push(const InputListener::Block& block) noexcept;

    /// Where the last block ended. Every lane has what came in until then. None before the first block.
    std::optional<Frames> clock() const;
    bool isRolling() const { return isRolling_; }
    /// The longest time by which an input has been behind the clock.
    Frames roundTrip() const { return roundTrip_; }
    /// Adds what is new to `legs`.
    void takeInto(std::vector<Leg>& legs);

private:
    moodycamel::ReaderWriterQueue<Leg> legs_{16'384};
    /// One that found the queue full. It goes on growing, so a stall loses nothing unless the playhead jumps.
    std::optional<Leg> waiting_;
    std::atomic<Frames> clock_ = never;
    std::atomic<Frames> roundTrip_;
    std::atomic<bool> isRolling_ = false;
};

/// Carries one track's audio input.
class AudioLane {
public:
    /// `offset` is by how much more the input is late than the driver says.
    AudioLane(const TrackInput& input, Frames offset, Frames capacity);

    int channels() const { return channels_; }
    void push(const InputListener::Block& block) noexcept;
    /// Any thread: has it take nothing from that time on.
    void closeAt(Frames clock) { end_ = clock; }

    /// Replaces `samples` by some of the oldest, with their channels alternating, and returns the time of
    /// the first. That is later than the end of the last where frames were lost, and never earlier.
    std::optional<Frames> pop(std::vector<float>& samples);
    /// Any thread: how many frames found no room.
    Frames lost() const { return lost_; }

private:
    struct Chunk {
        Frames clock{};
        std::size_t samples = 0;
    };

    const std::size_t firstChannel_;
    const int channels_;
    const Frames offset_;
    std::vector<float> ring_;
    moodycamel::ReaderWriterQueue<Chunk> chunks_;
    /// These count samples.
    std::size_t pushed_ = 0;
    std::atomic<std::size_t> popped_ = 0;
    Frames next_ = -never;
    std::atomic<Frames> end_ = never;
    std::atomic<Frames> lost_;
};

/// Carries what is played on one MIDI track.
class MidiLane {
public:
    explicit MidiLane(TrackId track) : track_(std::move(track)) {}

    /// It takes only its own track's.
    void push(std::string_view track, const MidiView& message, Frames clock) noexcept;
    /// Adds what is new to `messages`.
    void takeInto(std::vector<PlayedMessage>& messages);
    /// How many messages found no room.
    int lost() const { return lost_; }

private:
    const TrackId track_;
    MessageQueue messages_;
    std::atomic<int> lost_ = 0;
};

/// Feeds lanes. It never changes: for another lane, a copy takes its place between two blocks.
class Tap final : public InputListener {
public:
    struct Lanes {
        std::shared_ptr<PlayheadLane> playhead = std::make_shared<PlayheadLane>();
        std::vector<std::shared_ptr<AudioLane>> audio{};
        std::vector<std::shared_ptr<MidiLane>> midi{};
    };

    explicit Tap(Lanes lanes) : lanes_(std::move(lanes)) {}

    void hearAudio(const Block& block) noexcept override;
    void hearMidi(std::string_view trackId, const MidiView& message, Frames clock) noexcept override;

private:
    const Lanes lanes_;
};

} // namespace stretto
