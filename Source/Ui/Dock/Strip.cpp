#include "Ui/Dock/Strip.h"

#include "Model/Takes/Arming.h"
#include "Ui/Commands/Outputs.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Dialogs/SettingsSheet.h"
#include "Ui/Dock/ChainLink.h"
#include "Ui/Dock/DockTab.h"
#include "Ui/Plugins/EditorWindows.h"

namespace stretto::ui {
namespace {

constexpr int stripHeadHeight = 30;
constexpr int ancestorBand = 4;
constexpr std::size_t maxAncestorBands = 2;
constexpr int slotPitch = theme::smallControlHeight + 2;

constexpr int minFaderRoom = 112;

/// Its effects and sends, and the button that adds more.
int slotCount(const Track& track) {
    return static_cast<int>(track.effects.size() + track.sends.size() + 1);
}

int mostSlots(const Outline& outline) {
    int most = 0;
    for (const ShownTrack& track : outline.tracks())
        most = std::max(most, slotCount(*track.track));
    return most;
}

/// An effect's name, which opens its editor, and its bypass.
class StripEffect : public ChainLink {
public:
    StripEffect(Session& session, const TrackId& track, const std::string& id)
        : ChainLink(session, track, id, Direction::down),
          power_(session, track, id),
          open_("Edit " + processorName(processor()), std::nullopt, processorName(processor())) {
        open_.restingColour = theme::beatLine;
        open_.litColour = theme::outline;
        open_.setTooltip(getTitle() + "\nClick to edit it, drag it along the chain, or right-click for more");
        open_.addMouseListener(this, false);
        StripEffect::refresh();
        open_.onClick = [this, &session, track] {
            if (isBeingDragged())
                return;
            session.selectTrack(track);
            if (session.editors != nullptr && session.editors->canOpen(processorId()))
                session.editors->open(track, processorId());
            else
                showDockTab(session, DockTab::effects);
        };
        addAndMakeVisible(power_);
        addAndMakeVisible(open_);
    }

private:
    void refresh() override {
        open_.setLit(!processor().bypass && !(processor().plugin && processor().plugin->disabled));
    }

    void resized() override {
        auto area = getLocalBounds();
        power_.setBounds(area.removeFromRight(16));
        open_.setBounds(area.withTrimmedRight(1));
    }

    PowerSwitch power_;
    Button open_;
};

/// A track's sound goes to the metatrack that holds it, so another output means another place in the tree.
std::unique_ptr<Button> makeParentChooser(Session& session, const TrackId& track) {
    return std::make_unique<Chooser>(
        session, "Output",
        [&session, track] { return session.outline().tracks()[session.track(track).parent]->label(); },
        [&session, track] {
            session.selectTrack(track);
            const std::vector<Command> commands = selectedTrackCommands(session);
            return std::ranges::find(commands, "Move Into", &Command::name)->submenu();
        });
}

std::unique_ptr<Button> makeDeviceButton(Session& session) {
    auto button = std::make_unique<Button>("Choose the sound device", std::nullopt, "Device…");
    button->onClick = [&session] { showAudioSettings(session, *session.dialogs); };
    return button;
}

} // namespace

Strip::Strip(Session& session, const TrackId& track)
    : Observer(session),
      track_(track),
      fold_(session, track),
      name_(session, track),
      add_("Add an effect or a send", Icon::plus, "", [this] { return addMenu(); }),
      pan_(session, bindPan(session, track), ValueControl::Style::bar),
      fader_(session, bindVolume(session, track), ValueControl::Style::fader),
      meter_(session, track),
      volume_(session, bindVolume(session, track), ValueControl::Style::field),
      mute_(session, track),
      solo_(session, track) {
    setOpaque(true);
    setWantsKeyboardFocus(true);
    for (Component* child : std::initializer_list<Component*>{&fold_, &name_, &slotView_, &pan_, &fader_,
                                                              &meter_, &volume_, &arm_, &mute_, &solo_})
        addAndMakeVisible(child);
    slotList_.addAndMakeVisible(add_);
    slotView_.setScrollBarThickness(6);
    slotView_.setInterceptsMouseClicks(false, true);
    add_.restingColour = theme::beatLine;
    name_.setFont(theme::strongCaption.font());
    name_.addMouseListener(this, false);
    Strip::refresh();
}

juce::PopupMenu Strip::addMenu() const {
    juce::PopupMenu menu = addEffectMenu(session(), track_);
    if (track_ != masterId) {
        menu.addSeparator();
        menu.addSubMenu("Send To", addSendMenu(session(), track_));
    }
    return menu;
}

void Strip::mouseDown(const juce::MouseEvent& event) {
    clickTrack(session(), track_, event.mods, *this);
}

void Strip::refresh() {
    const ShownTrack& track = session().track(track_);
    const bool isMaster = track_ == masterId;
    setTitle(toJuce(track->label()));
    fold_.setVisible(track->type == TrackType::metatrack && !isMaster);
    arm_.setVisible(canBeArmed(*track.track));
    solo_.setVisible(!isMaster);
    pan_.setTint(track.colour);
    fader_.setTint(track.colour);
    name_.setColour(juce::Label::textColourId, track.isAudible ? theme::text : theme::dimText);
    resized();
    if (const Look look{session().isSelected(track_), session().outline().lineage(track_)};
        std::exchange(look_, look) != look)
        repaint();
}

Button& Strip::output() {
    const bool isMaster = track_ == masterId;
    const bool choosesSynth = !isMaster && playsMidi(session(), track_);
    Button& control = output_.keep(choosesSynth ? "synth" : "sound", [&]() -> std::unique_ptr<Button> {
        if (choosesSynth)
            return std::make_unique<OutputChooser>(session(), track_);
        return isMaster ? makeDeviceButton(session()) : makeParentChooser(session(), track_);
    });
    control.restingColour = theme::well;
    output_.dropOthers();
    return control;
}

void Strip::resized() {
    auto area = getLocalBounds().withTrimmedRight(1).reduced(theme::halfGap, 0);
    auto head = area.removeFromTop(stripHeadHeight).removeFromBottom(20);
    if (fold_.isVisible())
        fold_.setBounds(head.removeFromLeft(16));
    name_.setBounds(head);

    area.removeFromBottom(theme::halfGap);
    output().setBounds(area.removeFromBottom(theme::smallControlHeight));
    volume_.setBounds(area.removeFromBottom(theme::smallControlHeight + 2).withTrimmedBottom(2));

    const juce::Rectangle<int> scaleBefore = meter_.getBounds();
    // The faders line up, and get whatever room the longest chain does not need.
    const int slots = std::clamp((area.getHeight() - minFaderRoom) / slotPitch, 2,
                                 std::max(2, mostSlots(session().outline())));
    slotView_.setBounds(area.removeFromTop(slots * slotPitch));
    pan_.setBounds(area.removeFromTop(theme::smallControlHeight + 2).withTrimmedTop(2));
    auto switches = area.removeFromRight(22).reduced(0, ValueControl::faderMargin - 1);
    for (Button* button : std::initializer_list<Button*>{&solo_, &mute_, &arm_})
        if (button->isVisible())
            button->setBounds(switches.removeFromBottom(22).reduced(0, 1));
    fader_.setBounds(area.removeFromLeft(30));
    meter_.setBounds(area.removeFromRight(18).withWidth(13).reduced(0, ValueControl::faderMargin));
    if (meter_.getBounds() != scaleBefore)
        repaint();
    layOutSlots();
}

void Strip::layOutSlots() {
    const Track& track = *session().track(track_).track;
    const int height = slotCount(track) * slotPitch;
    const int scrollBar = height > slotView_.getHeight() ? slotView_.getScrollBarThickness() : 0;
    slotList_.setSize(slotView_.getWidth() - scrollBar, height);

    auto area = slotList_.getLocalBounds();
    const auto place = [&](Component& slot) {
        slot.setBounds(area.removeFromTop(slotPitch).withTrimmedBottom(2));
    };
    for (const ProcessorSettings& processor : track.effects)
        place(slots_.keep("effect " + processor.id + '\n' + processorName(processor),
                          [&] { return std::make_unique<StripEffect>(session(), track_, processor.id); }));
    for (std::size_t send = 0; send < track.sends.size(); ++send)
        place(slots_.keep("send " + std::to_string(send),
                          [&] { return std::make_unique<SendControl>(session(), track_, send); }));
    place(add_);
    slots_.dropOthers();
}

void Strip::paint(juce::Graphics& g) {
    g.fillAll(look_.isSelected ? theme::raised : theme::panel);
    fillBox(g, getLocalBounds().removeFromRight(1), theme::seam);

    // A metatrack's band runs on over the strips of all that it holds.
    const std::vector<juce::Colour>& colours = look_.lineage;
    int y = 0;
    for (const juce::Colour& colour :
         std::span(colours).last(std::min(colours.size(), maxAncestorBands + 1))) {
        const bool endsHere = &colour == &colours.back() && !fold_.isVisible();
        fillBox(g, {0, y, getWidth() - (endsHere ? 1 : 0), ancestorBand - 1}, colour);
        y += ancestorBand;
    }
    paintScale(g);
}

void Strip::paintScale(juce::Graphics& g) const {
    constexpr int labelHeight = 12;
    const auto column = meter_.getBounds().withX(fader_.getRight() - 6).withRight(meter_.getX() - 2);
    int lastY = -labelHeight;
    for (const int decibels : {0, -6, -12, -24, -36, -48}) {
        const int y =
            column.getBottom() - juce::roundToInt(volumeQuantity.positionOf(decibels) * column.getHeight());
        if (y - lastY < labelHeight)
            continue;
        lastY = y;
        fillBox(g, {column.getRight() - 3, y - 1, 3, 1}, theme::outline);
        drawText(g, std::to_string(-decibels),
                 column.withTrimmedRight(6).withY(y - 6).withHeight(labelHeight + 1), theme::scaleMark,
                 theme::dimText, juce::Justification::centredRight);
    }
}

} // namespace stretto::ui
