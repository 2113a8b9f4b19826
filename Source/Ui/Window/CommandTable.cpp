#include "Ui/Window/CommandTable.h"

#include "Ui/Controls/TrackMenus.h"
#include "Ui/Dialogs/ExportSheet.h"
#include "Ui/Dialogs/SettingsSheet.h"
#include "Ui/Dock/DockTab.h"

namespace stretto::ui {
namespace {

using Key = juce::KeyPress;
constexpr int ctrl = juce::ModifierKeys::commandModifier;
constexpr int shift = juce::ModifierKeys::shiftModifier;

Key key(int code, int modifiers = 0) {
    return {code, modifiers, 0};
}

CommandMenu fileCommands(const CommandTargets& targets) {
    Session& session = targets.session;
    FileActions& files = targets.files;
    Dialogs& dialogs = targets.dialogs;
    return {"File",
            {{"New", {key('n', ctrl)}, [&] { files.newProject(); }},
             {"Open…", {key('o', ctrl)}, [&] { files.chooseAndOpen(); }},
             {.name = "Open Recent",
              .isEnabled = [&] { return !session.workspace().settings().recentFiles.empty(); },
              .submenu = [&] { return files.recentMenu(); }},
             {},
             {"Save", {key('s', ctrl)}, [&] { files.save(); }},
             {"Save As…", {key('s', ctrl | shift)}, [&] { files.saveAs(); }},
             {},
             {"Import…", {key('i', ctrl)}, [&] { files.chooseAndImport(); }},
             {"Export Audio…",
              {key('e', ctrl)},
              [&] { showExport(session, dialogs); },
              [&] { return !session.project().tracks().empty(); }},
             {},
             {"Audio Settings…", {key(',', ctrl)}, [&] { showAudioSettings(session, dialogs); }},
             {},
             {"Quit", {key('q', ctrl)}, targets.quit}}};
}

CommandMenu editCommands(Session& session) {
    Document& document = session.workspace().document();
    return {"Edit",
            {{.name = "Undo",
              .keys = {key('z', ctrl)},
              .run = [&] { document.undo(); },
              .isEnabled = [&] { return document.history().canUndo(); },
              .detail = [&] { return std::string(document.history().undoName()); }},
             {.name = "Redo",
              .keys = {key('z', ctrl | shift), key('y', ctrl)},
              .run = [&] { document.redo(); },
              .isEnabled = [&] { return document.history().canRedo(); },
              .detail = [&] { return std::string(document.history().redoName()); }},
             {},
             {"Delete Clip",
              {key(Key::deleteKey), key(Key::backspaceKey)},
              [&] { deleteSelectedClip(session); },
              [&] { return session.selectedClip().has_value(); }}}};
}

CommandMenu trackCommands(Session& session) {
    const auto adding = [&](std::string name, Key shortcut, TrackType type) {
        return Command{std::move(name), {shortcut}, [&session, type] { addTrack(session, type); }};
    };
    const auto hasTrack = [&] { return !session.selectedTrack().empty(); };
    const auto hasOrdinaryTrack = [&] { return session.track(session.selectedTrack()).depth > 0; };
    const auto submenu = [&](std::string name, std::function<bool()> isEnabled,
                             juce::PopupMenu (*menuOf)(Session&, const TrackId&)) {
        return Command{.name = std::move(name),
                       .isEnabled = std::move(isEnabled),
                       .submenu = [&session, menuOf] { return menuOf(session, session.selectedTrack()); }};
    };
    return {"Track",
            {adding("Add Audio Track", key('t', ctrl), TrackType::audio),
             adding("Add MIDI Track", key('t', ctrl | shift), TrackType::midi),
             adding("Add Metatrack", key('m', ctrl), TrackType::metatrack),
             adding("Add Bus", key('b', ctrl), TrackType::bus),
             {},
             submenu("Add Effect", hasTrack, addEffectMenu),
             submenu("Automation", hasTrack, automationMenu),
             submenu("Send To", hasOrdinaryTrack, addSendMenu),
             {},
             {"Move Up",
              {key(Key::upKey, ctrl)},
              [&] { shiftTrack(session, session.selectedTrack(), -1); },
              hasOrdinaryTrack},
             {"Move Down",
              {key(Key::downKey, ctrl)},
              [&] { shiftTrack(session, session.selectedTrack(), 1); },
              hasOrdinaryTrack},
             submenu("Move Into", hasOrdinaryTrack, parentMenu),
             {},
             {"Delete Track",
              {key(Key::deleteKey, shift)},
              [&] { deleteTrack(session, TrackId(session.selectedTrack())); },
              hasOrdinaryTrack}}};
}

CommandMenu viewCommands(Session& session, Arrangement& view) {
    const auto showing = [&](std::string name, Key shortcut, DockTab tab) {
        return Command{.name = std::move(name),
                       .keys = {shortcut},
                       .run = [&session, tab] { toggleDockTab(session, tab); },
                       .isTicked = [&session, tab] { return dockTab(session) == tab; }};
    };
    return {"View",
            {{"Zoom In", {key('=', ctrl), key('+', ctrl), key('+', ctrl | shift)}, [&] { view.zoom(1.5); }},
             {"Zoom Out", {key('-', ctrl)}, [&] { view.zoom(1 / 1.5); }},
             {"Zoom to Fit", {key('z')}, [&] { view.zoomToFit(); }},
             {"Taller Tracks", {key('h')}, [&] { view.scaleTrackHeight(1.4); }},
             {"Shorter Tracks", {key('h', shift)}, [&] { view.scaleTrackHeight(1 / 1.4); }},
             {.name = "Follow the Playhead",
              .keys = {key('f')},
              .run = [&] { view.setFollowsPlayhead(!view.followsPlayhead()); },
              .isTicked = [&] { return view.followsPlayhead(); }},
             {},
             showing("Mixer", key('m'), DockTab::mixer),
             showing("Effects", key('e'), DockTab::effects)}};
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
    return {"Transport",
            {{"Play or Pause", {key(Key::spaceKey)}, playOrPause},
             {"Stop", {key(Key::spaceKey, shift)}, [&] { session.playback().stop(); }},
             {"To the Start", {key(Key::homeKey)}, [&] { session.playback().seek(Beats{0}); }},
             {},
             {.name = "Loop",
              .keys = {key('l')},
              .run = toggleLoop,
              .isTicked = [&] { return session.project().loop.isActive(); }},
             {.name = "Metronome",
              .keys = {key('k')},
              .run = toggleMetronome,
              .isTicked = [&] { return session.workspace().settings().metronome; }},
             {},
             {"MIDI Panic", {key('.', ctrl)}, [&] { session.playback().panic(); }}}};
}

CommandMenu helpCommands(Dialogs& dialogs) {
    return {"Help",
            {{"About Stretto", {}, [&] {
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
            editCommands(targets.session),
            trackCommands(targets.session),
            viewCommands(targets.session, targets.arrangement),
            transportCommands(targets.session),
            helpCommands(targets.dialogs)};
}

} // namespace stretto::ui
