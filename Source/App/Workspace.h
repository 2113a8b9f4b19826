#pragma once

#include "App/Devices.h"
#include "App/Document.h"
#include "App/FreezeJob.h"
#include "App/Opening.h"
#include "App/Playback.h"
#include "App/Settings.h"

#include <deque>
#include <future>

namespace stretto {

class DeviceWatch;
class PluginDesk;
class Recorder;
class Recovery;
class RecoveryFolder;
class Saver;

/// All that a window works on: a document that is being played. All calls come from one thread, and so
/// do the callbacks.
class Workspace {
public:
    /// `devices` must outlive it. With no `recoveryRoot`, unsaved work is kept in the data folder.
    Workspace(Devices& devices, Path settingsFolder, const Path& recoveryRoot = {});
    /// Finishes recording and saving, stores the settings, and leaves unsaved work to be recovered.
    ~Workspace();
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;

    /// The document has changed, or has been saved.
    std::function<void()> onChange;
    /// Another song has taken the document's place. It comes after onChange.
    std::function<void()> onOpened;
    /// A file has been added to the song, after onChange. `track` is its own, or "" if it joined one.
    std::function<void(const Path& file, const TrackId& track)> onImported;
    /// Something for a banner. After an error the document is as it was.
    std::function<void(const std::string&)> onWarning;
    std::function<void(const std::string&)> onError;
    /// A song was imported at `start` and kept its beats, but has tempos or meters of its own to offer.
    std::function<void(const Project& imported, Beats start)> onOtherMaps;

    /// These are disabled in each song that is opened or recovered.
    std::vector<PluginSettings> shunnedPlugins;

    Document& document() { return document_; }
    Playback& playback() { return *playback_; }
    Recorder& recorder() { return *recorder_; }
    PluginDesk& plugins() { return *plugins_; }
    Saver& saver() { return *saver_; }
    Recovery& recovery() { return *recovery_; }
    Devices& devices() { return devices_; }
    Settings& settings() { return settings_; }
    /// Opens the audio device again, as the settings now have it, keeping the position.
    void applyAudioSettings();
    /// Starts recorder(), once there is an audio input for the tracks that need one.
    void record();
    /// Writes them to the disk now. A failure goes to onWarning.
    void storeSettings();

    /// Applies a function from Model/Edits.h as one undo step. An Error goes to onError.
    void edit(std::string name, const std::function<Project(const Project&)>& change,
              std::string_view gesture = {});

    void newProject();
    /// Opens a song that is in memory. With no `file`, it is untitled until it is saved.
    void replaceSong(Project project, Path file);
    /// These read in the background, and finish in poll().
    void open(const Path& file);
    void import(const Path& file, Beats start, const TrackId& track = {});
    /// Opens the work in one of the folders that findLeftWork() gives.
    void recover(const Path& folder);
    /// The file that is being read, or an empty path.
    Path loadingFile() const;
    /// Writes in the background. What it has to say comes from poll().
    void exportMidi(const Path& file, int format);

    /// These render in the background, one after another, and finish in poll() as one undo step. If the
    /// track has been edited by then, onError says so. To unfreeze, edit() with withTrackThawed().
    void freeze(const TrackId& track);
    void bounce(const TrackId& track);

    struct Rendering {
        TrackId track;
        /// Like "Freeze Strings".
        std::string name;
        /// From 0 to 1.
        double progress = 0;
    };
    /// The freeze or bounce that is under way.
    std::optional<Rendering> rendering() const;
    /// Gives up that one and those that wait.
    void cancelRendering();

    /// Call it several times a second.
    void poll();

private:
    struct Load {
        Path file;
        /// Where to import it. With none, it is opened.
        std::optional<Beats> start;
        /// Where it is being recovered from.
        std::shared_ptr<RecoveryFolder> recovered;
        std::future<OpenedFile> result;
        /// See withImportOnto().
        TrackId track{};
        /// The song that it was to be imported into has gone.
        bool isAbandoned = false;
    };

    /// With `device` and `input`, or else as the settings have it. It goes on from where the last playback
    /// was.
    void startPlayback(const std::string& device = {}, const std::string& input = {});
    std::unique_ptr<AudioOutput> openDevice(const std::string& device, const std::string& input);
    void pollDevice();
    void replaceLostDevice(const AudioOutputInfo& device);
    void openInputIfNeeded();
    void load(const Path& file, std::optional<Beats> start);
    void finish(Load& load);
    void takeUp(OpenedFile song, std::shared_ptr<RecoveryFolder> recovered = {});
    void queue(FreezeJob::Kind kind, const TrackId& track);
    void restartRendering();
    void pollFreezing();
    /// Returns whether `work` went without an Error.
    bool attempt(const std::function<void()>& work) const;

    Devices& devices_;
    Path settingsFolder_;
    Warnings warnings_;
    Settings settings_;
    Document document_;
    /// Behind pointers, so that a change to them does not rebuild the window.
    std::unique_ptr<Recovery> recovery_;
    std::unique_ptr<Saver> saver_;
    std::optional<Playback> playback_;
    std::unique_ptr<PluginDesk> plugins_;
    std::unique_ptr<Recorder> recorder_;
    std::unique_ptr<DeviceWatch> deviceWatch_;
    std::deque<Load> loads_;
    std::deque<std::future<Warnings>> midiExports_;
    /// Only the first is running.
    std::deque<std::unique_ptr<FreezeJob>> freezeJobs_;
};

} // namespace stretto
