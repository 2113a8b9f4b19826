#pragma once

#include "App/Document.h"
#include "App/Settings.h"
#include "App/Takes/GrowingTake.h"
#include "Core/DeviceTime.h"
#include "Media/AudioFileInfo.h"
#include "Model/ClipTiming.h"

namespace stretto {

class Capture;
class Playback;
class Recovery;
struct Recorded;

/// Records a document's armed tracks, and makes the takes one undo step. Until then they are in the recovery
/// data. All calls come from the document's thread. docs/recording.md has the rules.
class Recorder {
public:
    /// These must outlive it.
    Recorder(Document& document, Recovery& recovery, const Settings& settings, Warnings& warnings);
    /// Call finish() first, or the takes are left only in the recovery data.
    ~Recorder();
    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;

    /// It needs one for all that follows. If it was recording on the last, it goes on with new takes.
    void attach(Playback& playback);
    /// Call it before the playback goes. The takes so far become clips.
    void detach();

    /// Also starts the song, after a count-in, unless it is playing. With no take to begin, it does nothing.
    void start();
    /// The song plays on. The takes become clips in a later poll(), once their last moments have come in.
    /// Stopping the song has the same effect.
    void stop();
    /// Likewise, but it waits for them.
    void finish();

    bool isRecording() const { return isOn_; }
    /// Whether there are takes that are not clips yet.
    bool isBusy() const { return capture_ != nullptr; }
    /// In the order in which to draw them.
    std::vector<GrowingTake> growingTakes(std::string_view track) const;

    /// Call it after every change to the document. It gives the playback its project, without the audio that
    /// is being replaced.
    void followDocument();
    /// Call it often. Returns what has newly gone wrong.
    Warnings poll();

private:
    void beginCapture();
    void awaitTakes();
    void placeTakes();
    void explainAnyAbsence(const Recorded& recorded);
    Project withTakes(const Project& project, const Capture& capture);
    AudioLengths audioLengths();

    Document& document_;
    Recovery& recovery_;
    const Settings& settings_;
    Warnings& warnings_;
    Playback* playback_ = nullptr;

    bool isOn_ = false;
    /// The device has changed, and may have no input until the one that was lost is back.
    bool outlastsItsTakes_ = false;
    std::unique_ptr<Capture> capture_;
    HostTime lastSnapshot_;
    /// Of the files that the takes cover.
    ProbedFiles probed_;
    Warnings problems_;
};

} // namespace stretto
