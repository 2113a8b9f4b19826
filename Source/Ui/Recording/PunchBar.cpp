#include "Ui/Recording/PunchBar.h"

#include "Ui/Recording/RecordCommands.h"

namespace stretto::ui {
namespace {

constexpr int punchBarHeight = 4;
constexpr int punchBarTop = theme::rulerHeight - 1 - punchBarHeight;
constexpr int punchPostHeight = 8;

class PunchDrag : public Drag {
public:
    /// `anchor` is the end that stays.
    PunchDrag(Timeline& timeline, const Pointer& from, Beats anchor)
        : Drag(timeline, from), anchor_(anchor) {}

    void click() override { session().playback().seek(timeline().snapped(from().beat, from().keys)); }

    void moveTo(const Pointer& pointer) override {
        const Beats beat = timeline().snapped(pointer.beat, pointer.keys);
        if (beat != anchor_)
            edit("Set Punch", [&](Project project) {
                project.punch.span = {std::min(anchor_, beat), std::max(anchor_, beat)};
                project.punch.enabled = true;
                return project;
            });
    }

private:
    Beats anchor_;
};

} // namespace

void paintPunchBar(Canvas& canvas, const Timeline& timeline) {
    const Region& punch = timeline.session.project().punch;
    if (punch.span.empty())
        return;
    const Ink ink = punch.enabled ? theme::danger : theme::outline;
    const int left = timeline.axis.pixelOf(punch.span.start);
    const int right = timeline.axis.pixelOf(punch.span.end);
    canvas.fill({left, punchBarTop, right - left, punchBarHeight}, ink);
    for (const int x : {left, right - 1})
        canvas.fill({x, punchBarTop - punchPostHeight, 2, punchBarHeight + punchPostHeight}, ink);
}

std::optional<Beats> punchEndOpposite(const Timeline& timeline, juce::Point<int> point) {
    constexpr int reach = 5;
    const Interval<Beats> span = timeline.session.project().punch.span;
    if (span.empty() || point.y < punchBarTop - punchPostHeight)
        return std::nullopt;
    if (std::abs(point.x - timeline.axis.pixelOf(span.end)) <= reach)
        return span.start;
    return std::abs(point.x - timeline.axis.pixelOf(span.start)) <= reach ? std::optional(span.end)
                                                                          : std::nullopt;
}

std::unique_ptr<Drag> dragPunchBar(Timeline& timeline, const Pointer& pointer, juce::Point<int> point) {
    const std::optional<Beats> anchor = pointer.keys.isAltDown()
                                            ? timeline.snapped(pointer.beat, pointer.keys)
                                            : punchEndOpposite(timeline, point);
    return anchor ? std::make_unique<PunchDrag>(timeline, pointer, *anchor) : nullptr;
}

void addPunchItems(juce::PopupMenu& menu, Session& session, Beats beat) {
    menu.addItem("Punch", true, session.project().punch.isActive(),
                 [&session, beat] { togglePunch(session, beat); });
    menu.addItem("Punch In Here", [&session, beat] { punchAt(session, ClipEdge::start, beat); });
    menu.addItem("Punch Out Here", [&session, beat] { punchAt(session, ClipEdge::end, beat); });
}

} // namespace stretto::ui
