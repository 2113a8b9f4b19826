#include "Ui/Arrangement/PointLane.h"

#include "Core/Changes.h"
#include "Ui/Controls/Buttons.h"

namespace stretto::ui {
namespace {

constexpr float laneMargin = 6;
constexpr float pointReach = 7;

} // namespace

PointLane::PointLane(Timeline& timeline, LaneRef lane, const Quantity& quantity,
                     std::function<double()> setting)
    : timeline_(timeline), lane_(std::move(lane)), quantity_(quantity), setting_(std::move(setting)) {
    setTitle(toJuce(quantity.spec.name) + " automation");
    setTooltip("Click to add a point. Double-click one to delete it, or right-click to choose its curve.");
    setWantsKeyboardFocus(true);
}

std::span<const AutomationPoint> PointLane::points() const {
    if (const AutomationLane* lane = findLane(*timeline_.session.track(lane_.track).track, lane_.target))
        return *lane->points;
    return {};
}

float PointLane::yOf(double value) const {
    return juce::jmap(static_cast<float>(quantity_.positionOf(value)),
                      static_cast<float>(getHeight()) - laneMargin, laneMargin);
}

juce::Point<float> PointLane::placeOf(const AutomationPoint& point) const {
    return {static_cast<float>(timeline_.axis.pixelOf(transform().toOuter(point.beat))), yOf(point.value)};
}

AutomationPoint PointLane::pointUnder(const juce::MouseEvent& event) const {
    const float position =
        juce::jmap(event.position.y, static_cast<float>(getHeight()) - laneMargin, laneMargin, 0.0f, 1.0f);
    // The default is where most curves start or end, so it draws a point that comes near.
    const bool isNearDefault =
        std::abs(event.position.y - yOf(quantity_.spec.defaultValue)) < 1.5f && !event.mods.isShiftDown();
    return {transform().toInner(timeline_.beatUnder(event)),
            isNearDefault ? quantity_.spec.defaultValue
                          : quantity_.roundValueAt(position, event.mods.isShiftDown()),
            quantity_.spec.isChoice() ? Curve::hold : Curve::linear};
}

std::optional<std::size_t> PointLane::indexNear(juce::Point<float> place) const {
    const std::span<const AutomationPoint> all = points();
    const auto distance = [&](const AutomationPoint& point) { return placeOf(point).getDistanceFrom(place); };
    const auto nearest = std::ranges::min_element(all, {}, distance);
    if (nearest == all.end() || distance(*nearest) > pointReach)
        return std::nullopt;
    return nearest - all.begin();
}

void PointLane::pointAtOnly(std::optional<std::size_t> index) {
    if (std::exchange(pointedAt_, index) != index)
        repaint();
}

void PointLane::mouseMove(const juce::MouseEvent& event) {
    pointAtOnly(indexNear(event.position));
}

void PointLane::mouseDown(const juce::MouseEvent& event) {
    Session& session = timeline_.session;
    session.selectTrack(lane_.track);
    pointAtOnly(indexNear(event.position));
    if (event.mods.isPopupMenu()) {
        const Beats beat = transform().toInner(timeline_.axis.beatAt(event.position.x));
        if (!points().empty())
            showContextMenu(
                pointMenu(pointedAt_.value_or(indexInForce(points(), beat, &AutomationPoint::beat))), *this);
        return;
    }
    if (event.getNumberOfClicks() > 1)
        return;
    gesture_ = session.newGesture();
    clickAddedPoint_ = !pointedAt_;
    if (pointedAt_)
        return;
    const AutomationPoint added = pointUnder(event);
    session.edit(
        "Add Point", [&](const Project& project) { return withPointAdded(project, lane_, added); }, gesture_);
    pointAtOnly(indexInForce(points(), std::max(Beats{0}, added.beat), &AutomationPoint::beat));
}

void PointLane::mouseDrag(const juce::MouseEvent& event) {
    if (event.mods.isPopupMenu() || !event.mouseWasDraggedSinceMouseDown() || !pointedAt_ ||
        *pointedAt_ >= points().size())
        return;
    AutomationPoint moved = pointUnder(event);
    moved.curve = points()[*pointedAt_].curve;
    timeline_.session.edit(
        clickAddedPoint_ ? "Add Point" : "Move Point",
        [&](const Project& project) { return withPoint(project, lane_, *pointedAt_, moved); }, gesture_);
}

void PointLane::mouseDoubleClick(const juce::MouseEvent& event) {
    if (pointedAt_ && !clickAddedPoint_ && !event.mods.isPopupMenu())
        removePoint(*pointedAt_);
}

void PointLane::removePoint(std::size_t index) {
    pointAtOnly({});
    timeline_.session.edit("Delete Point",
                           [&](const Project& project) { return withPointRemoved(project, lane_, index); });
}

juce::PopupMenu PointLane::pointMenu(std::size_t index) {
    constexpr std::array curves{std::pair{Curve::linear, "Linear"},
                                std::pair{Curve::exponential, "Exponential"},
                                std::pair{Curve::scurve, "S-Curve"}, std::pair{Curve::hold, "Hold"}};
    juce::PopupMenu menu;
    menu.addSectionHeader("Curve to the next point");
    for (const auto& [curve, name] : curves) {
        AutomationPoint changed = points()[index];
        const bool isCurrent = std::exchange(changed.curve, curve) == curve;
        menu.addItem(name, true, isCurrent, [this, index, changed] {
            timeline_.session.edit("Change Curve", [&](const Project& project) {
                return withPoint(project, lane_, index, changed);
            });
        });
    }
    menu.addSeparator();
    menu.addItem("Delete Point", [this, index] { removePoint(index); });
    return menu;
}

void PointLane::paint(juce::Graphics& g) {
    const juce::Colour ink = timeline_.session.track(lane_.track).colour;
    const juce::Rectangle<int> view = g.getClipBounds();
    const std::span<const AutomationPoint> all = points();
    if (all.empty()) {
        fillBox(g, view.withY(juce::roundToInt(yOf(setting_()))).withHeight(1), ink.withAlpha(0.5f));
        drawText(g, "Click to add a point", getLocalBounds().reduced(theme::gap), theme::caption,
                 theme::dimText, juce::Justification::bottomLeft);
        return;
    }

    const Transform placement = transform();
    const auto yAt = [&](int x) { return yOf(valueAt(all, placement.toInner(timeline_.axis.beatAt(x)))); };
    float before = yAt(view.getX());
    for (int x = view.getX(); x < view.getRight(); ++x) {
        const float y = yAt(x + 1);
        const int shadeTop = juce::roundToInt(y);
        fillBox(g, {x, shadeTop, 1, getHeight() - shadeTop}, ink.withAlpha(0.12f));
        g.setColour(ink);
        g.fillRect(static_cast<float>(x), std::min(y, before) - 0.75f, 1.0f, std::abs(y - before) + 1.5f);
        before = y;
    }
    paintPoints(g, ink);
}

void PointLane::paintPoints(juce::Graphics& g, juce::Colour ink) const {
    const auto paintDot = [&g](juce::Point<float> place, float size, juce::Colour colour) {
        g.setColour(colour);
        g.fillEllipse(juce::Rectangle(size, size).withCentre(place));
    };
    const std::span<const AutomationPoint> all = points();
    const juce::Rectangle<float> view = g.getClipBounds().toFloat().expanded(pointReach);
    const Beats first = transform().toInner(timeline_.axis.beatAt(view.getX()));
    for (std::size_t index = indexInForce(all, first, &AutomationPoint::beat); index < all.size(); ++index) {
        const juce::Point<float> place = placeOf(all[index]);
        if (place.x > view.getRight())
            break;
        if (index == 0 || place.getDistanceFrom(placeOf(all[index - 1])) >= 2)
            paintDot(place, 7, ink.brighter(0.3f));
    }
    if (!pointedAt_ || *pointedAt_ >= all.size())
        return;

    const juce::Point<float> place = placeOf(all[*pointedAt_]);
    const std::string value = quantity_.text(all[*pointedAt_].value);
    const auto tag = juce::Rectangle(textWidth(value, theme::caption) + theme::gap, 16)
                         .withPosition(place.toInt().translated(10, -8))
                         .constrainedWithin(getLocalBounds());
    paintDot(place, 9, theme::text);
    fillRounded(g, tag, theme::raised);
    drawText(g, value, tag, theme::caption, theme::text, juce::Justification::centred);
}

} // namespace stretto::ui
