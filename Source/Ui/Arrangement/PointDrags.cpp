#include "Ui/Arrangement/PointDrags.h"

#include "Core/Changes.h"
#include "Model/LaneEdits.h"

namespace stretto::ui {
namespace {

class PointLaneDrag : public Drag {
public:
    PointLaneDrag(PointLane& lane, const juce::MouseEvent& press)
        : Drag(lane.plot().timeline, lane.plot().timeline.pointerOf(press)),
          lane_(lane),
          top_(from().y - press.y) {}

    void click() override { addPointUnder(from()); }

protected:
    PointLane& lane() const { return lane_; }
    const LanePlot& plot() const { return lane_.plot(); }
    int top() const { return top_; }
    float yOf(const Pointer& pointer) const { return static_cast<float>(pointer.y - top_); }
    AutomationPoint pointUnder(const Pointer& pointer) const {
        return plot().pointAt(pointer.beat, yOf(pointer), pointer.keys);
    }

    void addPointUnder(const Pointer& pointer) {
        const AutomationPoint added = pointUnder(pointer);
        edit("Add Point",
             [&](const Project& project) { return withPointAdded(project, plot().lane, added); });
        const std::size_t index = indexInForce(plot().points(), added.beat, &AutomationPoint::beat);
        lane_.select({index});
        lane_.pointAt(index);
    }

private:
    PointLane& lane_;
    int top_;
};

class PointMove : public PointLaneDrag {
public:
    PointMove(PointLane& lane, const juce::MouseEvent& press, std::size_t index)
        : PointLaneDrag(lane, press),
          index_(index),
          grabbed_(plot().points()[index]),
          carried_(lane.selected().contains(index) ? lane.selected() : PointIndices{index}) {}

    void click() override {
        PointIndices indices =
            from().keys.isCommandDown() || from().keys.isShiftDown() ? lane().selected() : PointIndices{};
        if (indices.erase(index_) == 0)
            indices.insert(index_);
        lane().select(std::move(indices));
    }

    /// The others rise by as many pixels as the point that is held.
    void moveTo(const Pointer& pointer) override {
        const Transform& transform = plot().transform();
        const Beats distance = distanceFor(transform.toOuter(grabbed_.beat), pointer) * transform.speed;
        const auto fall = static_cast<float>(pointer.y - from().y);
        const auto newValue = [&](double value) {
            return fall == 0 ? value : plot().valueAt(plot().yOf(value) + fall, pointer.keys);
        };
        edit(carried_.size() == 1 ? "Move Point" : "Move Points", [&](const Project& project) {
            return withPointsMoved(project, plot().lane, carried_, distance, newValue);
        });
        lane().select(carried_);
    }

private:
    std::size_t index_;
    AutomationPoint grabbed_;
    PointIndices carried_;
};

class CurvePull : public PointLaneDrag {
public:
    using PointLaneDrag::PointLaneDrag;

    void moveTo(const Pointer& pointer) override { addPointUnder(pointer); }
};

class PointBand : public PointLaneDrag {
public:
    using PointLaneDrag::PointLaneDrag;

    void moveTo(const Pointer& pointer) override {
        band_ = {{static_cast<float>(timeline().axis.xOf(from().beat)), yOf(from())},
                 {pointer.x, yOf(pointer)}};
        PointIndices indices = plot().indicesIn(band_);
        indices.insert(kept_.begin(), kept_.end());
        lane().select(std::move(indices));
    }

    void paint(juce::Graphics& g) const override {
        const auto row = band_.withY(0).withHeight(theme::automationRowHeight);
        paintBand(g, band_.getIntersection(row).getSmallestIntegerContainer().translated(0, top()));
    }

private:
    PointIndices kept_ = from().keys.isShiftDown() ? lane().selected() : PointIndices{};
    juce::Rectangle<float> band_;
};

class LineStroke : public PointLaneDrag {
public:
    using PointLaneDrag::PointLaneDrag;

    void moveTo(const Pointer& pointer) override {
        LanePoints line{pointUnder(from()), pointUnder(pointer)};
        std::ranges::stable_sort(line, {}, &AutomationPoint::beat);
        edit("Draw Automation",
             [&](const Project& project) { return withPointsDrawn(project, plot().lane, line); });
        lane().pointAt(indexInForce(plot().points(), pointUnder(pointer).beat, &AutomationPoint::beat));
    }
};

class FreehandStroke : public PointLaneDrag {
public:
    using PointLaneDrag::PointLaneDrag;

    /// Going back over the stroke draws that part again.
    void moveTo(const Pointer& pointer) override {
        const AutomationPoint next = freePoint(pointer);
        const auto [first, last] = std::minmax({previous_.beat, next.beat});
        stroke_.erase(stroke_.lower_bound(first), stroke_.upper_bound(last));
        stroke_[previous_.beat] = previous_;
        stroke_[next.beat] = next;
        previous_ = next;

        LanePoints drawn;
        for (const auto& [beat, point] : stroke_)
            drawn.push_back(point);
        drawn = thinned(drawn, 1, [this](double value) { return plot().yOf(value); });
        edit("Draw Automation",
             [&](const Project& project) { return withPointsDrawn(project, plot().lane, drawn); });
    }

private:
    AutomationPoint freePoint(const Pointer& pointer) const {
        return plot().pointAt(pointer.beat, yOf(pointer), juce::ModifierKeys::shiftModifier);
    }

    AutomationPoint previous_ = freePoint(from());
    std::map<Beats, AutomationPoint> stroke_;
};

} // namespace

std::unique_ptr<Drag> dragInLane(PointLane& lane, const juce::MouseEvent& press) {
    if (press.mods.isAltDown())
        return std::make_unique<FreehandStroke>(lane, press);
    if (const std::optional<std::size_t> index = lane.plot().indexNear(press.position))
        return std::make_unique<PointMove>(lane, press, *index);
    if (press.mods.isCommandDown())
        return std::make_unique<LineStroke>(lane, press);
    if (lane.plot().isOnCurve(press.position))
        return std::make_unique<CurvePull>(lane, press);
    return std::make_unique<PointBand>(lane, press);
}

} // namespace stretto::ui
