#include "Ui/PianoRoll/PianoRoll.h"

#include "Ui/Commands/Commands.h"
#include "Ui/PianoRoll/RollSettings.h"

namespace stretto::ui {

PianoRoll::PianoRoll(Session& session) : Observer(session), view_(session), lastStatus_(session.status()) {
    setTitle("Piano roll");
    setOpaque(true);
    setWantsKeyboardFocus(true);
    for (Component* child : std::initializer_list<Component*>{&bar_, &ruler_, &keyboard_, &grid_, &lanes_,
                                                              &events_, &timeBar_, &keyBar_, &playheads_})
        addChildComponent(child);
    timeBar_.setAutoHide(false);
    keyBar_.setAutoHide(false);
    timeBar_.addListener(this);
    keyBar_.addListener(this);
    addMouseListener(&presses_, true);
    view_.changed = [this] { showView(); };
    view_.takeEditMenu = [this] { takeEditMenu(); };
    PianoRoll::refresh();
}

PianoRoll::~PianoRoll() {
    removeMouseListener(&presses_);
}

/// The clip is selected too, so that the playhead no longer takes it away.
void PianoRoll::takeEditMenu() {
    if (view_.clip.exists() && !session().selectedClip() && !view_.clip.isOutdated())
        session().selectClip(view_.clip.ref());
    session().dockEditor = view_.clip.hasTrack() ? &editor_ : nullptr;
}

void PianoRoll::refresh() {
    ShownClip& clip = view_.clip;
    clip.follow();
    if (!clip.hasTrack() && session().dockEditor == &editor_)
        session().dockEditor = nullptr;
    // What looks selected is what the Edit menu would act on.
    if (session().dockEditor != &editor_ && !clip.selection().empty())
        clip.select({});
    for (Component* child : getChildren())
        child->setVisible(clip.hasTrack() && (child != &events_ || eventListOption().isOn(session())));
    resized();

    const Subject subject{
        clip.ref(),
        clip.isDrums(),
        {clip.toProject().toOuter(clip.window().start), clip.toProject().toOuter(clip.window().end)}};
    const std::optional<Subject> last = std::exchange(subject_, subject);
    const bool hasJumped = last && !last->heard.empty() && !subject.heard.empty() &&
                           last->heard.intersection(subject.heard).empty();
    if (!last || last->clip != subject.clip || last->isDrums != subject.isDrums || hasJumped)
        view_.fit();
}

void PianoRoll::resized() {
    auto area = getLocalBounds();
    bar_.setBounds(area.removeFromTop(theme::dockTabHeight + 1));
    bar_.resized();
    if (events_.isVisible())
        events_.setBounds(area.removeFromRight(theme::eventListWidth));
    const auto side = area.removeFromRight(theme::scrollBarSize);
    ruler_.setBounds(area.removeFromTop(theme::controlHeight).withTrimmedLeft(theme::keyboardWidth));
    timeBar_.setBounds(area.removeFromBottom(theme::scrollBarSize).withTrimmedLeft(theme::keyboardWidth));
    lanes_.setBounds(area.removeFromBottom(std::min(lanes_.update(), area.getHeight() / 2)));
    keyboard_.setBounds(area.removeFromLeft(theme::keyboardWidth));
    grid_.setBounds(area);
    keyBar_.setBounds(side.withY(area.getY()).withHeight(area.getHeight()));
    playheads_.setBounds(ruler_.getBounds().withBottom(timeBar_.getY()));
    view_.setSize(area.getWidth(), area.getHeight());
}

void PianoRoll::showView() {
    const KeyAxis& keys = view_.keys();
    timeBar_.setRangeLimits(view_.timeRange(), juce::dontSendNotification);
    timeBar_.setCurrentRange(view_.axis().scroll, grid_.getWidth(), juce::dontSendNotification);
    keyBar_.setRangeLimits(0, midiKeys * keys.rowHeight(), juce::dontSendNotification);
    keyBar_.setCurrentRange(keys.scroll, grid_.getHeight(), juce::dontSendNotification);
    if (events_.isVisible())
        events_.update();
    playheads_.update();
    repaint();
}

void PianoRoll::scrollBarMoved(juce::ScrollBar* bar, double start) {
    if (bar == &timeBar_)
        view_.scrollBy(start - view_.axis().scroll, 0);
    else
        view_.scrollBy(0, start - view_.keys().scroll);
}

bool PianoRoll::keyPressed(const juce::KeyPress& key) {
    const bool isLarger =
        key == keystroke('=', ctrl) || key == keystroke('+', ctrl) || key == keystroke('+', ctrl | shift);
    if (!view_.clip.hasTrack())
        return false;
    if (key == juce::KeyPress::escapeKey) {
        if (const auto cancel = view_.cancelDrag)
            cancel();
        else
            view_.clip.select({});
        showView();
    } else if (key == keystroke('z')) {
        view_.fit();
    } else if (isLarger || key == keystroke('-', ctrl)) {
        view_.zoomTime(isLarger ? 1.5 : 1 / 1.5, grid_.getWidth() / 2.0);
    } else if (key == keystroke('h') || key == keystroke('h', shift)) {
        view_.zoomKeys(key == keystroke('h') ? 1.3 : 1 / 1.3, grid_.getHeight() / 2.0);
    } else {
        return false;
    }
    return true;
}

void PianoRoll::tick() {
    if (view_.clip.isOutdated())
        refresh();
    followPlayhead();
    playheads_.update();
}

/// Page by page, while the playhead is in the clip. Someone who has scrolled away from it is left there,
/// until it jumps or is started again.
void PianoRoll::followPlayhead() {
    const EngineStatus& status = session().status();
    const EngineStatus last = std::exchange(lastStatus_, status);
    const auto isInView = [this](Beats heard) {
        return view_.bounds().getHorizontalRange().contains(view_.axis().pixelOf(heard));
    };
    if (status.position == last.position || isInView(status.position) || view_.cancelDrag ||
        session().layout("follow", 1) == 0 || !view_.clip.window().contains(view_.playhead()))
        return;
    const bool hasEntered = !view_.clip.window().contains(view_.clip.toProject().toInner(last.position));
    if (!status.playing || !last.playing || isInView(last.position) || hasEntered)
        view_.scrollBy(view_.axis().xOf(status.position) - theme::gap, 0);
}

void PianoRoll::paint(juce::Graphics& g) {
    if (view_.clip.hasTrack()) {
        g.fillAll(theme::panel);
        return;
    }
    g.fillAll(theme::well);
    const bool hasMidi = std::ranges::any_of(
        session().outline().tracks(), [](const ShownTrack& track) { return track->type == TrackType::midi; });
    drawText(g,
             hasMidi ? "Select a MIDI track or clip to edit its notes"
                     : "Add a MIDI track (Ctrl+Shift+T), and draw its notes here",
             getLocalBounds(), theme::body, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
