#include "Ui/Arrangement/Rows.h"

#include "Model/LaneEdits.h"
#include "Model/Takes/Arming.h"
#include "Ui/Arrangement/HeaderDrag.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Recording/TakePainter.h"

namespace stretto::ui {
namespace {

constexpr int spineWidth = 4;
constexpr int spineStep = 8;
/// Deeper tracks are not indented any further, so their controls keep their room.
constexpr int maxSpines = 5;
constexpr int headerLine = theme::smallControlHeight;

} // namespace

Row::Row(Session& session, TrackId track) : Observer(session), track_(std::move(track)) {
    setOpaque(true);
    setWantsKeyboardFocus(true);
}

void Row::mouseDown(const juce::MouseEvent& event) {
    clickTrack(session(), track_, event.mods, *this);
}

juce::Rectangle<int> Row::headerArea() const {
    const int spines = std::clamp(session().track(track_).depth, 1, maxSpines);
    return juce::Rectangle(theme::headerWidth - theme::gap, getHeight() - 1)
        .withTrimmedLeft(spines * spineStep);
}

juce::Rectangle<int> Row::laneArea() const {
    return getLocalBounds().withTrimmedLeft(theme::headerWidth);
}

void Row::paintHeader(juce::Graphics& g, juce::Colour background) const {
    fillBox(g, {theme::headerWidth - 1, getHeight()}, background);
    fillBox(g, {theme::headerWidth - 1, 0, 1, getHeight()}, theme::seam);
    fillBox(g, getLocalBounds().removeFromBottom(1).withTrimmedLeft(headerArea().getX() - spineStep),
            theme::seam);
    const std::vector<juce::Colour> colours = session().outline().lineage(track_);
    int x = 0;
    for (const juce::Colour& colour :
         std::span(colours).last(std::min<std::size_t>(colours.size(), maxSpines))) {
        const bool isOwn = &colour == &colours.back();
        fillBox(g, {x, 0, spineWidth, getHeight() - (isOwn ? 1 : 0)}, colour);
        x += spineStep;
    }
}

TrackRow::TrackRow(Timeline& timeline, const TrackId& track)
    : Row(timeline.session, track),
      timeline_(timeline),
      fold_(session(), track),
      name_(session(), track),
      automation_("Automation lanes", Icon::automation, "",
                  [this] { return automationMenu(session(), trackId()); }),
      mute_(session(), track),
      solo_(session(), track),
      volume_(session(), bindVolume(session(), track), ValueControl::Style::bar),
      pan_(session(), bindPan(session(), track), ValueControl::Style::bar),
      speed_(session(), bindSpeed(session(), track), ValueControl::Style::field),
      pitch_(session(), bindPitch(session(), track), ValueControl::Style::field),
      meter_(session(), track),
      lane_(timeline, track) {
    for (Component* child :
         std::initializer_list<Component*>{&fold_, &name_, &automation_, &arm_, &mute_, &solo_, &volume_,
                                           &pan_, &speed_, &pitch_, &meter_, &lane_})
        addAndMakeVisible(child);
    automation_.restingColour = {};
    addChildComponent(frozen_);
    frozen_.litColour = theme::frost;
    frozen_.setLit(true);
    frozen_.onClick = [this] { unfreeze(session(), {trackId()}); };
    name_.addMouseListener(this, false);
    TrackRow::refresh();
}

void TrackRow::mouseDown(const juce::MouseEvent& event) {
    // A press on one of several selected tracks may be the start of carrying them all.
    if (!session().isSelected(trackId()) || event.mods.isPopupMenu() || event.mods.isAnyModifierKeyDown())
        Row::mouseDown(event);
    if (!event.mods.isPopupMenu())
        timeline_.dragging.begin(event, dragHeader(timeline_, timeline_.pointerOf(event), trackId()));
}

void TrackRow::refresh() {
    const ShownTrack& track = session().track(trackId());
    const bool isMaster = trackId() == masterId;
    const bool transforms = track->type == TrackType::metatrack && !isMaster;
    setTitle(toJuce(track->label()));
    fold_.setVisible(transforms);
    frozen_.setVisible(track->frozen.has_value());
    speed_.setVisible(transforms);
    pitch_.setVisible(transforms);
    pan_.setVisible(!transforms);
    arm_.setVisible(canBeArmed(*track.track));
    mute_.setVisible(!isMaster);
    solo_.setVisible(!isMaster);
    volume_.setTint(track.colour);
    pan_.setTint(track.colour);
    name_.setColour(juce::Label::textColourId,
                    track.isAudible || track.isInSource ? theme::text : theme::dimText);
    resized();
}

void TrackRow::tick() {
    if (isBeingRecorded(session(), trackId()))
        lane_.repaint();
}

void TrackRow::resized() {
    lane_.setBounds(laneArea());
    auto area = headerArea();
    meter_.setBounds(area.removeFromRight(7).reduced(0, 3));
    area.removeFromRight(theme::gap - 2);
    const int spacing = getHeight() >= theme::minRowHeight + theme::gap ? theme::halfGap : 1;
    area.removeFromTop(spacing + 2);

    auto top = area.removeFromTop(headerLine);
    fold_.setBounds(top.removeFromLeft(headerLine));
    for (Button* button : std::initializer_list<Button*>{&solo_, &mute_, &arm_, &automation_, &frozen_})
        if (button->isVisible())
            button->setBounds(top.removeFromRight(22).withTrimmedLeft(2));
    name_.setBounds(top);

    auto bottom = area.withTrimmedTop(spacing).removeFromTop(headerLine).withTrimmedLeft(2);
    for (ValueControl* control : {&pitch_, &speed_, &pan_})
        if (control->isVisible())
            control->setBounds(bottom.removeFromRight(control == &pan_ ? 44 : 52).withTrimmedLeft(2));
    volume_.setBounds(bottom);
}

void TrackRow::paint(juce::Graphics& g) {
    const ShownTrack& track = session().track(trackId());
    paintHeader(g, session().isSelected(trackId()) ? theme::raised : theme::panel);
    if (!fold_.isVisible())
        drawIcon(g, iconOf(trackId() == masterId ? TrackType::bus : track->type), fold_.getBounds(),
                 track.colour, 12);
}

AutomationRow::AutomationRow(Timeline& timeline, const TrackId& track, const AutomationTarget& target)
    : Row(timeline.session, track),
      title_((target.owner.empty() ? "" : target.owner + ": ") +
             std::string(target.binding.quantity.spec.name)),
      value_(session(), target.binding, ValueControl::Style::bar),
      remove_("Remove this lane and its points", Icon::close),
      lane_(timeline, {track, target.target}, target.binding.quantity, target.binding.read) {
    setTitle(toJuce(title_));
    remove_.restingColour = {};
    remove_.onClick = [this, lane = target.target] {
        session().edit("Remove Automation",
                       [&](const Project& project) { return withLaneRemoved(project, trackId(), lane); });
    };
    addAndMakeVisible(value_);
    addAndMakeVisible(remove_);
    addAndMakeVisible(lane_);
    AutomationRow::refresh();
}

void AutomationRow::refresh() {
    value_.setTint(session().track(trackId()).colour);
    resized();
}

void AutomationRow::resized() {
    lane_.setBounds(laneArea());
    auto area = headerArea().withTrimmedTop(theme::gap).withTrimmedRight(13).withTrimmedLeft(headerLine + 2);
    remove_.setBounds(area.removeFromTop(headerLine).removeFromRight(20));
    value_.setBounds(area.withTrimmedTop(theme::halfGap).removeFromTop(headerLine));
}

void AutomationRow::paint(juce::Graphics& g) {
    paintHeader(g, theme::panel);
    auto line = headerArea().withTrimmedTop(theme::gap).withHeight(headerLine).withRight(remove_.getX());
    drawIcon(g, Icon::automation, line.removeFromLeft(headerLine), theme::dimText, 12);
    drawText(g, title_, line.withTrimmedLeft(2), theme::body, theme::dimText);
}

} // namespace stretto::ui
