#pragma once

#include "Engine/Plan.h"
#include "Midi/MidiPortDirectory.h"

namespace stretto {

/// How MIDI ports are used, apart from what the project says.
struct PortUse {
    OptionsByPort options{};
    /// For a monitor. Otherwise only those that armed tracks listen to are opened.
    bool opensEveryInput = false;

    bool operator==(const PortUse&) const = default;
};

struct CompileSettings {
    int sampleRate = 48'000;
    /// Live plans glide, declick and meter. A render's plan does none of that.
    bool live = false;
    /// With none, the installed General MIDI font.
    Path soundFont{};
    /// With none, tracks that play to a port are silent.
    MidiPortDirectory* ports = nullptr;
    /// The tracks for Plan::stems.
    std::vector<TrackId> stems{};
    PortUse portUse{};
    /// With the audio thread. The output is the same for any number.
    int threads = 1;
    /// The other threads are left asleep while one would need less than this share of real time.
    double leastLoadToShare = 0;
    /// Each of them calls it once, before the Compiler's constructor returns.
    std::function<void()> prepareWorker{};
    /// Otherwise filters run a sample at a time, and silence is worked on like any sound. The output is the
    /// same, which is what the tests want it for.
    bool takesShortCuts = true;
};

/// Turns the successive states of a project into plans, each of which takes over from the one before.
/// One thread at a time may use it.
class Compiler {
public:
    /// The pool and the ports must outlive it.
    Compiler(AudioPool& pool, CompileSettings settings);
    ~Compiler();
    Compiler(const Compiler&) = delete;
    Compiler& operator=(const Compiler&) = delete;

    enum class Continuity { sameSong, newSong };

    /// May be slow, since it opens files, fonts and ports; what it cannot open goes into Plan::missing.
    /// The engine must be given every plan, in order, and the last one must still exist at the next call.
    /// Throws an Error, and changes nothing, when the project's routing is unsound.
    std::unique_ptr<Plan> compile(const Project& project, Continuity continuity = Continuity::sameSong);

    /// For the next plan.
    void setPortUse(PortUse use) { settings_.portUse = std::move(use); }
    /// Whether the last plan wanted any MIDI port, and whether one has come or gone since, which may be slow.
    bool wantsPorts() const;
    bool havePortsChanged();

private:
    struct Memory;

    AudioPool& pool_;
    CompileSettings settings_;
    std::unique_ptr<Memory> memory_;
};

} // namespace stretto
