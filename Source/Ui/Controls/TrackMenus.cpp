#include "Ui/Controls/TrackMenus.h"

#include "Model/Edits.h"
#include "Model/MixEdits.h"
#include "Ui/Controls/Bindings.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/Controls/SelectionCommands.h"
#include "Ui/Look/Drawing.h"

#include <set>

namespace stretto::ui {
namespace {

juce::PopupMenu::Item editItem(Session& session, std::string_view text, std::string undoName,
                               std::function<Project(const Project&)> change) {
    return juce::PopupMenu::Item(toJuce(text))
        .setAction([&session, undoName = std::move(undoName), change = std::move(change)] {
            session.edit(undoName, change);
        });
}

juce::PopupMenu::Item laneItem(Session& session, const TrackId& track, const AutomationTarget& lane) {
    const bool exists = findLane(*session.track(track).track, lane.target) != nullptr;
    return editItem(session, lane.binding.quantity.spec.name, exists ? "Remove Automation" : "Add Automation",
                    [track, exists, target = lane.target](const Project& project) {
                        return exists ? withLaneRemoved(project, track, target)
                                      : withLaneAdded(project, track, target);
                    })
        .setTicked(exists);
}

} // namespace

juce::PopupMenu colourMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    for (const auto& [name, colour] : theme::trackColours) {
        const std::string code = "#" + colour.toDisplayString(false).toLowerCase().toStdString();
        menu.addItem(editItem(session, name, "Change Colour",
                              [track, code](const Project& project) {
                                  return withTrack(project, track, [&](Track& each) { each.colour = code; });
                              })
                         .setColour(colour)
                         .setTicked(colour == session.track(track).colour));
    }
    return menu;
}

juce::PopupMenu addEffectMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    for (const ProcessorType* type : processorTypes())
        if (type->role == ProcessorRole::effect)
            menu.addItem(editItem(session, type->name, "Add Effect", [track, type](const Project& project) {
                return withEffectAdded(project, track, {.type = std::string(type->id)});
            }));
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

juce::PopupMenu automationMenu(Session& session, const TrackId& track) {
    const std::vector<AutomationTarget> targets = automationTargets(session, track);
    juce::PopupMenu menu;
    for (const AutomationTarget& lane : targets)
        if (lane.owner.empty())
            menu.addItem(laneItem(session, track, lane));
    for (const ProcessorSettings* processor : processorsOf(*session.track(track).track)) {
        juce::PopupMenu parameters;
        for (const AutomationTarget& lane : targets)
            if (lane.target.starts_with(parameterTarget(processor->id, "")))
                parameters.addItem(laneItem(session, track, lane));
        if (parameters.getNumItems() > 0)
            menu.addSubMenu(toJuce(processorName(*processor)), parameters);
    }
    return menu;
}

juce::PopupMenu trackMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    menu.addSubMenu("Add Effect", addEffectMenu(session, track));
    menu.addSubMenu("Automation", automationMenu(session, track));
    if (track == masterId)
        return menu;
    menu.addSubMenu("Send To", addSendMenu(session, track));
    menu.addSubMenu("Colour", colourMenu(session, track));
    menu.addSeparator();
    addCommands(menu, selectedTrackCommands(session));
    return menu;
}

void clickTrack(Session& session, const TrackId& track, juce::ModifierKeys keys, juce::Component& view) {
    if (keys.isPopupMenu()) {
        if (!session.isSelected(track))
            session.selectTrack(track);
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
    std::set<TrackId> before;
    for (const ShownTrack& track : session.outline().tracks())
        before.insert(track->id);
    const bool goesLast = session.selectedTrack().empty() || type == TrackType::bus;
    const TrackId beside = goesLast ? TrackId(masterId) : session.selectedTrack();
    session.edit("Add Track", [&](const Project& project) {
        return withTrack(withNewTrack(project, type, beside), beside,
                         [](Track& neighbour) { neighbour.collapsed = false; });
    });
    for (const ShownTrack& track : session.outline().tracks())
        if (!before.contains(track->id))
            session.selectTrack(track->id);
}

} // namespace stretto::ui
