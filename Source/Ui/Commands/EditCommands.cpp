#include "App/Plugins/PluginDesk.h"
#include "Model/Pasting.h"
#include "Ui/Clipboard.h"
#include "Ui/Commands/SelectionCommands.h"

namespace stretto::ui {
namespace {

using EditAction = Editor::Action;

void copySelection(Session& session) {
    session.workspace().plugins().keepEdits();
    Clipboard copied{session.project(), session.selectedClips()};
    if (copied.clips.empty())
        copied.tracks = session.selectedTracks();
    session.clipboard = std::make_shared<const Clipboard>(std::move(copied));
}

/// The top track stays selected, so that a paste brings them back to their own tracks.
void removeSelectedClips(Session& session, std::string_view verb) {
    const ClipRefs clips = session.selectedClips();
    const TrackId top = topTrackOf(session.project(), clips);
    session.edit(nameForClips(verb, clips),
                 [&](const Project& project) { return withClipsRemoved(project, clips); });
    session.selectTrack(top);
}

void duplicateSelectedClips(Session& session) {
    const ClipRefs clips = session.selectedClips();
    editAndSelect(session, nameForClips("Duplicate", clips), [&](const Project& project) {
        return duplicateClips(project, clips, session.audioLengths());
    });
}

void pasteCopiedTracks(Session& session) {
    const std::vector<TrackId> selected = session.selectedTracks();
    session.propose(
        "Paste Tracks",
        [copied = session.clipboard, after = selected.empty() ? TrackId() : selected.back()](
            const Project& project) { return pasteTracks(project, copied->source, copied->tracks, after); },
        [&session](const TrackId& copy) { session.selectTrack(copy); });
}

/// The selected track stays so if it has any, and the view stays where it is.
void selectAllClips(Session& session) {
    ClipRefs clips = allClips(session.project());
    std::ranges::reverse(clips);
    std::ranges::stable_partition(clips,
                                  [&](const ClipRef& clip) { return clip.track != session.selectedTrack(); });
    session.selectClips(clips);
}

bool canEditArrangement(const Session& session, EditAction action) {
    switch (action) {
    case EditAction::paste:
        return hasClipsToPaste(session) || (session.clipboard && !session.clipboard->tracks.empty());
    case EditAction::selectAll:
        return !session.project().tracks().empty();
    // Tracks have a key of their own, or a second press would take the track after its clips.
    case EditAction::remove:
        return session.selectedClip().has_value();
    default:
        return !session.selectedTracks().empty();
    }
}

void editArrangement(Session& session, EditAction action) {
    const bool hasClips = session.selectedClip().has_value();
    if (action == EditAction::cut || action == EditAction::copy)
        copySelection(session);
    if (action == EditAction::cut && !hasClips)
        deleteSelectedTracks(session);
    else if (action == EditAction::cut || action == EditAction::remove)
        removeSelectedClips(session, action == EditAction::cut ? "Cut" : "Delete");
    else if (action == EditAction::paste && hasClipsToPaste(session))
        pasteClipsAt(session, beatOfPlayhead(session));
    else if (action == EditAction::paste)
        pasteCopiedTracks(session);
    else if (action == EditAction::duplicate)
        (hasClips ? duplicateSelectedClips : duplicateSelectedTracks)(session);
    else if (action == EditAction::selectAll)
        selectAllClips(session);
}

} // namespace

bool hasClipsToPaste(const Session& session) {
    return session.clipboard && !session.clipboard->clips.empty();
}

void pasteClipsAt(Session& session, Beats beat) {
    const Clipboard& copied = *session.clipboard;
    const TrackId track = session.selectedClip() ? topTrackOf(session.project(), session.selectedClips())
                                                 : session.selectedTrack();
    editAndSelect(session, nameForClips("Paste", copied.clips), [&](const Project& project) {
        return pasteClips(project, copied.source, copied.clips, beat, track);
    });
}

std::vector<Command> editingCommands(Session& session) {
    const auto routed = [&](std::string name, std::vector<juce::KeyPress> keys, EditAction action) {
        const auto run = [&session, action] {
            if (session.dockEditor)
                session.dockEditor->perform(action);
            else if (canEditArrangement(session, action))
                editArrangement(session, action);
        };
        const auto isEnabled = [&session, action] {
            return session.dockEditor ? session.dockEditor->canDo(action)
                                      : canEditArrangement(session, action);
        };
        return Command{std::move(name), std::move(keys), run, isEnabled};
    };
    return {routed("Cut", {keystroke('x', ctrl)}, EditAction::cut),
            routed("Copy", {keystroke('c', ctrl)}, EditAction::copy),
            routed("Paste", {keystroke('v', ctrl)}, EditAction::paste),
            routed("Duplicate", {keystroke('d', ctrl)}, EditAction::duplicate),
            routed("Delete", {keystroke(juce::KeyPress::deleteKey), keystroke(juce::KeyPress::backspaceKey)},
                   EditAction::remove),
            routed("Select All", {keystroke('a', ctrl)}, EditAction::selectAll)};
}

} // namespace stretto::ui
