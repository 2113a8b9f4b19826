#pragma once

#include "App/Devices.h"
#include "Support/RecordingPorts.h"
#include "Support/Signals.h"

#include <thread>

namespace stretto::test {

/// A sound device that runs only when the test turns it. Its two inputs are wired to its outputs, and a
/// player at its keyboard strikes a key whenever a sound begins.
class Booth final : public Devices {
public:
    static constexpr int outputLatency = 700;
    static constexpr int inputLatency = 300;

    std::atomic<bool> isPluggedIn = true;
    int sampleRate = testRate;
    /// In the wire, beyond what the device declares.
    int hiddenDelay = 0;
    /// Like ALSA, which has inputs only when the settings name them.
    bool needsInputNamed = false;
    /// Another program has the input.
    bool isInputTaken = false;
    /// To change it is to swap the device for another.
    std::string name = "Test: Booth";
    /// What the settings named as the input, for each time that a device was started.
    std::vector<std::string> inputsStarted;
    int timesOpened = 0;
    RecordingPorts ports;
    /// All that the open device has played.
    Stereo heard;

    void run(int frames) {
        const std::scoped_lock lock(mutex_);
        constexpr int period = 250;
        for (int done = 0; render_ && isPluggedIn && done <= frames; done += period)
            cycle(std::min(frames - done, period));
    }

    /// Keeps it turning during something that waits for it.
    void runDuring(const std::function<void()>& work) {
        const std::jthread crank([this](const std::stop_token& stop) {
            for (; !stop.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(1)))
                run(100);
        });
        work();
    }

    std::vector<std::string> audioOutputNames() override {
        return isPluggedIn ? std::vector{name} : std::vector<std::string>();
    }
    std::vector<std::string> audioInputNames() override {
        return {"Other: Line", "Test: Webcam", "Test: Booth"};
    }
    std::unique_ptr<AudioOutput> openAudioOutput(const Settings& settings, int) override {
        ++timesOpened;
        return isPluggedIn ? std::make_unique<Output>(*this, settings.audioInput) : nullptr;
    }
    MidiPortDirectory& midiPorts() override { return ports; }

private:
    struct Output final : AudioOutput {
        Output(Booth& owner, std::string named)
            : booth(owner), own{owner.name, owner.sampleRate}, input(std::move(named)) {
            if (!booth.isInputTaken && (!booth.needsInputNamed || !input.empty()))
                own.inputs = {"Left", "Right"};
        }
        ~Output() override {
            const std::scoped_lock lock(booth.mutex_);
            booth.render_ = nullptr;
        }

        void start(Render render) override {
            booth.heard = {};
            booth.inputsStarted.push_back(input);
            booth.render_ = std::move(render);
        }
        AudioOutputInfo info() const override { return own; }
        bool isAlive() const override {
            return booth.isPluggedIn && booth.sampleRate == own.sampleRate && booth.name == own.name;
        }
        int xruns() const override { return 0; }

        Booth& booth;
        AudioOutputInfo own;
        std::string input;
    };

    void cycle(int frames) {
        const auto now = std::ssize(heard.left);
        const auto at = [](const Samples& side, std::int64_t frame) {
            return frame < 0 ? 0 : side[static_cast<std::size_t>(frame)];
        };
        Stereo input;
        for (std::int64_t frame = now; frame < now + frames; ++frame) {
            input.left.push_back(at(heard.left, frame - outputLatency - inputLatency - hiddenDelay));
            input.right.push_back(at(heard.right, frame - outputLatency - inputLatency - hiddenDelay));
            const bool isLoud = at(heard.left, frame - outputLatency) != 0;
            if (isLoud && quietFrames_ > 100)
                ports.keyboard->play("90 3C 40", {.frame = Frames{frame}});
            quietFrames_ = isLoud ? 0 : quietFrames_ + 1;
        }
        const std::array<const float*, 2> inputs{input.left.data(), input.right.data()};
        heard.left.resize(heard.left.size() + frames);
        heard.right.resize(heard.left.size());
        render_({{heard.left.data() + now, heard.right.data() + now, frames},
                 inputs,
                 {.frame = Frames{now}},
                 Frames{outputLatency},
                 Frames{inputLatency}});
    }

    std::mutex mutex_;
    AudioOutput::Render render_;
    int quietFrames_ = 0;
};

} // namespace stretto::test
