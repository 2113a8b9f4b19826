#include "Ui/Arrangement/TimelineCommands.h"

#include "Model/Pasting.h"
#include "Ui/Arrangement/ClipBox.h"
#include "Ui/Arrangement/ClipDrags.h"
#include "Ui/Arrangement/PointLane.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Dock/DockTab.h"

namespace stretto::ui {
namespace {

using Stroke = juce::KeyPress;

/// Keys that an editor in the dock passes up must not move what it is showing.
bool hasTheKeys(const Session& session) {
    return session.dockEditor == nullptr || dynamic_cast<const PointLane*>(session.dockEditor) != nullptr;
}

void renameSelectedClip(Timeline& timeline) {
    Session& session = timeline.session;
    const ClipRef ref = *session.selectedClip();
    const Track& track = *session.track(ref.track).track;
    const Beats start = session.track(ref.track).transform.toOuter(track.clips[ref.index].start);
    const int y =
        Timeline::headHeight + std::max(0, timeline.rows.rowsOf(ref.track).getStart() - timeline.rowScroll);
    const std::string shown = clipTitle(session, track, track.clips[ref.index]);
    timeline.typing.open("Clip name", {timeline.axis.pixelOf(start), y, 0, 0}, shown,
                         [&session, shown, clips = session.selectedClips()](const std::string& name) {
                             if (name != shown)
                                 renameClips(session, clips, name);
                         });
}

/// To the next line of the grid. A fine step, or any with the snap off, is one pixel.
void nudgeClips(Timeline& timeline, int direction, bool isFine) {
    constexpr Beats justBefore{1e-6};
    Session& session = timeline.session;
    const ClipRefs clips = session.selectedClips();
    const Beats start = spanOfClips(session.project(), clips, session.audioLengths()).start;
    Beats distance{direction / timeline.axis.pixelsPerBeat};
    if (!isFine && session.snap().isOn())
        distance =
            (direction > 0 ? timeline.cellAt(start).end : timeline.cellAt(start - justBefore).start) - start;
    editAndSelect(session, nameForClips("Nudge", clips),
                  [&](const Project& project) { return moveClips(project, clips, distance); });
}

/// The tracks in view beyond `track`, from the nearest. With no such track, all of them from that end.
std::vector<TrackId> tracksBeyond(const RowLayout& rows, const TrackId& track, int direction) {
    std::vector<TrackId> tracks;
    for (const RowPlace& place : rows.places())
        if (place.target.empty())
            tracks.push_back(place.track);
    if (direction < 0)
        std::ranges::reverse(tracks);
    if (const auto own = std::ranges::find(tracks, track); own != tracks.end())
        tracks.erase(tracks.begin(), own + 1);
    return tracks;
}

/// To the nearest lanes that can take them.
void shiftClips(Timeline& timeline, int direction) {
    Session& session = timeline.session;
    const ClipRefs clips = session.selectedClips();
    const Project song = session.project();
    for (const TrackId& track : tracksBeyond(timeline.rows, clips.back().track, direction))
        if (const auto changes = shiftAcrossLanes(song, song, clips, clips.back().track, track)) {
            editAndSelect(session, nameForClips("Move", clips), [&](const Project& project) {
                return moveClips(project, clips, Beats{0}, *changes);
            });
            return;
        }
}

void stepSelection(Timeline& timeline, int direction, bool extends) {
    Session& session = timeline.session;
    const TrackId from = session.selectedTrack();
    const std::vector<TrackId> beyond = tracksBeyond(timeline.rows, from, direction);
    if (beyond.empty() || (extends && beyond.front() == masterId))
        return;
    session.dockEditor = nullptr;
    if (!extends) {
        session.selectTrack(beyond.front());
        return;
    }
    // A step back over the selection shrinks it. Either way, the track that it reaches is chosen last.
    if (session.isSelected(beyond.front()))
        session.toggleSelected(from);
    if (session.isSelected(beyond.front()))
        session.toggleSelected(beyond.front());
    session.toggleSelected(beyond.front());
}

} // namespace

void openSelectedClip(Timeline& timeline) {
    Session& session = timeline.session;
    const Clip& clip = *findClip(session.project(), *session.selectedClip());
    if (clip.midi())
        showDockTab(session, clip.midi()->notation ? DockTab::notation : DockTab::pianoRoll);
    else if (clip.metatrack())
        showSourceOfSelectedClip(session);
    else
        renameSelectedClip(timeline);
}

std::vector<Command> clipCommands(Timeline& timeline) {
    Session& session = timeline.session;
    const auto onClips = [&](std::string name, std::vector<Stroke> keys, const std::function<void()>& run) {
        const auto isEnabled = [&session] { return session.selectedClip() && hasTheKeys(session); };
        // A menu may stay open while the selection goes.
        return Command{std::move(name), std::move(keys),
                       [isEnabled, run] {
                           if (isEnabled())
                               run();
                       },
                       isEnabled};
    };
    const auto addClip = [&] {
        const TrackId track = session.selectedTrack();
        addMidiClip(session, track, freeBarAt(timeline, track, session.status().position));
    };
    std::vector<Command> commands{
        {"Add MIDI Clip",
         {keystroke('m', ctrl | shift)},
         addClip,
         [&] { return session.track(session.selectedTrack())->type == TrackType::midi; }},
        onClips("Rename Clip…", {keystroke(Stroke::F2Key)}, [&] { renameSelectedClip(timeline); })};
    std::ranges::move(selectedClipCommands(session), std::back_inserter(commands));
    commands.insert(
        commands.end(),
        {{},
         onClips("Nudge Earlier", {keystroke(Stroke::leftKey)}, [&] { nudgeClips(timeline, -1, false); }),
         onClips("Nudge Later", {keystroke(Stroke::rightKey)}, [&] { nudgeClips(timeline, 1, false); }),
         onClips("Nudge Earlier Finely", {keystroke(Stroke::leftKey, shift)},
                 [&] { nudgeClips(timeline, -1, true); }),
         onClips("Nudge Later Finely", {keystroke(Stroke::rightKey, shift)},
                 [&] { nudgeClips(timeline, 1, true); }),
         onClips("Move to the Track Above", {keystroke(Stroke::upKey, juce::ModifierKeys::altModifier)},
                 [&] { shiftClips(timeline, -1); }),
         onClips("Move to the Track Below", {keystroke(Stroke::downKey, juce::ModifierKeys::altModifier)},
                 [&] { shiftClips(timeline, 1); })});
    return commands;
}

std::vector<Command> selectingCommands(Timeline& timeline) {
    Session& session = timeline.session;
    const auto stepping = [&](std::string name, int direction, bool extends) {
        return Command{std::move(name),
                       {keystroke(direction < 0 ? Stroke::upKey : Stroke::downKey, extends ? shift : 0)},
                       [&timeline, direction, extends] { stepSelection(timeline, direction, extends); },
                       [&session] { return hasTheKeys(session) && !session.project().tracks().empty(); }};
    };
    const auto letGo = [&] {
        if (timeline.dragging.isUnderWay()) {
            timeline.dragging.cancel();
        } else {
            session.dockEditor = nullptr;
            session.selectClips({});
        }
    };
    return {{"Select None", {keystroke(Stroke::escapeKey)}, letGo, [&] { return hasTheKeys(session); }},
            {},
            stepping("Select the Track Above", -1, false),
            stepping("Select the Track Below", 1, false),
            stepping("Extend the Selection Up", -1, true),
            stepping("Extend the Selection Down", 1, true)};
}

} // namespace stretto::ui
