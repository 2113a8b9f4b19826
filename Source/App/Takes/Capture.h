#pragma once

#include "App/Playback.h"
#include "App/Takes/GrowingTake.h"
#include "App/Takes/TakeWriter.h"
#include "Model/Takes/Recorded.h"

namespace stretto {

/// Takes in what the armed tracks get from one Playback, which must outlive it, until it is ended. All calls
/// come from that Playback's thread.
class Capture {
public:
    struct Setup {
        std::optional<Interval<Beats>> punch{};
        /// See Settings::recordingOffsetFrames.
        Frames offset{};
        /// Where the next audio file goes. It may throw an Error.
        std::function<Path()> folder{};
    };

    Capture(Playback& playback, Setup setup);
    ~Capture();
    Capture(const Capture&) = delete;
    Capture& operator=(const Capture&) = delete;

    /// Begins a take for each track that is newly armed, and ends those of tracks that no longer are.
    void follow(const Project& project);
    /// Gathers what has come in. Call it often.
    void poll();

    /// Whether any take is still going on.
    bool isTaking() const;
    bool isRolling() const { return lanes_.playhead->isRolling(); }
    const Recorded& recorded() const { return recorded_; }
    /// Of each of its takes the first lap, which may have a run-up, and the last two.
    std::vector<GrowingTake> growingTakes(std::string_view track) const;

    /// Ends every take here. What was played by now is still on its way, until isOver().
    void end();
    bool hasEnded() const { return end_.has_value(); }
    bool isOver() const;
    /// Ends, and waits for that.
    void endAndWait();
    /// Once it is over: removes the files of takes during which the playhead never moved.
    void removeUnusedFiles();

    /// What has gone wrong with a take since the last call.
    Warnings takeProblems();

private:
    /// What feeds the Take of the same index. It has no lane if it could not begin.
    struct Feed {
        TrackInput input{};
        Interval<Frames> armed{-never, never};
        std::shared_ptr<MidiLane> midi{};
        std::shared_ptr<AudioLane> audio{};
        std::unique_ptr<TakeWriter> writer{};
        TakeWriter::Progress written{};
        bool hasToldOfLoss = false;

        bool isOpen() const { return armed.end == never; }
    };

    Frames now() const { return lanes_.playhead->clock().value_or(-never); }
    void begin(const Track& track, const Project& project);
    void close(Feed& feed) const;
    void gather(Feed& feed, Take& take);
    void stopListening();

    Playback& playback_;
    Setup setup_;
    Tap::Lanes lanes_;
    std::vector<Feed> feeds_;
    Recorded recorded_;
    std::optional<Frames> end_;
    /// When to give up on a device that has stopped calling.
    HostTime patienceEnds_;
    bool isListening_ = true;
    Warnings problems_;
};

} // namespace stretto
