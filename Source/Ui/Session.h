#pragma once

#include "App/Workspace.h"
#include "Media/WaveformLibrary.h"
#include "Model/ClipEdits.h"
#include "Model/Metatracks/Outcome.h"
#include "Ui/Outline.h"
#include "Ui/Snap.h"

#include <juce_events/juce_events.h>

#include <set>

namespace stretto::ui {

class Dialogs;
class EditorWindows;
class Session;
struct Clipboard;

/// A part of the window that keeps itself up to date. These calls never come from inside an edit, so a
/// control may make the edit that removes it.
class Observer {
public:
    explicit Observer(Session& session);
    virtual ~Observer();
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;

    /// The project, the selection or a setting may have changed.
    virtual void refresh() {}
    /// Another song has taken the document's place. It comes before refresh().
    virtual void songOpened() {}
    /// The user has asked to see the selected track. It comes after refresh().
    virtual void selectionSought() {}
    /// A new frame, for what moves as the song plays. Repaint only what has changed: frames come slowly once
    /// nothing is painted, and that is what keeps an idle window cheap.
    virtual void tick() {}

protected:
    Session& session() const { return session_; }

private:
    Session& session_;
};

/// A view that the Edit menu can act on.
class Editor {
public:
    enum class Action { cut, copy, paste, duplicate, remove, selectAll };

    virtual bool canDo(Action action) const = 0;
    virtual void perform(Action action) = 0;

protected:
    ~Editor() = default;
};

/// A meter's reading for left and right, in dB, falling slowly enough to be read.
struct MeterLevels {
    std::array<float, 2> peak{-200, -200};
    std::array<float, 2> rms{-200, -200};
    bool hasClipped = false;
};

/// What all the views share: the workspace, the selection, and the readings of this frame.
class Session : private juce::AsyncUpdater {
public:
    static constexpr int framesPerSecond = 30;

    Session(Workspace& workspace, const Path& cacheFolder);
    ~Session() override;

    Workspace& workspace() const { return workspace_; }
    Playback& playback() const { return workspace_.playback(); }
    WaveformLibrary& waveforms() { return waveforms_; }
    AudioLengths audioLengths();

    /// These last until the next edit.
    const Outline& outline() const { return *outline_; }
    const Project& project() const { return outline_->project(); }
    const ShownTrack& track(std::string_view id) const { return outline()[id]; }
    const ClipTiming& timing() const { return *timing_; }

    /// One undo step, or a part of the step of its `gesture`.
    void edit(std::string name, const std::function<Project(const Project&)>& change,
              std::string_view gesture = {});
    void editTrack(std::string name, std::string_view id, const std::function<void(Track&)>& change);
    using Operation = std::function<Outcome(const Project&)>;
    /// One undo step, which is put to onLosses first if it has any. Once it is made, `then` gets
    /// Outcome::track.
    void propose(const std::string& name, const Operation& operation,
                 const std::function<void(const TrackId&)>& then = {}, const Warnings& agreed = {});
    std::function<void(const std::string& name, const Warnings& losses, std::function<void()> goOn)> onLosses;
    /// A name for the edits of one drag.
    std::string newGesture() { return "drag " + std::to_string(++gestures_); }

    /// Of several, the one that was chosen last. Empty when there is none.
    const TrackId& selectedTrack() const { return selectedTrack_; }
    /// It leaves no clip selected.
    void selectTrack(TrackId id);
    bool isSelected(const TrackId& id) const { return id == selectedTrack_ || alsoSelected_.contains(id); }
    /// From top to bottom, without the master or any that is inside another of them.
    std::vector<TrackId> selectedTracks() const;
    void toggleSelected(const TrackId& id);
    /// Selects the tracks in view from selectedTrack() to this one.
    void selectUpTo(const TrackId& id);
    /// Selects a track, and has the views bring it into sight.
    void seekOut(TrackId id);

    /// Of several, the one that was chosen last. It is on selectedTrack().
    const std::optional<ClipRef>& selectedClip() const { return selectedClip_; }
    /// It ends with selectedClip().
    ClipRefs selectedClips() const;
    bool isClipSelected(const ClipRef& clip) const { return selectedClips_.contains(clip); }
    void selectClip(ClipRef clip) { selectClips({std::move(clip)}); }
    /// The last becomes selectedClip(). With none, selectedTrack() stays.
    void selectClips(const ClipRefs& clips);

    /// The view in the dock, or the automation lane, that was clicked last. It unsets this as it goes. With
    /// null, the Edit menu acts on the arrangement's clips and tracks.
    Editor* dockEditor = nullptr;
    /// Where a control shows a sheet. The window's own sets this, for as long as it lives.
    Dialogs* dialogs = nullptr;
    /// Likewise where it opens a plug-in's editor.
    EditorWindows* editors = nullptr;
    /// The clips or tracks that were last cut or copied. It outlasts the song that they came from.
    std::shared_ptr<const Clipboard> clipboard;

    /// Where the last import came from. Empty before the first.
    const Path& importFolder() const { return importFolder_; }

    /// One of `snaps`, for the arrangement and the piano roll alike. A view ignores it while Shift is held.
    const Snap& snap() const;
    void setSnap(const Snap& snap);

    /// The window's own settings, which are remembered between runs.
    int layout(const std::string& key, int fallback) const;
    void setLayout(const std::string& key, int value);

    const EngineStatus& status() const { return status_; }
    /// Any number of meters may ask for the same track.
    const MeterLevels& levels(const TrackId& id);
    void clearClipLights();

    /// Has every observer refreshed soon.
    void changed() { triggerAsyncUpdate(); }
    /// Call it for each frame.
    void tick();

private:
    friend Observer;

    struct Meter {
        MeterLevels levels;
        std::int64_t frame = 0;
    };

    void followDocument();
    void followSelectedClips(const Outline& before);
    void handleAsyncUpdate() override;

    Workspace& workspace_;
    juce::ListenerList<Observer> observers_;
    std::unique_ptr<const Outline> outline_;
    std::optional<ClipTiming> timing_;
    TrackId selectedTrack_;
    std::set<TrackId> alsoSelected_;
    std::optional<ClipRef> selectedClip_;
    std::set<ClipRef> selectedClips_;
    Path importFolder_;
    EngineStatus status_;
    std::unordered_map<TrackId, Meter> meters_;
    std::int64_t frame_ = 1;
    int gestures_ = 0;
    bool isNewSong_ = false;
    bool isSelectionSought_ = false;
    WaveformLibrary waveforms_;
};

} // namespace stretto::ui
