#include "Ui/Window/CommandTable.h"

#include "Model/RulerEdits.h"
#include "Ui/Arrangement/SnapChooser.h"
#include "Ui/Arrangement/TimelineCommands.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Dialogs/CommandPalette.h"
#include "Ui/Dialogs/DawprojectSheet.h"
#include "Ui/Dialogs/ExportSheet.h"
#include "Ui/Dialogs/KeysSheet.h"
#include "Ui/Dialogs/MidiExportSheet.h"
#include "Ui/Dialogs/SettingsSheet.h"
#include "Ui/Dock/DockTab.h"
#include "Ui/Notation/NotationCommands.h"
#include "Ui/PianoRoll/NoteCommands.h"
#include "Ui/Ports/PortsSheet.h"
#include "Ui/Ports/SysexSending.h"
#include "Ui/Recording/RecordCommands.h"
#include "Ui/Window/InterfaceSize.h"

namespace stretto::ui {
namespace {

using Key = juce::KeyPress;

CommandMenu fileCommands(const CommandTargets& targets) {
    Session& session = targets.session;
    FileActions& files = targets.files;
    Dialogs& dialogs = targets.dialogs;
    const Commands& commands = targets.commands;
    return {
        "File",
        {{"New", {keystroke('n', ctrl)}, [&] { files.newProject(); }},
         {"Open…", {keystroke('o', ctrl)}, [&] { files.chooseAndOpen(); }},
         {.name = "Open Recent",
          .isEnabled = [&] { return !session.workspace().settings().recentFiles.empty(); },
          .submenu = [&] { return files.recentMenu(); }},
         {.name = "Open Earlier Save",
          .isEnabled = [&] { return files.earlierSavesMenu().containsAnyActiveItems(); },
          .submenu = [&] { return files.earlierSavesMenu(); }},
         {"Recover Work…", {}, [&] { files.offerRecovery(); }},
         {},
         {"Save", {keystroke('s', ctrl)}, [&] { files.save(); }},
         {"Save As…", {keystroke('s', ctrl | shift)}, [&] { files.saveAs(); }},
         {"Collect Files", {}, [&] { files.collect(); }},
         {"Missing Things…", {}, [&] { files.missing().show(); }},
         {},
         {"Import…", {keystroke('i', ctrl)}, [&] { files.chooseAndImport(); }},
         {"Export Audio…",
          {keystroke('e', ctrl)},
          [&] { showExport(session, dialogs); },
          [&] { return !session.project().tracks().empty(); }},
         {"Export MIDI…",
          {keystroke('e', ctrl | shift)},
          [&] { showMidiExport(session, dialogs); },
          [&] { return !session.project().tracks().empty(); }},
         {"Export DAWproject…",
          {},
          [&] { showDawprojectExport(session, dialogs); },
          [&] { return !session.project().tracks().empty(); }},
         {.name = "Send a .syx File To", .submenu = [&] { return sendSysexMenu(session); }},
         {},
         {"Song Settings", {}, [&] { session.selectTrack(TrackId(masterId)); }},
         {"Audio Settings…", {keystroke(',', ctrl)}, [&] { showAudioSettings(session, dialogs); }},
         {"MIDI Ports…", {keystroke('p', ctrl | shift)}, [&] { showMidiPorts(session, dialogs, commands); }},
         {},
         {"Quit", {keystroke('q', ctrl)}, targets.quit}}};
}

CommandMenu editCommands(Session& session, Timeline& timeline) {
    Document& document = session.workspace().document();
    CommandMenu menu{"Edit",
                     {{.name = "Undo",
                       .keys = {keystroke('z', ctrl)},
                       .run = [&] { document.undo(); },
                       .isEnabled = [&] { return document.history().canUndo(); },
                       .detail = [&] { return std::string(document.history().undoName()); }},
                      {.name = "Redo",
                       .keys = {keystroke('z', ctrl | shift), keystroke('y', ctrl)},
                       .run = [&] { document.redo(); },
                       .isEnabled = [&] { return document.history().canRedo(); },
                       .detail = [&] { return std::string(document.history().redoName()); }},
                      {}}};
    std::ranges::move(editingCommands(session), std::back_inserter(menu.commands));
    std::ranges::move(selectingCommands(timeline), std::back_inserter(menu.commands));
    return menu;
}

CommandMenu trackCommands(Session& session) {
    const auto adding = [&](std::string name, Key shortcut, TrackType type) {
        return Command{std::move(name), {shortcut}, [&session, type] { addTrack(session, type); }};
    };
    CommandMenu menu{"Track",
                     {adding("Add Audio Track", keystroke('t', ctrl), TrackType::audio),
                      adding("Add MIDI Track", keystroke('t', ctrl | shift), TrackType::midi),
                      adding("Add Metatrack", keystroke('m', ctrl), TrackType::metatrack),
                      adding("Add Bus", keystroke('b', ctrl), TrackType::bus),
                      {},
                      armCommand(session)}};
    std::ranges::move(mixingCommands(session), std::back_inserter(menu.commands));
    menu.commands.emplace_back();
    std::ranges::move(selectedTrackCommands(session), std::back_inserter(menu.commands));
    return menu;
}

CommandMenu viewCommands(Session& session, Arrangement& view) {
    CommandMenu menu{"View",
                     {{"Zoom In",
                       {keystroke('=', ctrl), keystroke('+', ctrl), keystroke('+', ctrl | shift)},
                       [&] { view.zoom(1.5); }},
                      {"Zoom Out", {keystroke('-', ctrl)}, [&] { view.zoom(1 / 1.5); }},
                      {"Zoom to Fit", {keystroke('z')}, [&] { view.zoomToFit(); }},
                      {"Zoom to Selection",
                       {keystroke('z', shift)},
                       [&] { view.zoomToSelectedClips(); },
                       [&] { return session.selectedClip().has_value(); }},
                      {"Taller Tracks", {keystroke('h')}, [&] { view.scaleTrackHeight(1.4); }},
                      {"Shorter Tracks", {keystroke('h', shift)}, [&] { view.scaleTrackHeight(1 / 1.4); }},
                      {.name = "Follow the Playhead",
                       .keys = {keystroke('f')},
                       .run = [&] { view.setFollowsPlayhead(!view.followsPlayhead()); },
                       .isTicked = [&] { return view.followsPlayhead(); }},
                      {.name = "Snap", .submenu = [&] { return snapMenu(session); }},
                      {}}};
    for (const DockPage& page : dockPages())
        menu.commands.push_back({.name = std::string(page.name),
                                 .keys = {keystroke(page.key)},
                                 .run = [&] { toggleDockTab(session, page.tab); },
                                 .isTicked = [&] { return dockTab(session) == page.tab; }});
    menu.commands.emplace_back();
    menu.commands.push_back(
        {.name = "Interface Size", .submenu = [&] { return interfaceSizeMenu(session); }});
    return menu;
}

CommandMenu transportCommands(Session& session) {
    const auto playOrPause = [&] {
        if (session.playback().status().playing)
            session.playback().pause();
        else
            session.playback().play();
    };
    const auto toggleLoop = [&] {
        session.edit("Loop", [&](const Project& project) {
            return withLoopToggled(project, session.status().position);
        });
    };
    const auto toggleMetronome = [&] {
        bool& isOn = session.workspace().settings().metronome;
        isOn = !isOn;
        session.playback().setMetronome(isOn);
    };
    CommandMenu menu{"Transport",
                     {{"Play or Pause", {keystroke(Key::spaceKey)}, playOrPause},
                      {"Stop", {keystroke(Key::spaceKey, shift)}, [&] { session.playback().stop(); }},
                      {"To the Start", {keystroke(Key::homeKey)}, [&] { session.playback().seek(Beats{0}); }},
                      {},
                      {.name = "Loop",
                       .keys = {keystroke('l')},
                       .run = toggleLoop,
                       .isTicked = [&] { return session.project().loop.isActive(); }},
                      {.name = "Metronome",
                       .keys = {keystroke('k')},
                       .run = toggleMetronome,
                       .isTicked = [&] { return session.workspace().settings().metronome; }},
                      {},
                      {"MIDI Panic", {keystroke('.', ctrl)}, [&] { session.playback().panic(); }}}};
    const auto afterFirstGroup = std::ranges::find(menu.commands, "", &Command::name) + 1;
    const std::vector<Command> recording = recordCommands(session);
    menu.commands.insert(afterFirstGroup, recording.begin(), recording.end());
    return menu;
}

CommandMenu helpCommands(Session& session, FileActions& files, Dialogs& dialogs, const Commands& commands) {
    return {"Help",
            {{"Command Palette…",
              {keystroke('k', ctrl)},
              [&] { showCommandPalette(session, dialogs, commands); }},
             {"Keys…", {keystroke(Key::F1Key)}, [&] { showKeys(dialogs, commands); }},
             {},
             {"Open the Demo", {}, [&] { files.openDemo(); }},
             {"About Stretto", {}, [&] {
                  dialogs.ask("Stretto " STRETTO_VERSION,
                              "A digital audio workstation whose groups of tracks are musical objects, each "
                              "with a speed, a pitch and a place of its own.\n\nFree software under the GNU "
                              "General Public License, version 3. It comes with no warranty.",
                              {{"Close"}});
              }}}};
}

} // namespace

std::vector<CommandMenu> commandTable(const CommandTargets& targets) {
    return {fileCommands(targets),
            editCommands(targets.session, targets.arrangement.timeline()),
            trackCommands(targets.session),
            {"Clip", withNotationCommands(clipCommands(targets.arrangement.timeline()), targets.session,
                                          targets.dialogs)},
            noteCommands(targets.session),
            viewCommands(targets.session, targets.arrangement),
            transportCommands(targets.session),
            {"Timeline", flagCommands(targets.arrangement.timeline())},
            helpCommands(targets.session, targets.files, targets.dialogs, targets.commands)};
}

} // namespace stretto::ui
