#include "Ui/Recording/RecordCommands.h"

#include "App/Takes/Recorder.h"
#include "Model/Edits.h"
#include "Model/Takes/Arming.h"
#include "Ui/Commands/SelectionCommands.h"

namespace stretto::ui {
namespace {

void toggleRecording(Session& session) {
    if (Recorder& recorder = session.workspace().recorder(); recorder.isRecording()) {
        recorder.stop();
        return;
    }
    if (armedTracks(session.project()).empty())
        setArmed(session, session.selectedTracks(), true);
    session.workspace().record();
}

juce::PopupMenu countInMenu(Session& session) {
    constexpr std::array<const char*, Settings::mostCountInBars + 1> names{"None", "One Bar", "Two Bars"};
    int& chosen = session.workspace().settings().countInBars;
    juce::PopupMenu menu;
    for (int bars = 0; bars <= Settings::mostCountInBars; ++bars)
        menu.addItem(names[bars], true, bars == chosen, [&chosen, bars] { chosen = bars; });
    return menu;
}

} // namespace

void setArmed(Session& session, const std::vector<TrackId>& tracks, bool armed) {
    session.edit(armed ? "Arm" : "Disarm", [&](const Project& project) {
        return withTracksWhere(
            project,
            [&](const Track& track) { return canBeArmed(track) && std::ranges::count(tracks, track.id) > 0; },
            [armed](Track& track) { track.input.armed = armed; });
    });
}

void punchAt(Session& session, ClipEdge edge, Beats beat) {
    session.edit("Set Punch", [&](const Project& project) { return withPunchEdge(project, edge, beat); });
}

void togglePunch(Session& session, Beats beat) {
    session.edit("Punch", [beat](const Project& project) { return withPunchToggled(project, beat); });
}

std::vector<Command> recordCommands(Session& session) {
    return {{.name = "Record",
             .keys = {keystroke('r')},
             .run = [&] { toggleRecording(session); },
             .isTicked = [&] { return session.workspace().recorder().isRecording(); }},
            {.name = "Count-in", .submenu = [&] { return countInMenu(session); }},
            {.name = "Punch",
             .keys = {keystroke('p', shift)},
             .run = [&] { togglePunch(session, beatOfPlayhead(session)); },
             .isTicked = [&] { return session.project().punch.isActive(); }},
            {"Punch In at the Playhead",
             {keystroke('i')},
             [&] { punchAt(session, ClipEdge::start, beatOfPlayhead(session)); }},
            {"Punch Out at the Playhead",
             {keystroke('o')},
             [&] { punchAt(session, ClipEdge::end, beatOfPlayhead(session)); }},
            {}};
}

Command armCommand(Session& session) {
    const auto anySelected = [&session](bool (*test)(const Track&)) {
        return std::ranges::any_of(session.selectedTracks(),
                                   [&](const TrackId& id) { return test(*session.track(id).track); });
    };
    const auto isArmed = [anySelected] {
        return anySelected([](const Track& track) { return track.input.armed; });
    };
    return {"Arm",
            {keystroke('r', shift)},
            [&session, isArmed] { setArmed(session, session.selectedTracks(), !isArmed()); },
            [anySelected] { return anySelected(canBeArmed); },
            isArmed};
}

} // namespace stretto::ui
