#include "Ui/Dock/ChainLink.h"

#include "Ui/Commands/ProcessorMenus.h"
#include "Ui/Controls/Bindings.h"

namespace stretto::ui {

PowerSwitch::PowerSwitch(Session& session, const TrackId& track, const std::string& processorId)
    : Switch(
          session, "On, or bypassed", Icon::power, "",
          [&session, track, processorId] {
              return !processorOf(*session.track(track).track, processorId).bypass;
          },
          [&session, processorId](bool on) { setBypass(session, processorId, !on); }) {
    restingColour = {};
    litColour = theme::raised.interpolatedWith(theme::signal, 0.3f);
}

ChainLink::ChainLink(Session& session, TrackId track, std::string processorId, Direction direction)
    : Observer(session),
      track_(std::move(track)),
      processorId_(std::move(processorId)),
      direction_(direction) {
    setTitle(toJuce(processorName(processor())));
}

const ProcessorSettings& ChainLink::processor() const {
    return processorOf(*session().track(track_).track, processorId_);
}

std::optional<int> ChainLink::placeInChain() const {
    const std::vector<ProcessorSettings>& chain = session().track(track_)->effects;
    const auto found = std::ranges::find(chain, processorId_, &ProcessorSettings::id);
    return found == chain.end() ? std::nullopt : std::optional(static_cast<int>(found - chain.begin()));
}

void ChainLink::mouseDown(const juce::MouseEvent& event) {
    if (event.mods.isPopupMenu())
        showContextMenu(processorMenu(session(), track_, processorId_), *this);
}

void ChainLink::mouseDrag(const juce::MouseEvent& event) {
    const std::optional<int> place = placeInChain();
    if (!place || event.mods.isPopupMenu() || !event.mouseWasDraggedSinceMouseDown())
        return;
    if (!isBeingDragged()) {
        gesture_ = session().newGesture();
        repaint();
    }
    const juce::Point<int> pointer = event.getEventRelativeTo(getParentComponent()).getPosition();
    if (auto* view = findParentComponentOfClass<juce::Viewport>()) {
        const juce::Point<int> inView = event.getEventRelativeTo(view).getPosition();
        view->autoScroll(inView.x, inView.y, theme::gap, 2 * theme::gap);
        beginDragAutoRepeat(50);
    }
    const auto isPassed = [&](const Component* sibling) {
        const auto* link = dynamic_cast<const ChainLink*>(sibling);
        const juce::Point<int> lead = pointer - sibling->getBounds().getCentre();
        return link != nullptr && link != this && link->placeInChain().has_value() &&
               (direction_ == Direction::across ? lead.x : lead.y) > 0;
    };
    const auto wanted =
        static_cast<int>(std::ranges::count_if(getParentComponent()->getChildren(), isPassed));
    if (wanted != *place)
        moveEffect(session(), track_, processorId_, wanted - *place, gesture_);
}

void ChainLink::mouseUp(const juce::MouseEvent&) {
    gesture_.clear();
    repaint();
}

void ChainLink::paintOverChildren(juce::Graphics& g) {
    if (isBeingDragged())
        outlineRounded(g, getLocalBounds(), theme::accent);
}

} // namespace stretto::ui
