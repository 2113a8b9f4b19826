#include "Ui/Arrangement/Dragging.h"

#include "Model/Metatracks/Thawing.h"
#include "Ui/Arrangement/Timeline.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

/// A press that strays no further than this is a click.
constexpr int clickSlack = 3;

} // namespace

Drag::Drag(Timeline& timeline, const Pointer& from)
    : timeline_(timeline),
      from_(from),
      gesture_(session().newGesture()),
      before_(session().project()),
      latest_(before_),
      selectedBefore_(session().selectedClips()) {}

Session& Drag::session() const {
    return timeline_.session;
}

Beats Drag::distanceFor(Beats beat, const Pointer& pointer) const {
    const Beats distance = pointer.beat - from_.beat;
    if (std::abs(distance.value) * timeline_.axis.pixelsPerBeat <= clickSlack && !pointer.keys.isShiftDown())
        return Beats{0};
    return timeline_.snapped(beat + distance, pointer.keys) - beat;
}

/// Once the document has thawed a track, it would take that track's freeze from before() for a new one.
Project Drag::withFreezesKeptTrue(Project edited) const {
    Warnings toldAlready;
    return latest_ == before_ ? edited : withStaleFreezesThawed(before_, std::move(edited), toldAlready);
}

void Drag::edit(std::string name, const std::function<Project(const Project&)>& change) {
    session().edit(
        std::move(name), [&](const Project&) { return withFreezesKeptTrue(change(before_)); }, gesture_);
    latest_ = session().project();
}

void Drag::editClips(std::string name, const std::function<EditedClips(const Project&)>& change) {
    const auto step = [&](const Project&) {
        const EditedClips edited = change(before_);
        return EditedClips{withFreezesKeptTrue(edited.project), edited.clips};
    };
    editAndSelect(session(), std::move(name), step, gesture_);
    latest_ = session().project();
}

void Drag::cancel() {
    editClips({}, [this](const Project& project) { return EditedClips{project, selectedBefore_}; });
}

void Dragging::begin(const juce::MouseEvent& press, std::unique_ptr<Drag> drag) {
    drag_ = std::move(drag);
    source_ = press.eventComponent;
    hasMoved_ = false;
}

void Dragging::cancel() {
    if (isUnderWay())
        drag_->cancel();
    drag_.reset();
    timeline_.repaint();
}

juce::Point<int> Dragging::scrollWanted() const {
    if (!isUnderWay())
        return {};
    const juce::Point<int> scroll = scrollToward(place_.roundToInt(), timeline_.lanes());
    return {drag_->scrollsTime ? scroll.x : 0, drag_->scrollsRows ? scroll.y : 0};
}

void Dragging::follow() {
    if (!isUnderWay())
        return;
    drag_->moveTo(timeline_.pointerAt(place_, keys_));
    timeline_.repaint();
}

void Dragging::paint(juce::Graphics& g) const {
    if (isUnderWay())
        drag_->paint(g);
}

/// It comes after the component's own, so whatever was pressed now has the Edit menu.
void Dragging::mouseDown(const juce::MouseEvent& event) {
    timeline_.session.dockEditor = dynamic_cast<Editor*>(event.eventComponent);
    if (source_ != event.eventComponent)
        drag_.reset();
}

void Dragging::mouseDrag(const juce::MouseEvent& event) {
    // By distance alone: JUCE also takes a slow click for a drag.
    hasMoved_ = hasMoved_ || event.getDistanceFromDragStart() > clickSlack;
    place_ = event.getEventRelativeTo(&timeline_.sheet).position;
    keys_ = event.mods;
    follow();
}

void Dragging::mouseUp(const juce::MouseEvent&) {
    const bool wasAlive = isAlive();
    const std::unique_ptr<Drag> drag = std::move(drag_);
    if (!wasAlive)
        return;
    if (hasMoved_)
        drag->drop();
    else
        drag->click();
    timeline_.repaint();
}

juce::Point<int> scrollToward(juce::Point<int> place, juce::Rectangle<int> calm) {
    constexpr int slowest = 4;
    constexpr int fastest = 64;
    const auto speed = [=](int beyond) {
        return beyond == 0 ? 0
                           : std::clamp(beyond / 2 + (beyond < 0 ? -slowest : slowest), -fastest, fastest);
    };
    const juce::Point<int> beyond = place - calm.getConstrainedPoint(place);
    return {speed(beyond.x), speed(beyond.y)};
}

void paintBand(juce::Graphics& g, juce::Rectangle<int> band) {
    band = band.getIntersection(g.getClipBounds().expanded(1)).getIntersection(band.withLeft(0));
    fillBox(g, band, theme::accent.withAlpha(0.1f));
    g.setColour(theme::accent);
    g.drawRect(band);
}

} // namespace stretto::ui
