#pragma once

#include "Engine/Compiler.h"
#include "Engine/EngineRemote.h"
#include "Support/RecordingPorts.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/WavFiles.h"

namespace stretto::test {

/// A small sound font, so that the tests load quickly.
inline constexpr const char* testFont = "/usr/share/sounds/sf2/TimGM6mb.sf2";

struct RenderOptions {
    int sampleRate = testRate;
    /// Used in turn, over and over.
    std::vector<int> blockSizes{maxBlockFrames};
    int from = 0;
    int threads = 1;
    bool takesShortCuts = true;
};

Stereo rendered(const Project& project, int frames, const RenderOptions& options = {});

/// Audio files for a test to play.
class Tapes {
public:
    AudioClip of(const Stereo& audio, int sampleRate = testRate);
    /// Every sample is `level`, so what comes out is the gain.
    AudioClip constant(float level, int frames);
    /// Low, so that any click stands out.
    AudioClip tone();

private:
    TemporaryFolder folder_;
    int count_ = 0;
};

/// A live engine, with the test in the place of both the device and the control thread.
class Stage {
public:
    Stage(RecordingPorts& ports, Project song, int blockFrames = 128, OptionsByPort options = {});
    explicit Stage(const Project& song, int blockFrames = 128) : Stage(ownPorts(), song, blockFrames) {}

    void post(const Command& command) { remote_.post(command); }
    /// By commands where it can, and otherwise by a new plan.
    void change(const Project& project);
    void change(std::string_view track, const std::function<void(Track&)>& edit) {
        change(withTrack(project_, track, edit));
    }
    /// Compiles again if a port has come or gone, and returns whether one has.
    bool watchPorts();
    /// Returns those frames, and adds them to `heard`.
    Stereo run(int frames);

    const Project& project() const { return project_; }
    const Plan& plan() const { return *remote_.plan(); }
    EngineStatus status() const { return engine_.status(); }
    TimingReport timing() const { return engine_.timing(); }
    bool hasCaughtUp() const { return remote_.hasCaughtUp(); }

    /// When the next frame will be heard. The device counts frames from 0, and so does `heard`.
    DeviceTime now() const;

    Stereo heard;
    /// What the device records, from its first frame on. It must be long enough, if there is any.
    Stereo microphones;
    Frames outputLatency;
    Frames inputLatency;

private:
    static RecordingPorts& ownPorts();
    void adopt();

    Project project_;
    int blockFrames_;
    AudioPool pool_;
    Compiler compiler_;
    Engine engine_{pool_};
    EngineRemote remote_{engine_};
};

} // namespace stretto::test
