#include "Ui/PianoRoll/RollBar.h"

#include "Ui/Controls/Quantity.h"
#include "Ui/PianoRoll/LaneStack.h"
#include "Ui/PianoRoll/NoteCommands.h"
#include "Ui/PianoRoll/RollSettings.h"

#include <fmt/format.h>

namespace stretto::ui {
namespace {

Switch rollOptionSwitch(Session& session, std::string_view name, std::string_view label,
                        const RollOption& option) {
    return {session,
            name,
            std::nullopt,
            label,
            [&session, option] { return option.isOn(session); },
            [&session, option](bool) { option.toggle(session); }};
}

} // namespace

RollBar::RollBar(RollView& view)
    : view_(view),
      instrument_(view.session),
      channel_(view.session),
      edits_("Quantise or transpose", Icon::down, "Notes",
             [&view] {
                 juce::PopupMenu menu;
                 addCommands(menu, noteEditCommands(view.session));
                 return menu;
             }),
      lanes_("Show or hide a lane", Icon::down, "Lanes", [&view] { return valueLaneMenu(view.session); }),
      hear_(rollOptionSwitch(view.session, "Hear notes as they are edited", "Hear", auditionOption())),
      events_(rollOptionSwitch(view.session, "Show or hide the event list", "Events", eventListOption())) {
    static constexpr std::array hints{"Click to draw a note, and drag to set its length. Ctrl-drag selects.",
                                      "Drag a box round notes. Double-click to draw or erase one.",
                                      "Sweep over notes to erase them. The right button always does."};
    setOpaque(true);
    for (const RollToolName& each : rollTools) {
        Switch& added = *tools_.emplace_back(std::make_unique<Switch>(
            view.session, fmt::format("{} tool", each.name), std::nullopt, each.name,
            [&] { return rollTool(view.session) == each.tool; },
            [&](bool) { setRollTool(view.session, each.tool); }));
        added.setTooltip(fmt::format("{} ({})", hints[static_cast<std::size_t>(each.tool)], each.key));
        addAndMakeVisible(added);
    }
    fit_.onClick = [&view] { view.fit(); };
    for (Switch* option : {&hear_, &events_}) {
        option->restingColour = {};
        option->litColour = theme::outline;
    }
    for (Component* child : std::initializer_list<Component*>{&instrument_, &channel_, &edits_, &lanes_,
                                                              &fit_, &hear_, &events_})
        addAndMakeVisible(child);
}

void RollBar::resized() {
    constexpr int instrumentWidth = 184;
    constexpr int channelWidth = 104;
    auto area = getLocalBounds().reduced(theme::gap, theme::halfGap).withHeight(theme::controlHeight);
    const auto place = [&](Button& button, int width, int space) {
        area.removeFromLeft(space);
        button.setBounds(area.removeFromLeft(width));
    };
    for (const auto& tool : tools_)
        place(*tool, tool->idealWidth() - theme::gap, tool == tools_.front() ? 0 : 2);
    instrument_.setVisible(playsPrograms(*view_.session.track(view_.clip.ref().track).track));
    if (instrument_.isVisible())
        place(instrument_, instrumentWidth, 2 * theme::gap);
    place(channel_, channelWidth, instrument_.isVisible() ? theme::halfGap : 2 * theme::gap);
    place(edits_, edits_.idealWidth(), 2 * theme::gap);
    place(lanes_, lanes_.idealWidth(), theme::halfGap);
    place(fit_, fit_.idealWidth() - theme::gap, theme::halfGap);
    for (Switch* option : {&events_, &hear_})
        option->setBounds(area.removeFromRight(option->idealWidth()).withTrimmedLeft(theme::halfGap));
    remarksArea_ = area.reduced(2 * theme::gap, 0);
}

std::string RollBar::remarks() const {
    const Transform& transform = view_.clip.toProject();
    const Clip* clip = view_.clip.exists() ? findClip(view_.session.project(), view_.clip.ref()) : nullptr;
    std::vector<std::string> parts;
    if (clip && !clip->name.empty())
        parts.push_back(clip->name);
    if (clip && clip->mute)
        parts.emplace_back("Muted");
    if (clip && clip->midi() && clip->midi()->notation)
        parts.emplace_back("Typed as notation");
    if (transform.speed != 1)
        parts.push_back(fmt::format("Plays at ×{}", shortNumber(transform.speed)));
    if (transform.semitones() != 0 && !view_.clip.isDrums())
        parts.push_back(fmt::format("Sounds {} st {}", std::abs(transform.semitones()),
                                    transform.semitones() > 0 ? "higher" : "lower"));
    if (const std::size_t count = view_.clip.selection().size(); count > 1)
        parts.push_back(fmt::format("{} selected", count));
    return fmt::format("{}", fmt::join(parts, "  ·  "));
}

void RollBar::paint(juce::Graphics& g) {
    g.fillAll(theme::panel);
    fillBox(g, getLocalBounds().removeFromBottom(1), theme::seam);
    drawText(g, remarks(), remarksArea_, theme::caption, theme::dimText);
}

} // namespace stretto::ui
