#include "Ui/Controls/TrackMenus.h"

#include "Model/Edits.h"
#include "Model/MixEdits.h"
#include "Ui/Controls/Bindings.h"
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

juce::PopupMenu parentMenu(Session& session, const TrackId& track) {
    const std::vector<ShownTrack>& tracks = session.outline().tracks();
    juce::PopupMenu menu;
    for (std::size_t index = 0; index < tracks.size();) {
        const ShownTrack& parent = tracks[index];
        const bool isCurrent = index == session.track(track).parent;
        index = parent->id == track ? parent.descendantsEnd : index + 1;
        if (parent->type == TrackType::metatrack && parent->id != track)
            menu.addItem(editItem(session, parent->label(), "Move Track",
                                  [track, isCurrent, id = parent->id](const Project& project) {
                                      return isCurrent ? project : withTrackMoved(project, track, id);
                                  })
                             .setTicked(isCurrent));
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
    menu.addSeparator();
    menu.addSubMenu("Colour", colourMenu(session, track));
    menu.addItem("Move Up", [&session, track] { shiftTrack(session, track, -1); });
    menu.addItem("Move Down", [&session, track] { shiftTrack(session, track, 1); });
    menu.addSubMenu("Move Into", parentMenu(session, track));
    menu.addSeparator();
    menu.addItem("Delete Track", [&session, track] { deleteTrack(session, track); });
    return menu;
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

void shiftTrack(Session& session, const TrackId& track, int places) {
    session.edit("Move Track",
                 [&](const Project& project) { return withTrackShifted(project, track, places); });
}

void deleteTrack(Session& session, const TrackId& track) {
    session.edit("Delete Track", [&](const Project& project) { return withTrackRemoved(project, track); });
}

} // namespace stretto::ui
