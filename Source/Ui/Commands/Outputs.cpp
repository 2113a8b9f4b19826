#include "Ui/Commands/Outputs.h"

#include "Dsp/Plugins/PluginHost.h"
#include "Model/Edits.h"
#include "Model/OutputEdits.h"
#include "Ui/Controls/Bindings.h"
#include "Ui/Dialogs/Prompts.h"
#include "Ui/Plugins/PluginBrowser.h"

namespace stretto::ui {
namespace {

constexpr std::string_view generalMidiName = "General MIDI";
constexpr std::string_view soundFontType = "soundfont";

using Players = std::vector<const Track*>;

Players playersIn(const Session& session, const TrackId& track) {
    return midiTracksIn(*session.track(track).track);
}

std::vector<TrackId> idsOf(const Players& players) {
    std::vector<TrackId> ids(players.size());
    std::ranges::transform(players, ids.begin(), &Track::id);
    return ids;
}

std::string outputName(const Track& track) {
    if (!track.port.empty())
        return track.port;
    if (!track.instrument)
        return std::string(generalMidiName);
    return track.instrument->file.empty() ? processorName(*track.instrument)
                                          : track.instrument->file.stem().string();
}

std::string sharedOutputName(const Players& players) {
    std::string shared;
    for (const Track* player : players) {
        const std::string name = outputName(*player);
        if (!shared.empty() && name != shared)
            return "Various";
        shared = name;
    }
    return shared;
}

std::function<void(const std::string&)> portSetter(Session& session, const Players& players) {
    return [&session, ids = idsOf(players)](const std::string& port) {
        session.edit(port.empty() ? "Bring Back from Port" : "Send to Port",
                     [&](const Project& project) { return withPortOfEach(project, ids, port); });
    };
}

void choosePluginInstrument(Session& session, const std::vector<TrackId>& players) {
    browsePlugins(session, ProcessorRole::instrument, [&session, players](const ProcessorSettings& plugin) {
        session.edit("Change Output", [&](Project project) {
            for (const TrackId& player : players)
                project = withInstrument(std::move(project), player, plugin);
            return project;
        });
    });
}

std::vector<std::string> presentPorts(const Session& session) {
    return session.workspace().devices().midiPorts().names();
}

void addPortItems(juce::PopupMenu& menu, Session& session, const Players& players,
                  const std::vector<std::string>& ports) {
    const std::string current = sharedOutputName(players);
    for (const std::string& port : ports)
        menu.addItem(toJuce(port), true, port == current,
                     std::bind_front(portSetter(session, players), port));
    if (session.playback().missingPorts().contains(current))
        menu.addItem(toJuce(current + " (missing)"), false, true, nullptr);
    else if (ports.empty())
        menu.addItem("None is connected", false, false, nullptr);
}

/// Those that the port commands act on.
Players selectedPlayers(const Session& session) {
    std::vector<TrackId> tracks = session.selectedTracks();
    if (tracks.empty())
        tracks.emplace_back(masterId);
    Players players;
    for (const TrackId& track : tracks)
        std::ranges::copy(playersIn(session, track), std::back_inserter(players));
    return players;
}

juce::PopupMenu sendToPortMenu(Session& session) {
    const Players players = selectedPlayers(session);
    const std::vector<std::string> ports = presentPorts(session);
    juce::PopupMenu menu;
    addPortItems(menu, session, players, ports);

    std::map<std::string, Players> devices;
    for (const Track* player : players)
        if (!player->device.empty())
            devices[player->device].push_back(player);
    if (devices.size() < 2)
        return menu;
    menu.addSectionHeader("Each device to its own");
    for (const auto& [device, parts] : devices) {
        juce::PopupMenu own;
        addPortItems(own, session, parts, ports);
        menu.addSubMenu(toJuce(device), own);
    }
    return menu;
}

} // namespace

bool playsMidi(const Session& session, const TrackId& track) {
    return !playersIn(session, track).empty();
}

juce::PopupMenu outputMenu(Session& session, const TrackId& track) {
    const Players players = playersIn(session, track);
    const std::string current = sharedOutputName(players);
    const auto play = [&session, ids = idsOf(players)](std::string_view type, const Path& file) {
        session.edit("Change Output",
                     [&](const Project& project) { return withInstrumentOfEach(project, ids, type, file); });
    };

    juce::PopupMenu menu;
    menu.addItem(toJuce(generalMidiName), true, current == generalMidiName, [play] { play("", {}); });
    for (const ProcessorType* type : processorTypes())
        if (type->role == ProcessorRole::instrument && type->id != soundFontType)
            menu.addItem(toJuce(type->name), true, current == type->name,
                         [play, type] { play(type->id, {}); });
    const bool hasOwnFont = std::ranges::all_of(players, [](const Track* player) {
        return player->port.empty() && player->instrument && !player->instrument->file.empty();
    });
    menu.addItem(toJuce("Sound Font…"), true, hasOwnFont,
                 [&session, play] { chooseSoundFont(session, std::bind_front(play, soundFontType)); });

    const bool hasPlugin = std::ranges::all_of(players, [](const Track* player) {
        return player->port.empty() && player->instrument && player->instrument->plugin;
    });
    menu.addItem(toJuce("Plug-in…"), PluginHost::current() != nullptr, hasPlugin,
                 std::bind_front(choosePluginInstrument, std::ref(session), idsOf(players)));

    menu.addSectionHeader("MIDI ports");
    addPortItems(menu, session, players, presentPorts(session));
    menu.addItem(toJuce("Port by Name…"), [&session, setPort = portSetter(session, players)] {
        askForText(*session.dialogs,
                   {.title = "Name a MIDI port", .example = "All or part of its name, plugged in or not"},
                   setPort);
    });
    return menu;
}

std::vector<Command> portCommands(Session& session) {
    const auto hasPort = [](const Track* player) { return !player->port.empty(); };
    return {{.name = "Send to Port",
             .isEnabled = [&] { return !selectedPlayers(session).empty(); },
             .submenu = [&] { return sendToPortMenu(session); }},
            {.name = "Bring Back from Port",
             .run = [&] { portSetter(session, selectedPlayers(session))(""); },
             .isEnabled = [&session,
                           hasPort] { return std::ranges::any_of(selectedPlayers(session), hasPort); }}};
}

OutputChooser::OutputChooser(Session& session, const TrackId& track)
    : Chooser(
          session, "Output", [&session, track] { return sharedOutputName(playersIn(session, track)); },
          [&session, track] { return outputMenu(session, track); }),
      track_(track) {
    OutputChooser::refresh();
}

void OutputChooser::refresh() {
    Chooser::refresh();
    ports_.clear();
    for (const Track* player : playersIn(session(), track_))
        if (!player->port.empty())
            ports_.insert(player->port);
    OutputChooser::tick();
}

void OutputChooser::tick() {
    std::string warning;
    if (!ports_.empty())
        for (const std::string& port : session().playback().missingPorts())
            if (ports_.contains(port))
                warning = fmt::format("The port “{}” is missing. It will play again when it returns.", port);
    setWarning(warning);
}

} // namespace stretto::ui
