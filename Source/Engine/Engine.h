#pragma once

#include "Engine/Commands.h"
#include "Engine/Metronome.h"
#include "Engine/Plan.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace stretto {

/// Runs plans: for a device, or for a file. One thread calls process(); one other at a time may call the
/// rest, and does so through an EngineRemote.
class Engine {
public:
    static constexpr std::size_t commandCapacity = 8192;

    /// `outputLatency` is how long after process() its audio is heard. The pool must outlive it.
    Engine(AudioPool& pool, Seconds outputLatency = {});

    /// Audio thread. Fills `output`, of any length, and a block as long for each of the plan's stems.
    void process(const AudioBlock& output, std::span<const AudioBlock> stems = {}) noexcept;

    /// Returns false when the queue is full.
    bool tryPost(const Command& command) noexcept { return commands_.try_enqueue(command); }
    /// How many commands are done with. After it, status() shows their effect.
    std::uint64_t commandsDone() const noexcept { return published_.commandsDone; }
    EngineStatus status() const noexcept;

private:
    void obeyCommands() noexcept;
    void obey(const Command& command) noexcept;
    bool isReadyToAdopt(const Plan& next) noexcept;
    void adopt(Plan& next) noexcept;
    /// Goes on, or stops, somewhere else.
    void jump(bool playing, Frames position, Chase chase) noexcept;
    void leaveClips() const noexcept;
    void enterClips() const noexcept;

    BlockContext context(int frames) const noexcept;
    Interval<Frames> loop() const noexcept;
    int framesUntilChange(int wanted) const noexcept;
    void render(const AudioBlock& output) noexcept;
    void advance(int frames) noexcept;
    void publish(HostTime began, int frames) noexcept;

    AudioPool& pool_;
    Seconds outputLatency_;
    moodycamel::ReaderWriterQueue<Command> commands_{commandCapacity};

    // Only the audio thread touches these.
    Plan* plan_ = nullptr;
    /// While the next plan waits for the old one to close: the frames that are left.
    std::optional<int> handoverLeft_;
    bool playing_ = false;
    Frames position_;
    /// The position before it was rounded to a frame, until it moves.
    std::optional<Beats> exactBeat_ = Beats{0};
    Beats playUntil_;
    Interval<Beats> loop_;
    Metronome metronome_;
    /// When the audio that is about to be made leaves the device.
    HostTime outputTime_;
    std::uint64_t commandsDone_ = 0;

    struct {
        std::atomic<std::uint64_t> commandsDone = 0;
        std::atomic<bool> playing = false;
        std::atomic<double> beat = 0;
        std::atomic<float> load = 0;
        std::atomic<int> underruns = 0;
    } published_;
};

} // namespace stretto
