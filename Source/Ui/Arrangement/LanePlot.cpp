#include "Ui/Arrangement/LanePlot.h"

#include "Model/LaneEdits.h"

namespace stretto::ui {
namespace {

constexpr float plotTop = 6;
constexpr float plotBottom = theme::automationRowHeight - plotTop;

void paintDot(Canvas& canvas, juce::Point<float> place, int size, Ink ink) {
    canvas.fillRounded(juce::Rectangle(size, size).withCentre(place.roundToInt()), ink,
                       static_cast<float>(size));
}

} // namespace

std::span<const AutomationPoint> LanePlot::points() const {
    if (const AutomationLane* found = findLane(*timeline.session.track(lane.track).track, lane.target))
        return *found->points;
    return {};
}

float LanePlot::yOf(double value) const {
    return juce::jmap(static_cast<float>(quantity.positionOf(value)), plotBottom, plotTop);
}

double LanePlot::valueAt(float y, juce::ModifierKeys keys) const {
    if (std::abs(y - yOf(quantity.spec.defaultValue)) < 1.5f && !keys.isShiftDown())
        return quantity.spec.defaultValue;
    return quantity.roundValueAt(juce::jmap(y, plotBottom, plotTop, 0.0f, 1.0f), keys.isShiftDown());
}

juce::Point<float> LanePlot::placeOf(const AutomationPoint& point) const {
    return {static_cast<float>(timeline.axis.pixelOf(transform().toOuter(point.beat))), yOf(point.value)};
}

AutomationPoint LanePlot::pointAt(Beats beat, float y, juce::ModifierKeys keys) const {
    return {std::max(Beats{0}, transform().toInner(timeline.snapped(beat, keys))), valueAt(y, keys),
            quantity.spec.isChoice() ? Curve::hold : Curve::linear};
}

PointIndices LanePlot::indicesIn(juce::Rectangle<float> area) const {
    const std::span<const AutomationPoint> all = points();
    const auto firstFrom = [&](float x) {
        const Beats beat = transform().toInner(timeline.axis.beatAt(x));
        return static_cast<std::size_t>(std::ranges::lower_bound(all, beat, {}, &AutomationPoint::beat) -
                                        all.begin());
    };
    PointIndices indices;
    for (std::size_t index = firstFrom(area.getX() - 1), end = firstFrom(area.getRight() + 1); index < end;
         ++index)
        if (const float y = yOf(all[index].value); y >= area.getY() && y <= area.getBottom())
            indices.insert(indices.end(), index);
    return indices;
}

std::optional<std::size_t> LanePlot::indexNear(juce::Point<float> place) const {
    const PointIndices near = indicesIn(juce::Rectangle(2 * reach, 2 * reach).withCentre(place));
    if (near.empty())
        return std::nullopt;
    return std::ranges::min(
        near, {}, [&](std::size_t index) { return placeOf(points()[index]).getDistanceFrom(place); });
}

bool LanePlot::isOnCurve(juce::Point<float> place) const {
    const Beats beat = transform().toInner(timeline.axis.beatAt(place.x));
    return !points().empty() && std::abs(yOf(stretto::valueAt(points(), beat)) - place.y) < reach / 2;
}

void LanePlot::paintCurve(Canvas& canvas, juce::Colour colour) const {
    const std::span<const AutomationPoint> all = points();
    const Transform placement = transform();
    const TimeAxis axis = canvas.fine(timeline.axis);
    const float scale = canvas.scale();
    const auto yAt = [&](int x) {
        return scale * yOf(stretto::valueAt(all, placement.toInner(axis.beatAt(x))));
    };
    const Ink line = colour;
    float before = yAt(canvas.fineView().getX());
    for (int x = canvas.fineView().getX(); x < canvas.fineView().getRight(); ++x) {
        const float y = yAt(x + 1);
        canvas.strokeFine(x, y, scale * theme::automationRowHeight, line.faded(0.12f));
        canvas.strokeFine(x, std::min(y, before) - 0.75f * scale, std::max(y, before) + 0.75f * scale, line);
        before = y;
    }
}

void LanePlot::paintPoints(Canvas& canvas, juce::Colour colour, const PointIndices& selected) const {
    const std::span<const AutomationPoint> all = points();
    const Transform placement = transform();
    const auto firstFrom = [&](float x) {
        return std::ranges::lower_bound(all, placement.toInner(timeline.axis.beatAt(x)), {},
                                        &AutomationPoint::beat);
    };
    const auto view = canvas.view().toFloat().expanded(reach);
    const Ink ink = colour.brighter(0.3f);
    for (auto point = firstFrom(view.getX()), end = firstFrom(view.getRight()); point < end;) {
        const juce::Point<float> place = placeOf(*point);
        // Of a crowd in one column of pixels, the first and the last stand for all.
        const auto next = std::max(point + 1, firstFrom(place.x + 0.5f));
        for (const auto& shown : {point, next - 1})
            paintDot(canvas, placeOf(*shown), 7, selected.contains(shown - all.begin()) ? theme::text : ink);
        point = next;
    }
}

void LanePlot::paintTag(Canvas& canvas, const AutomationPoint& point) const {
    const juce::Point<float> place = placeOf(point);
    const std::string value = quantity.text(point.value);
    const auto tag = juce::Rectangle(canvas.write(value, theme::caption, {}, theme::text) + theme::gap, 16)
                         .withPosition(place.toInt().translated(10, -8))
                         .constrainedWithin({timeline.sheet.getWidth(), theme::automationRowHeight});
    paintDot(canvas, place, 9, theme::text);
    canvas.fillRounded(tag, theme::raised, theme::corner);
    canvas.write(value, theme::caption, tag.withTrimmedLeft(theme::halfGap), theme::text);
}

} // namespace stretto::ui
