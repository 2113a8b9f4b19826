#pragma once

#include "App/Devices.h"
#include "Support/RecordingPorts.h"
#include "Support/Signals.h"

#include <thread>

namespace stretto::test {

/// What a FakeOutput has played, and a way to pull its plug.
struct Loudspeaker {
    std::atomic<bool> isPluggedIn = true;
    std::atomic<float> lastSample = 0;
    std::atomic<std::int64_t> blocks = 0;
};

/// A sound device with a real thread, which runs faster than real time.
class FakeOutput final : public AudioOutput {
public:
    explicit FakeOutput(Loudspeaker& speaker) : speaker_(speaker) {}

    void start(Render render) override {
        thread_ = std::jthread([this, render = std::move(render)](const std::stop_token& stop) {
            for (AudioBuffer buffer(blockFrames); !stop.stop_requested() && speaker_.isPluggedIn;
                 ++speaker_.blocks) {
                render({.output = buffer.block(), .time = DeviceTime::now()});
                speaker_.lastSample = buffer.block().left[blockFrames - 1];
                std::this_thread::sleep_for(std::chrono::microseconds(500));
            }
        });
    }
    AudioOutputInfo info() const override { return {"Fake", testRate, blockFrames}; }
    bool isAlive() const override { return speaker_.isPluggedIn; }
    int xruns() const override { return 0; }

private:
    static constexpr int blockFrames = 64;

    Loudspeaker& speaker_;
    std::jthread thread_;
};

class FakeDevices final : public Devices {
public:
    Loudspeaker speaker;
    RecordingPorts ports;

    std::vector<std::string> audioOutputNames() override { return {"Fake"}; }
    std::unique_ptr<AudioOutput> openAudioOutput(const Settings&, int) override {
        return speaker.isPluggedIn ? std::make_unique<FakeOutput>(speaker) : nullptr;
    }
    MidiPortDirectory& midiPorts() override { return ports; }
};

} // namespace stretto::test
