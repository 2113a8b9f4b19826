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

} // namespace

void editAndSelect(Session& session, std::string name,
                   const std::function<EditedClips(const Project&)>& change, std::string_view gesture) {
    const Project before = session.project();
    std::optional<EditedClips> edited;
    session.edit(
        std::move(name), [&](const Project& project) { return edited.emplace(change(project)).project; },
        gesture);
    // The document may refuse what the edit has made, such as a metatrack that plays itself.
    if (edited && (session.project() != before || edited->project == before))
        session.selectClips(edited->clips);
}

void duplicateSelectedClips(Session& session) {
    editAndSelect(session, "Duplicate Clips", [&](const Project& project) {
        return duplicateClips(project, session.selectedClips(), session.audioLengths());
    });
}

void deleteSelectedClips(Session& session) {
    editAndSelect(session, "Delete Clips", [&](const Project& project) {
        return EditedClips{withClipsRemoved(project, session.selectedClips())};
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
    const auto hasPlacement = [&] { return selectedPlacement(session) != nullptr; };
    return {{"Show Source", {}, [&] { showSourceOfSelectedClip(session); }, hasPlacement},
            {"Make Unique", {}, [&] { makeSelectedClipUnique(session); }, hasPlacement}};
}

} // namespace stretto::ui
