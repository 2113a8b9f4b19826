#include "Model/Edits.h"
#include "Model/Metatracks/Placing.h"
#include "Ui/Controls/SelectionCommands.h"

namespace stretto::ui {
namespace {

/// Null unless a metatrack clip is selected.
const MetatrackClip* selectedPlacement(const Session& session) {
    const std::optional<ClipRef>& selected = session.selectedClip();
    const Clip* clip = selected ? findClip(session.project(), *selected) : nullptr;
    return clip ? clip->metatrack() : nullptr;
}

void makeSelectedClipUnique(Session& session) {
    if (const std::optional<ClipRef>& selected = session.selectedClip())
        session.propose("Make Unique",
                        [clip = *selected](const Project& project) { return makeClipUnique(project, clip); });
}

void deleteSelectedClip(Session& session) {
    if (const std::optional<ClipRef> clip = session.selectedClip())
        session.edit("Delete Clip", [&](const Project& project) { return withClipRemoved(project, *clip); });
}

} // namespace

void duplicateSelectedClip(Session& session) {
    if (const std::optional<ClipRef>& selected = session.selectedClip())
        session.propose(
            "Duplicate Clip",
            [&session, clip = *selected](const Project& project) {
                return Outcome{withClipDuplicated(project, clip, session.audioLengths()), {}, clip.track};
            },
            [&session](const TrackId& track) {
                session.selectClip({track, session.track(track)->clips.size() - 1});
            });
}

void showSourceOfSelectedClip(Session& session) {
    const MetatrackClip* placement = selectedPlacement(session);
    if (!placement)
        return;
    const TrackId source = placement->metatrack;
    session.edit("Expand", [&](Project project) {
        for (const ShownTrack* track = &session.track(source); track->depth > 0;
             track = &session.outline().tracks()[track->parent])
            project =
                withTrack(std::move(project), (*track)->id, [](Track& each) { each.collapsed = false; });
        return project;
    });
    session.seekOut(source);
}

std::vector<Command> selectedClipCommands(Session& session) {
    const auto hasClip = [&] { return session.selectedClip().has_value(); };
    const auto hasPlacement = [&] { return selectedPlacement(session) != nullptr; };
    return {{"Show Source", {}, [&] { showSourceOfSelectedClip(session); }, hasPlacement},
            {"Make Unique", {}, [&] { makeSelectedClipUnique(session); }, hasPlacement},
            {},
            {"Duplicate Clip", {}, [&] { duplicateSelectedClip(session); }, hasClip},
            {"Delete Clip",
             {keystroke(juce::KeyPress::deleteKey), keystroke(juce::KeyPress::backspaceKey)},
             [&] { deleteSelectedClip(session); },
             hasClip}};
}

} // namespace stretto::ui
