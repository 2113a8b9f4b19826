#include "Ui/Arrangement/PointLane.h"

#include "Core/Changes.h"
#include "Ui/Arrangement/PointDrags.h"
#include "Ui/Clipboard.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Controls/Buttons.h"

namespace stretto::ui {
namespace {

PointIndices indicesFrom(std::size_t first, std::size_t count) {
    PointIndices indices;
    for (std::size_t index = first; index < first + count; ++index)
        indices.insert(indices.end(), index);
    return indices;
}

} // namespace

PointLane::PointLane(Timeline& timeline, LaneRef lane, const Quantity& quantity,
                     std::function<double()> setting)
    : plot_{timeline, std::move(lane), quantity}, setting_(std::move(setting)) {
    setTitle(toJuce(quantity.spec.name) + " automation");
    setTooltip("Click to add a point, and double-click to delete it. Drag to select several.\n"
               "Ctrl-drag draws a line, and Alt-drag draws freehand. Right-click chooses a curve.");
    setOpaque(true);
    setWantsKeyboardFocus(true);
}

PointLane::~PointLane() {
    if (session().dockEditor == this)
        session().dockEditor = nullptr;
}

PointIndices PointLane::selected() const {
    return session().dockEditor == this && plot_.points().size() == countWhenSelected_ ? selected_
                                                                                       : PointIndices{};
}

void PointLane::select(PointIndices indices) {
    session().dockEditor = this;
    countWhenSelected_ = plot_.points().size();
    indices.erase(indices.lower_bound(countWhenSelected_), indices.end());
    selected_ = std::move(indices);
    repaint();
}

void PointLane::pointAt(std::optional<std::size_t> index) {
    if (std::exchange(pointedAt_, index) != index)
        repaint();
}

void PointLane::mouseMove(const juce::MouseEvent& event) {
    using Cursor = juce::MouseCursor;
    pointAt(plot_.indexNear(event.position));
    if (event.mods.isAltDown() || (event.mods.isCommandDown() && !pointedAt_))
        setMouseCursor(Cursor::CrosshairCursor);
    else
        setMouseCursor(pointedAt_ || plot_.isOnCurve(event.position) ? Cursor::UpDownLeftRightResizeCursor
                                                                     : Cursor::NormalCursor);
}

void PointLane::mouseDown(const juce::MouseEvent& event) {
    session().selectTrack(plot_.lane.track);
    select(selected());
    pointAt(plot_.indexNear(event.position));
    if (event.mods.isPopupMenu()) {
        const Beats beat = plot_.transform().toInner(plot_.timeline.axis.beatAt(event.position.x));
        juce::PopupMenu menu;
        if (!plot_.points().empty())
            menu = pointMenu(pointedAt_.value_or(indexInForce(plot_.points(), beat, &AutomationPoint::beat)));
        menu.addSeparator();
        addCommands(menu, editingCommands(session()));
        showContextMenu(menu, *this);
    } else if (event.getNumberOfClicks() == 1) {
        wasFirstClickOnPoint_ = pointedAt_.has_value();
        plot_.timeline.dragging.begin(event, dragInLane(*this, event));
    }
}

void PointLane::mouseDoubleClick(const juce::MouseEvent& event) {
    if (pointedAt_ && wasFirstClickOnPoint_ && !event.mods.isPopupMenu())
        removePoints({*pointedAt_});
}

void PointLane::removePoints(const PointIndices& indices) {
    session().edit(indices.size() == 1 ? "Delete Point" : "Delete Points",
                   [&](const Project& project) { return withPointsRemoved(project, plot_.lane, indices); });
    pointAt({});
    select({});
}

juce::PopupMenu PointLane::pointMenu(std::size_t index) {
    constexpr std::array curves{std::pair{Curve::linear, "Linear"},
                                std::pair{Curve::exponential, "Exponential"},
                                std::pair{Curve::scurve, "S-Curve"}, std::pair{Curve::hold, "Hold"}};
    if (!selected().contains(index))
        select({index});
    juce::PopupMenu menu;
    menu.addSectionHeader("Curve to the next point");
    for (const auto& [curve, name] : curves)
        menu.addItem(name, true, plot_.points()[index].curve == curve, [this, chosen = curve] {
            session().edit("Change Curve", [&](const Project& project) {
                return withPointsCurved(project, plot_.lane, selected(), chosen);
            });
        });
    return menu;
}

LanePoints PointLane::selectedShape() const {
    LanePoints shape;
    const PointIndices indices = selected();
    for (const std::size_t index : indices) {
        AutomationPoint& point = shape.emplace_back(plot_.points()[index]);
        point.beat = (point.beat - plot_.points()[*indices.begin()].beat) / plot_.transform().speed;
    }
    return shape;
}

/// `start` is the lane's own beat.
void PointLane::insertShape(std::string name, LanePoints shape, Beats start) {
    const ParameterSpec& spec = plot_.quantity.spec;
    for (AutomationPoint& point : shape) {
        point.beat = start + point.beat * plot_.transform().speed;
        point.value = std::clamp(point.value, spec.min, spec.max);
    }
    session().edit(std::move(name),
                   [&](const Project& project) { return withPointsDrawn(project, plot_.lane, shape); });
    const std::size_t end = indexInForce(plot_.points(), shape.back().beat, &AutomationPoint::beat) + 1;
    select(indicesFrom(end - std::min(end, shape.size()), shape.size()));
}

bool PointLane::canDo(Action action) const {
    if (action == Action::paste)
        return session().clipboard && !session().clipboard->points.empty();
    if (action == Action::duplicate)
        return selected().size() > 1;
    return action == Action::selectAll ? !plot_.points().empty() : !selected().empty();
}

void PointLane::perform(Action action) {
    if (!canDo(action))
        return;
    if (action == Action::cut || action == Action::copy)
        session().clipboard = std::make_shared<Clipboard>(Clipboard{.points = selectedShape()});
    if (action == Action::cut || action == Action::remove) {
        removePoints(selected());
    } else if (action == Action::paste) {
        insertShape("Paste Points", session().clipboard->points,
                    std::max(Beats{0}, plot_.transform().toInner(beatOfPlayhead(session()))));
    } else if (action == Action::duplicate) {
        // The copy starts on the last point's beat, and that point stays.
        LanePoints shape = selectedShape();
        const AutomationPoint last = plot_.points()[*selected().rbegin()];
        shape.insert(shape.begin(), {Beats{0}, last.value, last.curve});
        insertShape("Duplicate Points", std::move(shape), last.beat);
        selected_.erase(selected_.begin());
    } else if (action == Action::selectAll) {
        select(indicesFrom(0, plot_.points().size()));
    }
}

void PointLane::paint(juce::Graphics& g) {
    Timeline& timeline = plot_.timeline;
    const juce::Colour colour = session().track(plot_.lane.track).colour;
    Canvas canvas(g, timeline.lettering, theme::well);
    timeline.paintBackdrop(canvas);
    timeline.paintGuides(canvas);
    if (plot_.points().empty()) {
        canvas.fill(canvas.view().withY(juce::roundToInt(plot_.yOf(setting_()))).withHeight(1),
                    colour.withAlpha(0.5f));
        canvas.write("Click to add a point, or Ctrl-drag to draw a fade", theme::caption,
                     getLocalBounds().reduced(theme::gap, theme::halfGap).removeFromBottom(16),
                     theme::dimText);
    } else {
        plot_.paintCurve(canvas, colour);
        plot_.paintPoints(canvas, colour, selected());
    }
    if (pointedAt_ && *pointedAt_ < plot_.points().size())
        plot_.paintTag(canvas, plot_.points()[*pointedAt_]);
    canvas.fill(getLocalBounds().removeFromBottom(1), theme::seam);
    canvas.show();
}

} // namespace stretto::ui
