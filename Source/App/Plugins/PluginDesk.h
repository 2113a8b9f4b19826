#pragma once

#include "App/Document.h"
#include "Core/DeviceTime.h"
#include "Core/Error.h"
#include "Engine/LoadedPlugin.h"

namespace stretto {

/// Keeps the plug-ins that are playing in step with the document. What is done in a plug-in's own editor
/// becomes an edit; and each instance, those in metatrack clips too, is given the document's state. All
/// calls come from the main thread.
class PluginDesk {
public:
    PluginDesk(Document& document, Warnings& warnings) : document_(document), warnings_(warnings) {}

    /// Call it several times a second, with the plug-ins of the latest plan. Returns whether they, or the
    /// catalogue, have changed.
    bool poll(std::vector<LoadedPlugin> loaded, HostTime now = std::chrono::steady_clock::now());

    /// The instance on the track itself. Null while it is missing, disabled, frozen or still loading.
    std::shared_ptr<Plugin> find(std::string_view processorId) const;

    /// Only while its own editor is open is a plug-in listened to.
    void beginEditing(const std::string& processorId);
    void endEditing(const std::string& processorId);
    /// Brings the document up to the moment. Call it before a save or a render.
    void keepStates() { keep(Keeping::states); }
    /// Likewise, but leaves a state that may be the song's doing or a clock's. Call it before a plug-in is
    /// copied or goes.
    void keepEdits() { keep(Keeping::edits); }
    /// The instances are about to go, with their song or their device.
    void letGo();

private:
    struct Editing {
        std::shared_ptr<Plugin> plugin;
        /// Edits in quick succession, and the state that follows them, are one undo step.
        std::string gesture{};
        HostTime editedAt{};
        HostTime askedAt{};
        bool awaitsState = false;
    };

    enum class Keeping { edits, states };

    void keep(Keeping keeping);
    void listen(const std::string& processorId, Editing& editing, HostTime now);
    void takeEdits(const std::string& processorId, Editing& editing, HostTime now);
    void takeState(const std::string& processorId, Editing& editing);
    void change(const std::string& processorId, const Editing& editing,
                const std::function<void(ProcessorSettings&)>& edit);
    void followDocument();

    Document& document_;
    Warnings& warnings_;
    std::vector<LoadedPlugin> loaded_;
    std::map<std::string, Editing> editing_;
    int catalogueRevision_ = 0;
    int gestures_ = 0;
};

} // namespace stretto
