#pragma once

#include "App/Document.h"
#include "App/Opening.h"
#include "App/Playback.h"
#include "App/Settings.h"

namespace stretto {

/// What the machine offers. Host has the real one.
class Devices {
public:
    Devices() = default;
    Devices(const Devices&) = delete;
    Devices& operator=(const Devices&) = delete;
    virtual ~Devices() = default;

    virtual std::vector<std::string> audioOutputNames() = 0;
    /// The one that the settings ask for, or else the first that opens, or else null.
    virtual std::unique_ptr<AudioOutput> openAudioOutput(const Settings& settings, int preferredRate) = 0;
    virtual MidiPortDirectory& midiPorts() = 0;
};

/// All that a window works on: a document that is being played. All calls come from one thread, and so
/// do the callbacks.
class Workspace {
public:
    /// `devices` must outlive it.
    Workspace(Devices& devices, Path settingsFolder);
    /// Saves the settings.
    ~Workspace();

    /// The document has changed, or has been saved.
    std::function<void()> onChange;
    /// Another song has taken the document's place. It comes after onChange.
    std::function<void()> onOpened;
    /// Something for a banner. After an error the document is as it was.
    std::function<void(const std::string&)> onWarning;
    std::function<void(const std::string&)> onError;

    Document& document();
    Playback& playback();
    Devices& devices();
    Settings& settings();
    /// Opens the audio device again, as the settings now have it, keeping the position.
    void applyAudioSettings();

    /// Applies a function from Model/Edits.h as one undo step. An Error goes to onError.
    void edit(std::string name, const std::function<Project(const Project&)>& change,
              std::string_view gesture = {});

    void newProject();
    /// These read in the background, and finish in poll().
    void open(const Path& file);
    void import(const Path& file, Beats start);
    /// The file that is being read, or an empty path.
    Path loadingFile() const;
    /// An Error goes to onError. Returns whether it saved.
    bool save(const Path& file);

    /// Call it some 30 times a second.
    void poll();
};

} // namespace stretto
