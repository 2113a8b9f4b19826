#include "Model/ClipSplitting.h"
#include "Model/Edits.h"
#include "Model/Metatracks/Placing.h"
#include "Model/RulerEdits.h"
#include "Model/Takes/Comping.h"
#include "Ui/Commands/SelectionCommands.h"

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

bool anySelected(const Session& session, bool (*test)(const Clip&)) {
    return std::ranges::any_of(session.selectedClips(), [&](const ClipRef& clip) {
        return test(session.track(clip.track)->clips[clip.index]);
    });
}

bool isHeard(const Clip& clip) {
    return !clip.mute;
}

void toggleMuteOfSelectedClips(Session& session) {
    const ClipRefs clips = session.selectedClips();
    const bool mutes = anySelected(session, isHeard);
    session.edit(nameForClips(mutes ? "Mute" : "Unmute", clips), [&](const Project& project) {
        return withClips(project, clips, [mutes](Clip& clip) { clip.mute = mutes; });
    });
}

void reverseSelectedClips(Session& session) {
    const ClipRefs clips = session.selectedClips();
    session.edit(nameForClips("Reverse", clips),
                 [&](const Project& project) { return withClipsReversed(project, clips); });
}

void loopSelectedClips(Session& session) {
    if (session.selectedClip())
        session.edit("Set Loop", [&](const Project& project) {
            return withLoopOver(project,
                                spanOfClips(project, session.selectedClips(), session.audioLengths()));
        });
}

ClipRefs clipsInSelectedTracks(const Session& session) {
    ClipRefs clips;
    for (const TrackId& id : session.selectedTracks())
        for (const ShownTrack& track :
             std::span(&session.track(id), session.outline().descendants(id).size() + 1))
            for (std::size_t index = 0; index < track->clips.size(); ++index)
                clips.push_back({track->id, index});
    return clips;
}

} // namespace

void splitSelectionAt(Session& session, Beats beat) {
    const ClipRefs selected = session.selectedClips();
    if (selected.empty()) {
        session.edit("Split", [&](const Project& project) {
            return splitClips(project, clipsInSelectedTracks(session), beat, session.audioLengths()).project;
        });
        return;
    }
    editAndSelect(session, "Split", [&](const Project& project) {
        const EditedClips split = splitClips(project, selected, beat, session.audioLengths());
        return split.clips.empty() ? EditedClips{project, selected} : split;
    });
}

void renameClips(Session& session, const ClipRefs& clips, const std::string& name) {
    session.edit(nameForClips("Rename", clips), [&](const Project& project) {
        return withClips(project, clips, [&](Clip& clip) { clip.name = name; });
    });
}

void chooseTake(Session& session, const ClipRef& clip) {
    editAndSelect(session, "Use Take",
                  [&](const Project& project) { return useTake(project, clip, session.audioLengths()); });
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
    const auto hasAudio = [&] {
        return anySelected(session, [](const Clip& clip) { return clip.audio() != nullptr; });
    };
    const auto hasPlacement = [&] { return selectedPlacement(session) != nullptr; };
    const auto useSelected = [&] {
        if (const std::optional<ClipRef> clip = session.selectedClip())
            chooseTake(session, *clip);
    };
    return {{"Split",
             {keystroke('s')},
             [&] { splitSelectionAt(session, beatOfPlayhead(session)); },
             [&] { return !session.selectedTracks().empty(); }},
            {"Reverse", {keystroke('v')}, [&] { reverseSelectedClips(session); }, hasAudio},
            {"Mute Clip",
             {keystroke('0')},
             [&] { toggleMuteOfSelectedClips(session); },
             hasClip,
             [&] { return session.selectedClip() && !anySelected(session, isHeard); }},
            {"Use This Take", {keystroke('u')}, useSelected, hasClip},
            {"Loop the Selection", {keystroke('l', ctrl)}, [&] { loopSelectedClips(session); }, hasClip},
            {},
            {"Show Source", {}, [&] { showSourceOfSelectedClip(session); }, hasPlacement},
            {"Make Unique", {}, [&] { makeSelectedClipUnique(session); }, hasPlacement}};
}

} // namespace stretto::ui
