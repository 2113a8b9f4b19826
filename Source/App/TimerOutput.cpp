#include "App/AudioOutput.h"
#include "Core/ThreadPriority.h"

#include <thread>

namespace stretto {
namespace {

class TimerOutput final : public AudioOutput {
public:
    explicit TimerOutput(int sampleRate) : sampleRate_(sampleRate), blockFrames_(sampleRate / 200) {}

    void start(Render render) override {
        thread_ = std::jthread(
            [this, render = std::move(render)](const std::stop_token& stop) { run(stop, render); });
    }

    AudioOutputInfo info() const override { return {"", sampleRate_, blockFrames_, latency}; }
    bool isAlive() const override { return true; }
    int xruns() const override { return 0; }

private:
    /// It lets a port's thread hear of a message before it is due, even when this one wakes late.
    static constexpr Seconds latency{0.015};

    void run(const std::stop_token& stop, const Render& render) const {
        raiseThreadPriority();
        // After a suspend, catching up would play all that was missed at once.
        constexpr std::chrono::milliseconds longestCatchUp{250};
        AudioBuffer buffer(blockFrames_);
        HostTime origin = std::chrono::steady_clock::now();
        for (Frames played; !stop.stop_requested(); played += Frames{blockFrames_}) {
            const HostTime::duration elapsed = toHostDuration(toSeconds(played, sampleRate_));
            const HostTime due = origin + elapsed;
            std::this_thread::sleep_until(due);
            if (const auto lateness = std::chrono::steady_clock::now() - due; lateness > longestCatchUp)
                origin += lateness;
            render({.output = buffer.block(), .time = {origin + elapsed + toHostDuration(latency)}});
        }
    }

    int sampleRate_;
    int blockFrames_;
    std::jthread thread_;
};

} // namespace

std::unique_ptr<AudioOutput> makeTimerOutput(int sampleRate) {
    return std::make_unique<TimerOutput>(sampleRate);
}

} // namespace stretto
