#pragma once

#include "Engine/Arrivals.h"
#include "Engine/Commands.h"
#include "Engine/Metronome.h"
#include "Engine/Plan.h"
#include "Engine/Repose.h"
#include "Engine/Transport.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace stretto {

/// Runs plans: for a device, or for a file. One thread calls process(); one other at a time may call the
/// rest, and does so through an EngineRemote.
class Engine {
public:
    static constexpr std::size_t commandCapacity = 8192;

    /// The pool must outlive it.
    explicit Engine(AudioPool& pool) : pool_(pool) {}

    /// Audio thread. Fills the cycle's output, of any length, and a block as long for each of the plan's
    /// stems.
    void process(const AudioCycle& cycle, std::span<const AudioBlock> stems = {}) noexcept;

    /// Returns false when the queue is full.
    bool tryPost(const Command& command) noexcept { return commands_.try_enqueue(command); }
    /// How many commands are done with. After it, status() shows their effect.
    std::uint64_t commandsDone() const noexcept { return published_.commandsDone; }
    EngineStatus status() const noexcept;
    TimingReport timing() const noexcept;

private:
    void obeyCommands() noexcept;
    void obey(const Command& command) noexcept;
    bool isReadyToAdopt(const Plan& next) noexcept;
    void adopt(Plan& next) noexcept;
    void play(command::Play play) noexcept;
    void seek(Beats beat) noexcept;
    /// Goes on, or stops, somewhere else. `countIn` comes after any wait for the synths.
    void jump(bool playing, Frames position, Chase chase, Frames countIn = {}) noexcept;
    void leaveClips() const noexcept;
    void enterClips() const noexcept;

    BlockContext context(int frames) const noexcept;
    std::span<const SynthNode> synths() const noexcept;
    std::span<const LiveRoute> routes() const noexcept;
    void hearInputs(int frames) noexcept;
    void render(const AudioBlock& output) noexcept;
    void advance(int frames) noexcept;
    void publish(HostTime began, int frames) noexcept;

    AudioPool& pool_;
    moodycamel::ReaderWriterQueue<Command> commands_{commandCapacity};

    // Only the audio thread touches these.
    Plan* plan_ = nullptr;
    /// While the next plan waits for the old one to close: the frames that are left.
    std::optional<int> handoverLeft_;
    Transport transport_;
    Metronome metronome_;
    Repose repose_;
    /// The cycle that is being made, and how many of its frames are done.
    AudioCycle cycle_;
    int cycleDone_ = 0;
    /// See InputListener.
    Frames clock_;
    Arrivals arrivals_;
    InputListener* listener_ = nullptr;
    bool copiesTraffic_ = false;
    bool isClosed_ = false;
    std::uint64_t commandsDone_ = 0;

    struct {
        std::atomic<std::uint64_t> commandsDone = 0;
        std::atomic<bool> playing = false;
        std::atomic<bool> isWaiting = false;
        std::atomic<double> beat = 0;
        std::atomic<float> load = 0;
        std::atomic<int> underruns = 0;
        std::atomic<std::int64_t> callbacks = 0;
        std::atomic<int> lateCallbacks = 0;
        std::atomic<float> worstLoad = 0;
        std::atomic<std::int64_t> sharedBlocks = 0;
    } published_;
};

} // namespace stretto
