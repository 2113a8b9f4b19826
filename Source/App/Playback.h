#pragma once

#include "App/AudioOutput.h"
#include "Core/Error.h"
#include "Engine/Commands.h"
#include "Engine/EngineStatus.h"
#include "Engine/LoadedPlugin.h"
#include "Media/AudioPool.h"
#include "Midi/MidiPortDirectory.h"
#include "Model/Project.h"

#include <condition_variable>
#include <future>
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
    OptionsByPort portOptions{};
    /// Waking a worker is a risk of its own, which only a real share of the callback's time is worth.
    double leastLoadToShare = 0.4;
};

/// A message that has left or come in, for a monitor.
struct PortMessage {
    std::string port{};
    bool isIncoming = false;
    HostTime time{};
    MidiMessage message{};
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

    /// It pauses by itself at `until`. If it is stopped, that many bars of clicks come first.
    void play(std::optional<Beats> until = {}, int countInBars = 0);
    void pause();
    /// Pauses, and goes back to where playing began. When it is not playing, to the start.
    void stop();
    void seek(Beats beat);
    /// Releases every key and pedal on every channel.
    void panic();
    void setMetronome(bool on);

    /// Plays a channel message at once through a MIDI track's instrument or port, transposed as the track is.
    /// A note that is still sounding ends when the track goes, or changes its synth.
    void audition(std::string_view trackId, const MidiView& message);
    /// Has it told all that comes in, until the next call. Null for none.
    void listen(std::shared_ptr<InputListener> listener);

    /// A port that is missing, or goes, is looked for twice a second and chased when it is there.
    void setPortOptions(OptionsByPort options);
    /// The outputs that the song wants and does not have, as its tracks name them.
    std::set<std::string> missingPorts() const;
    /// While it is on, every input is open, and takeTraffic() gives what has passed since its last call, in
    /// order of time.
    void watchTraffic(bool on);
    std::vector<PortMessage> takeTraffic();

    /// What was last asked for shows at once, even before the audio thread has caught up.
    EngineStatus status() const;
    TimingReport timing() const;
    /// What has left a track, or the master, since the last call for it.
    MeterReading takeMeter(std::string_view trackId);
    float gainReductionDb(std::string_view effectId) const;
    /// Those of the latest plan, if that is of this song.
    std::vector<LoadedPlugin> plugins() const;
    AudioOutputInfo outputInfo() const;
    bool hasLostOutput() const;

    /// Call it now and then: plug-ins are loaded in it. Returns what has newly gone wrong, such as a missing
    /// file or port.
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
    void runControlThread() noexcept;
    void compile(Lock& lock);
    void watchPorts(Lock& lock);
    void noteProblems(const Plan& plan, bool isNewSong);
    void awaitAudio(Lock& lock, const Timeline& timeline, std::chrono::milliseconds patience);

    /// As it was at the start.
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
    OptionsByPort portOptions_;
    bool watchesTraffic_ = false;
    /// A port has come or gone since the last plan was begun, or its options have changed.
    bool portsChanged_ = false;
    /// Not before the first project: a plan of nothing would only have to be handed over from.
    bool needsPlan_ = false;
    bool isCompiling_ = false;
    bool isClosing_ = false;

    Request request_;
    Beats playedFrom_;
    /// The last transport command, and the status that it will lead to.
    std::uint64_t transportCommand_ = 0;
    bool willBePlaying_ = false;
    std::optional<Beats> willBeAt_;

    HostTime portsWatchedAt_;
    std::set<std::string> told_;
    Warnings untold_;

    std::unique_ptr<AudioOutput> output_;
    std::future<void> controlThread_;
};

} // namespace stretto
