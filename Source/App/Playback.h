#pragma once

#include "App/AudioOutput.h"
#include "Core/Error.h"
#include "Engine/Commands.h"
#include "Engine/EngineStatus.h"
#include "Media/AudioPool.h"
#include "Midi/MidiPortDirectory.h"
#include "Model/Project.h"

#include <condition_variable>
#include <mutex>
#include <set>
#include <thread>

namespace stretto {

class Compiler;
class Engine;
class EngineRemote;
struct Timeline;

struct PlaybackSettings {
    std::size_t audioBudgetBytes = AudioPool::defaultBudget;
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
    Playback(const Playback&) = delete;
    Playback& operator=(const Playback&) = delete;

    /// Call it after every edit, with a project that passes validate(). Levels and parameters reach the next
    /// buffer; anything else is compiled.
    void setProject(const Project& project);
    /// For another song: stops, goes to the start, and carries nothing over.
    void openProject(const Project& project);
    /// Whether a plan, a sound font or the audio at the playhead is still on its way.
    bool isPreparing() const;
    /// How many stretched clips are still playing their preview.
    std::size_t stretchesPending() const { return pool_.stretchesPending(); }

    /// It pauses by itself at `until`.
    void play(std::optional<Beats> until = {});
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
    bool hasLostOutput() const;

    /// Call it now and then. Returns what has newly gone wrong, such as a missing file or port.
    Warnings poll();

private:
    /// What waits for the song's plan, or for the audio that it will play.
    struct Request {
        std::optional<Beats> seek{};
        std::optional<command::Play> play{};
    };

    // These need the mutex.
    void update(const Project& project);
    void reconcile();
    void dispatchRequest();
    void sendRequest();
    void sendTransport(const Command& command, bool playing, std::optional<Beats> position);
    EngineStatus currentStatus() const;
    Interval<Frames> audioNeededNext(const Timeline& timeline) const;

    // The control thread. These let go of the mutex while they work.
    using Lock = std::unique_lock<std::mutex>;
    void runControlThread();
    void compile(Lock& lock);
    void awaitAudio(Lock& lock, const Timeline& timeline, std::chrono::milliseconds patience);

    const AudioOutputInfo outputInfo_;
    AudioPool pool_;
    /// Behind pointers, so that a change to the engine does not rebuild the window.
    std::unique_ptr<Compiler> compiler_;
    std::unique_ptr<Engine> engine_;

    /// Guards all below. The audio thread never takes it.
    mutable std::mutex mutex_;
    std::condition_variable work_;
    std::unique_ptr<EngineRemote> remote_;
    Project wanted_;
    /// What the last plan was compiled from.
    Project compiled_;

    int wantedSong_ = 0;
    int compiledSong_ = -1;
    bool needsPlan_ = true;
    bool isCompiling_ = false;
    bool isClosing_ = false;

    Request request_;
    Beats playedFrom_;
    /// The last transport command, and the status that it will lead to.
    std::uint64_t transportCommand_ = 0;
    bool willBePlaying_ = false;
    std::optional<Beats> willBeAt_;

    std::set<std::string> told_;
    Warnings untold_;

    std::unique_ptr<AudioOutput> output_;
    std::thread controlThread_;
};

} // namespace stretto
