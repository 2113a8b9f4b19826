#include "Ui/Commands/TrackMenus.h"

#include "App/Plugins/ProcessorTypes.h"
#include "Dsp/Plugins/PluginHost.h"
#include "Model/Edits.h"
#include "Model/LaneEdits.h"
#include "Model/SendEdits.h"
#include "Model/TrackEdits.h"
#include "Ui/Commands/Outputs.h"
#include "Ui/Commands/ProcessorMenus.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Controls/Bindings.h"
#include "Ui/Dialogs/Prompts.h"
#include "Ui/Plugins/PluginBrowser.h"

namespace stretto::ui {
namespace {

juce::PopupMenu::Item editItem(Session& session, std::string_view text, std::string undoName,
                               std::function<Project(const Project&)> change) {
    return juce::PopupMenu::Item(toJuce(text))
        .setAction([&session, undoName = std::move(undoName), change = std::move(change)] {
            session.edit(undoName, change);
        });
}

bool hasLane(const Session& session, const LaneRef& lane) {
    return findLane(*session.track(lane.track).track, lane.target) != nullptr;
}

void toggleLane(Session& session, const LaneRef& lane) {
    const bool exists = hasLane(session, lane);
    session.edit(exists ? "Remove Automation" : "Add Automation", [&](const Project& project) {
        return exists ? withLaneRemoved(project, lane.track, lane.target)
                      : withLaneAdded(project, lane.track, lane.target);
    });
}

void addLaneItem(juce::PopupMenu& menu, Session& session, const Binding& binding) {
    menu.addItem(toJuce(binding.quantity.spec.name), true, hasLane(session, *binding.lane),
                 std::bind_front(toggleLane, std::ref(session), *binding.lane));
}

/// Turns a switch of all the selected tracks the other way from that of the latest.
Command switchCommand(Session& session, const std::string& name, char key, bool Track::* field) {
    const auto isOn = [&session, field] { return session.track(session.selectedTrack()).track->*field; };
    const auto toggle = [&session, name, field, isOn] {
        session.edit(name, [&, on = !isOn()](const Project& project) {
            return withTracksWhere(
                project,
                [&](const Track& track) { return track.id != masterId && session.isSelected(track.id); },
                [&](Track& track) { track.*field = on; });
        });
    };
    return {name,
            {keystroke(key, juce::ModifierKeys::altModifier)},
            toggle,
            [&session] { return session.track(session.selectedTrack()).depth > 0; },
            isOn};
}

} // namespace

juce::PopupMenu colourMenu(Session& session, const TrackId& track) {
    const auto paint = [&session, track](const std::string& code) {
        session.editTrack("Change Colour", track, [&](Track& changed) { changed.colour = code; });
    };
    const juce::Colour current = session.track(track).colour;
    juce::PopupMenu menu;
    for (const auto& [name, colour] : theme::trackColours)
        menu.addItem(juce::PopupMenu::Item(name)
                         .setAction(std::bind_front(paint, colourCode(colour)))
                         .setColour(colour)
                         .setTicked(colour == current));
    menu.addSeparator();
    menu.addItem(toJuce("Another Colour…"), [&session, current, paint] {
        askForText(*session.dialogs, {"Colour", colourCode(current), "Like #e0a030", isColourCode}, paint);
    });
    menu.addItem("Automatic", !session.track(track)->colour.empty(), false, [paint] { paint(""); });
    return menu;
}

juce::PopupMenu addEffectMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    for (const ProcessorType* type : processorTypes())
        if (type->role == ProcessorRole::effect)
            menu.addItem(editItem(session, type->name, "Add Effect", [track, type](const Project& project) {
                return withEffectAdded(project, track, {.type = std::string(type->id)});
            }));
    menu.addSeparator();
    menu.addItem(toJuce("Plug-in…"), PluginHost::current() != nullptr, false, [&session, track] {
        browsePlugins(session, ProcessorRole::effect, [&session, track](const ProcessorSettings& plugin) {
            session.edit("Add Effect",
                         [&](const Project& project) { return withEffectAdded(project, track, plugin); });
        });
    });
    return menu;
}

juce::PopupMenu addSendMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    for (const TrackId& bus : possibleSends(session.project(), track))
        menu.addItem(
            editItem(session, session.track(bus)->label(), "Add Send", [track, bus](const Project& project) {
                return withSendAdded(project, track, bus);
            }).setColour(session.track(bus).colour));
    menu.addItem(editItem(session, "New Bus", "Add Send",
                          [track](const Project& project) { return withSendToNewBus(project, track); }));
    return menu;
}

juce::PopupMenu parameterLanesMenu(Session& session, const TrackId& track, const std::string& processorId) {
    juce::PopupMenu menu;
    if (const ProcessorType* type = knownTypeOf(processorOf(*session.track(track).track, processorId)))
        for (const ParameterSpec& parameter : type->parameters)
            addLaneItem(menu, session, bindParameter(session, track, processorId, parameter));
    return menu;
}

juce::PopupMenu automationMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    addLaneItem(menu, session, bindVolume(session, track));
    addLaneItem(menu, session, bindPan(session, track));
    for (const ProcessorSettings* processor : processorsOf(*session.track(track).track))
        if (const juce::PopupMenu lanes = parameterLanesMenu(session, track, processor->id);
            lanes.getNumItems() > 0)
            menu.addSubMenu(toJuce(processorName(*processor)), lanes);
    return menu;
}

juce::PopupMenu::Item automateItem(Session& session, const LaneRef& lane) {
    return juce::PopupMenu::Item(hasLane(session, lane) ? "Remove Automation" : "Automate This")
        .setAction([&session, lane] {
            toggleLane(session, lane);
            if (hasLane(session, lane))
                session.seekOut(lane.track);
        });
}

std::vector<Command> mixingCommands(Session& session) {
    const auto hasTrack = [&] { return !session.selectedTrack().empty(); };
    const auto hasOrdinaryTrack = [&] { return session.track(session.selectedTrack()).depth > 0; };
    const auto hasChain = [&] {
        return !processorsOf(*session.track(session.selectedTrack()).track).empty();
    };
    const auto submenu = [&](std::string name, std::function<bool()> isEnabled,
                             juce::PopupMenu (*menuOf)(Session&, const TrackId&)) {
        return Command{.name = std::move(name),
                       .isEnabled = std::move(isEnabled),
                       .submenu = [&session, menuOf] { return menuOf(session, session.selectedTrack()); }};
    };
    std::vector<Command> commands{
        submenu("Add Effect", hasTrack, addEffectMenu),
        submenu("Chain", hasChain, chainMenu),
        submenu("Automation", hasTrack, automationMenu),
        submenu("Send To", hasOrdinaryTrack, addSendMenu),
        submenu("Colour", hasOrdinaryTrack, colourMenu),
        switchCommand(session, "Mute Track", 'm', &Track::mute),
        switchCommand(session, "Solo Track", 's', &Track::solo),
        {},
        submenu("Output", [&] { return playsMidi(session, session.selectedTrack()); }, outputMenu)};
    std::ranges::move(portCommands(session), std::back_inserter(commands));
    return commands;
}

juce::PopupMenu trackMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    addCommands(menu, mixingCommands(session));
    if (track != masterId) {
        menu.addSeparator();
        addCommands(menu, selectedTrackCommands(session));
    }
    return menu;
}

void clickTrack(Session& session, const TrackId& track, juce::ModifierKeys keys, juce::Component& view) {
    if (keys.isPopupMenu()) {
        // The commands go by the latest of the selection.
        if (!session.isSelected(track)) {
            session.selectTrack(track);
        } else if (session.selectedTrack() != track) {
            session.toggleSelected(track);
            session.toggleSelected(track);
        }
        showContextMenu(trackMenu(session, track), view);
    } else if (keys.isCommandDown()) {
        session.toggleSelected(track);
    } else if (keys.isShiftDown()) {
        session.selectUpTo(track);
    } else {
        session.selectTrack(track);
    }
}

juce::PopupMenu addTrackMenu(Session& session) {
    juce::PopupMenu menu;
    for (const TrackKind& kind : trackKinds)
        menu.addItem(toJuce(kind.name), [&session, kind] { addTrack(session, kind.type); });
    return menu;
}

void addTrack(Session& session, TrackType type) {
    const Project before = session.project();
    const bool goesLast = session.selectedTrack().empty() || type == TrackType::bus;
    const TrackId beside = goesLast ? TrackId(masterId) : session.selectedTrack();
    session.edit("Add Track", [&](const Project& project) {
        return withTrack(withNewTrack(project, type, beside), beside,
                         [](Track& neighbour) { neighbour.collapsed = false; });
    });
    if (const TrackId added = trackAddedTo(before, session.project()); !added.empty())
        session.selectTrack(added);
}

} // namespace stretto::ui
