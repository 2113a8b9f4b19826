#include "Ui/PianoRoll/LaneStack.h"

#include "Ui/Controls/Buttons.h"
#include "Ui/PianoRoll/RollSettings.h"
#include "Ui/PianoRoll/ValueLane.h"

#include <set>

namespace stretto::ui {
namespace {

class ValueLaneRow : public juce::Component {
public:
    ValueLaneRow(RollView& view, LaneKind kind)
        : lane_(view, kind), close_(fmt::format("Hide the {} lane", kind.name()), Icon::close) {
        close_.restingColour = {};
        close_.onClick = [&session = view.session, kind] { laneOption(kind).toggle(session); };
        addAndMakeVisible(lane_);
        addAndMakeVisible(close_);
    }

private:
    void resized() override {
        auto area = getLocalBounds().withTrimmedTop(1);
        close_.setBounds(area.removeFromLeft(theme::keyboardWidth)
                             .reduced(2)
                             .removeFromRight(theme::smallControlHeight)
                             .withHeight(theme::smallControlHeight));
        lane_.setBounds(area);
    }

    void paint(juce::Graphics& g) override {
        fillBox(g, getLocalBounds().withHeight(1), theme::seam);
        fillBox(g, {lane_.getX() - 1, 0, 1, getHeight()}, theme::seam);
        drawText(g, lane_.kind().name(), close_.getBounds().withLeft(theme::gap).withRight(close_.getX()),
                 theme::caption, theme::text);
    }

    ValueLane lane_;
    Button close_;
};

std::set<LaneKind> lanesUsedBy(const Track& track) {
    std::set<LaneKind> used;
    for (const Clip& clip : track.clips)
        for (const SequenceEvent& event :
             clip.midi() ? std::span(clip.midi()->sequence->events) : std::span<const SequenceEvent>()) {
            const MidiKind kind = event.message->kind();
            used.insert({kind, kind == MidiKind::controller ? event.message->data1() : 0});
        }
    return used;
}

} // namespace

juce::PopupMenu valueLaneMenu(Session& session) {
    constexpr std::array usual{cc::modulation, cc::volume, cc::pan, cc::expression, cc::sustain};
    constexpr int controllersInMenu = 20;
    const std::set<LaneKind> used = lanesUsedBy(*session.track(session.selectedTrack()).track);
    juce::PopupMenu menu;
    std::map<int, juce::PopupMenu> byNumber;
    for (const LaneKind lane : everyLaneKind()) {
        const RollOption option = laneOption(lane);
        juce::PopupMenu::Item item(toJuce(lane.name()));
        item.setTicked(option.isOn(session)).setAction([&session, option] { option.toggle(session); });
        const bool isController = lane.kind == MidiKind::controller;
        if (isController) {
            item.shortcutKeyDescription = "CC " + juce::String(lane.controller);
            byNumber[lane.controller / controllersInMenu * controllersInMenu].addItem(item);
        }
        if (used.contains(lane))
            item.shortcutKeyDescription = "In use";
        if (!isController || item.isTicked || used.contains(lane) ||
            std::ranges::count(usual, lane.controller) > 0)
            menu.addItem(item);
    }
    menu.addSeparator();
    for (const auto& [first, controllers] : byNumber)
        menu.addSubMenu(fmt::format("CC {} to {}", first, first + controllersInMenu - 1), controllers);
    return menu;
}

LaneStack::LaneStack(RollView& view) : view_(view) {
    setTitle("Lanes");
}

int LaneStack::update() {
    shown_.clear();
    for (const LaneKind lane : everyLaneKind())
        if (const RollOption option = laneOption(lane); option.isOn(view_.session))
            shown_.push_back(
                &rows_.keep(option.key, [&] { return std::make_unique<ValueLaneRow>(view_, lane); }));
    rows_.dropOthers();
    resized();
    return static_cast<int>(shown_.size()) * theme::valueLaneHeight;
}

void LaneStack::resized() {
    auto area = getLocalBounds();
    for (auto left = static_cast<int>(shown_.size()); juce::Component * row : shown_)
        row->setBounds(area.removeFromTop(area.getHeight() / left--));
}

} // namespace stretto::ui
