#pragma once

#include "App/AudioOutput.h"
#include "Core/Error.h"
#include "Engine/EngineStatus.h"
#include "Midi/MidiPortDirectory.h"
#include "Model/Project.h"

namespace stretto {

struct PlaybackSettings {
    std::size_t audioBudgetBytes = 0;
    /// With none, the installed General MIDI font.
    Path soundFont{};
};

/// Plays a project live: the engine, and the control thread that compiles for it. No call waits for that
/// thread, or for a disk, unless it says so. All calls come from one thread.
class Playback {
public:
    Playback(std::unique_ptr<AudioOutput> output, MidiPortDirectory& ports, PlaybackSettings settings);
    /// Releases every note first.
    ~Playback();

    /// Call it after every edit. Levels and parameters reach the next buffer; anything else is compiled.
    void setProject(const Project& project);
    /// For another song: stops, goes to the start, and carries nothing over.
    void openProject(const Project& project);
    /// Whether a plan, a sound font or the audio at the playhead is still on its way.
    bool isPreparing() const;

    void play();
    void pause();
    /// Pauses, and goes back to where playing began. When it is not playing, to the start.
    void stop();
    void seek(Beats beat);
    /// Releases every key and pedal on every channel.
    void panic();
    void setMetronome(bool on);

    /// What was last asked for shows at once, even before the audio thread has caught up.
    EngineStatus status() const;
    /// What has left a track, or the master, since the last call for it.
    MeterReading takeMeter(std::string_view trackId);
    float gainReductionDb(std::string_view effectId) const;
    AudioOutputInfo outputInfo() const;

    /// Call it now and then. Returns what has newly gone wrong: a missing file or port, a device that
    /// went away.
    Warnings poll();
};

} // namespace stretto
