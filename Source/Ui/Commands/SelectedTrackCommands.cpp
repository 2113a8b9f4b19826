#include "App/Plugins/PluginDesk.h"
#include "Model/Metatracks/Bouncing.h"
#include "Model/Metatracks/Copying.h"
#include "Model/Metatracks/Deleting.h"
#include "Model/Metatracks/Grouping.h"
#include "Model/Metatracks/Placing.h"
#include "Model/Metatracks/Thawing.h"
#include "Model/TrackEdits.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

using TrackIds = std::vector<TrackId>;
using TrackTest = bool (*)(const Track&);

bool isMetatrack(const Track& track) {
    return track.type == TrackType::metatrack;
}

bool isAudioTrack(const Track& track) {
    return track.type == TrackType::audio;
}

bool isFrozen(const Track& track) {
    return track.frozen.has_value();
}

bool hasMaterial(const Track& track) {
    return !track.clips.empty() || !track.children.empty();
}

bool isFreezable(const Track& track) {
    return hasMaterial(track) && !isFrozen(track);
}

TrackIds selectedWhere(const Session& session, TrackTest test) {
    TrackIds tracks = session.selectedTracks();
    std::erase_if(tracks, [&](const TrackId& id) { return !test(*session.track(id).track); });
    return tracks;
}

/// One operation that does `operation` to each track in turn.
Session::Operation toEach(TrackIds tracks, Outcome (*operation)(const Project&, std::string_view)) {
    return [tracks = std::move(tracks), operation](const Project& project) {
        Outcome all{project};
        for (const TrackId& track : tracks) {
            Outcome next = operation(all.project, track);
            next.losses.insert(next.losses.begin(), all.losses.begin(), all.losses.end());
            all = std::move(next);
        }
        return all;
    };
}

void groupSelected(Session& session) {
    session.propose(
        "Group",
        [tracks = session.selectedTracks()](const Project& project) { return groupTracks(project, tracks); },
        [&session](const TrackId& group) { session.selectTrack(group); });
}

/// To just after the metatrack that holds the first of them.
void moveSelectedOut(Session& session) {
    const std::vector<ShownTrack>& tracks = session.outline().tracks();
    const ShownTrack& holder = tracks[session.track(session.selectedTracks().front()).parent];
    const Tracks& siblings = tracks[holder.parent]->children;
    const auto place = std::ranges::find(siblings, holder.track, &Shared<Track>::get) - siblings.begin();
    moveSelectedTracks(session, TrackId(tracks[holder.parent]->id), place + 1);
}

juce::PopupMenu parentMenu(Session& session) {
    const std::vector<ShownTrack>& tracks = session.outline().tracks();
    const TrackIds selected = session.selectedTracks();
    juce::PopupMenu menu;
    for (std::size_t index = 0; index < tracks.size();) {
        const ShownTrack& parent = tracks[index];
        const bool isMoving = index > 0 && session.isSelected(parent->id);
        const bool isCurrent = std::ranges::all_of(
            selected, [&](const TrackId& track) { return session.track(track).parent == index; });
        index = isMoving ? parent.descendantsEnd : index + 1;
        if (isMetatrack(*parent.track) && !isMoving)
            menu.addItem(toJuce(parent->label()), !isCurrent, isCurrent,
                         [&session, id = parent->id] { moveSelectedTracks(session, id); });
    }
    return menu;
}

void shiftSelected(Session& session, int places) {
    session.edit("Move Track", [&](const Project& project) {
        return withTrackShifted(project, session.selectedTrack(), places);
    });
}

void placeSelected(Session& session) {
    const TrackIds players = selectedWhere(session, isAudioTrack);
    placeClipOf(session, selectedWhere(session, isMetatrack).front(), beatOfPlayhead(session),
                players.empty() ? TrackId() : players.front());
}

void freezeSelected(Session& session) {
    for (const TrackId& track : selectedWhere(session, isFreezable))
        session.workspace().freeze(track);
}

/// The edit comes when the audio is rendered, so a trial without the audio finds its losses beforehand.
void bounceSelected(Session& session) {
    const TrackIds tracks = selectedWhere(session, hasMaterial);
    const Session::Operation trial = toEach(tracks, [](const Project& project, std::string_view track) {
        return bounceTrack(project, track, {});
    });
    session.propose(
        "Bounce", [trial](const Project& project) { return Outcome{project, trial(project).losses}; },
        [&session, tracks](const TrackId&) {
            for (const TrackId& track : tracks)
                session.workspace().bounce(track);
        });
}

} // namespace

void duplicateSelectedTracks(Session& session) {
    session.workspace().plugins().keepEdits();
    session.propose("Duplicate Track", toEach(session.selectedTracks(), duplicateTrack),
                    [&session](const TrackId& copy) { session.selectTrack(copy); });
}

void deleteSelectedTracks(Session& session) {
    session.workspace().plugins().keepEdits();
    const TrackIds tracks = session.selectedTracks();
    session.propose(tracks.size() == 1 ? "Delete Track" : "Delete Tracks",
                    [tracks](const Project& project) { return deleteTracks(project, tracks); });
}

void moveSelectedTracks(Session& session, const TrackId& parent, std::size_t index) {
    session.propose("Move Tracks",
                    [tracks = session.selectedTracks(), parent, index](const Project& project) {
                        return moveTracks(project, tracks, parent, index);
                    });
}

void unfreeze(Session& session, const std::vector<TrackId>& tracks) {
    session.edit("Unfreeze", [&](Project project) {
        for (const TrackId& track : tracks)
            project = withTrackThawed(std::move(project), track);
        return project;
    });
}

void placeClipOf(Session& session, const TrackId& metatrack, Beats start, const TrackId& track) {
    session.propose(
        "Place as Clip",
        [=](const Project& project) { return placeMetatrack(project, metatrack, start, track); },
        [&session](const TrackId& player) {
            session.selectClip({player, session.track(player)->clips.size() - 1});
        });
}

std::vector<Command> selectedTrackCommands(Session& session) {
    using juce::KeyPress;
    const auto hasAny = [&] { return !session.selectedTracks().empty(); };
    const auto hasOne = [&] { return session.selectedTracks() == TrackIds{session.selectedTrack()}; };
    const auto has = [&](TrackTest test) {
        return [&session, test] { return !selectedWhere(session, test).empty(); };
    };
    const auto isNested = [&] {
        const TrackIds tracks = session.selectedTracks();
        return !tracks.empty() && session.track(tracks.front()).depth > 1;
    };
    return {
        {"Group", {keystroke('g', ctrl)}, [&] { groupSelected(session); }, hasAny},
        {"Ungroup",
         {keystroke('g', ctrl | shift)},
         [&] { session.propose("Ungroup", toEach(selectedWhere(session, isMetatrack), ungroupMetatrack)); },
         has(isMetatrack)},
        {"Flatten",
         {},
         [&] { session.propose("Flatten", toEach(selectedWhere(session, isMetatrack), flattenMetatrack)); },
         has(isMetatrack)},
        {"Place as Clip", {keystroke('p', ctrl)}, [&] { placeSelected(session); }, has(isMetatrack)},
        {},
        {"Move Up", {keystroke(KeyPress::upKey, ctrl)}, [&] { shiftSelected(session, -1); }, hasOne},
        {"Move Down", {keystroke(KeyPress::downKey, ctrl)}, [&] { shiftSelected(session, 1); }, hasOne},
        {.name = "Move Into", .isEnabled = hasAny, .submenu = [&] { return parentMenu(session); }},
        {"Move Out", {}, [&] { moveSelectedOut(session); }, isNested},
        {},
        {"Freeze", {}, [&] { freezeSelected(session); }, has(isFreezable)},
        {"Unfreeze", {}, [&] { unfreeze(session, selectedWhere(session, isFrozen)); }, has(isFrozen)},
        {"Bounce", {}, [&] { bounceSelected(session); }, has(hasMaterial)},
        {},
        {"Duplicate Track", {}, [&] { duplicateSelectedTracks(session); }, hasAny},
        {"Delete Track",
         {keystroke(KeyPress::deleteKey, shift)},
         [&] { deleteSelectedTracks(session); },
         hasAny}};
}

} // namespace stretto::ui
