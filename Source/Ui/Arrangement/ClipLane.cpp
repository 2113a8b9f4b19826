#include "Ui/Arrangement/ClipLane.h"

#include "Ui/Arrangement/ClipPainter.h"
#include "Ui/Arrangement/SnapChooser.h"
#include "Ui/Arrangement/TimelineCommands.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/Recording/TakePainter.h"

namespace stretto::ui {
namespace {

using GripAction = ClipGrip::Action;

ClipGrip gripOn(const ClipBox& box, const ClipRef& clip, bool stretches, juce::Point<int> point) {
    constexpr int handleSlack = 3;
    const int reach = std::min(6, box.bounds.getWidth() / 4);
    if (box.span.empty() || reach < 3)
        return {clip, box.span};
    for (const ClipEdge edge : {ClipEdge::start, ClipEdge::end})
        if (box.hasHandles && !stretches && box.fadeHandle(edge).expanded(handleSlack).contains(point))
            return {clip, box.span, GripAction::fade, edge};
    if (!box.gainHandle.isEmpty() &&
        box.gainHandle.expanded(handleSlack).withTop(box.content.getY()).contains(point))
        return {clip, box.span, GripAction::gain};
    const GripAction atEdge = stretches ? GripAction::stretch : GripAction::trim;
    if (point.x < box.bounds.getX() + reach)
        return {clip, box.span, atEdge, ClipEdge::start};
    if (point.x >= box.bounds.getRight() - reach)
        return {clip, box.span, atEdge, ClipEdge::end};
    return {clip, box.span};
}

juce::MouseCursor cursorFor(const ClipGrip& grip, juce::ModifierKeys keys) {
    using Cursor = juce::MouseCursor;
    const bool isAtStart = grip.edge == ClipEdge::start;
    switch (grip.action) {
    case GripAction::trim:
        return isAtStart ? Cursor::LeftEdgeResizeCursor : Cursor::RightEdgeResizeCursor;
    case GripAction::stretch:
        return Cursor::LeftRightResizeCursor;
    case GripAction::fade:
        return isAtStart ? Cursor::TopLeftCornerResizeCursor : Cursor::TopRightCornerResizeCursor;
    case GripAction::gain:
        return Cursor::UpDownResizeCursor;
    case GripAction::move:
        break;
    }
    return keys.isAltDown() ? Cursor::CopyingCursor : Cursor::DraggingHandCursor;
}

} // namespace

ClipLane::ClipLane(Timeline& timeline, TrackId track) : timeline_(timeline), track_(std::move(track)) {
    setTitle("Clips");
    setOpaque(true);
    setWantsKeyboardFocus(true);
}

void ClipLane::paint(juce::Graphics& g) {
    const Session& session = timeline_.session;
    const ShownTrack& track = session.track(track_);
    Canvas canvas(g, timeline_.lettering,
                  session.isSelected(track_) ? theme::well.overlaidWith(theme::beatLine) : theme::well);
    timeline_.paintBackdrop(canvas);
    if (track->type == TrackType::metatrack && track_ != masterId)
        paintMetatrack(canvas, timeline_, track, getHeight());
    paintClips(canvas, timeline_, track, getHeight(),
               pointedAt_ ? std::optional(pointedAt_->clip.index) : std::nullopt);
    paintRecording(canvas, timeline_, track, getHeight());
    if (track.isInFreeze)
        canvas.fill(canvas.view(), theme::frost.withAlpha(0.16f));
    canvas.fill(getLocalBounds().removeFromBottom(1), theme::seam);
    timeline_.paintGuides(canvas);
    canvas.show();
}

/// Of clips that overlap, the one that starts last is on top. A selected one keeps its edges and handles.
std::optional<ClipGrip> ClipLane::gripAt(const juce::MouseEvent& event) const {
    const Session& session = timeline_.session;
    const juce::Point<int> point = event.getPosition();
    std::optional<ClipGrip> top;
    for (const ClipBox& box : clipBoxes(timeline_, track_, {point.x, point.x + 1}, getHeight())) {
        if (!box.bounds.expanded(0, box.lowerTiers > 0 ? 1 : 2).contains(point))
            continue;
        const bool stretches =
            event.mods.isCommandDown() && shapeOf(session.track(track_)->clips[box.index]) != nullptr;
        top = gripOn(box, {track_, box.index}, stretches, point);
        if (top->action != GripAction::move && session.isClipSelected(top->clip))
            break;
    }
    return top;
}

void ClipLane::pointAt(std::optional<ClipGrip> grip) {
    if (grip.has_value() != pointedAt_.has_value() || (grip && grip->clip != pointedAt_->clip))
        repaint();
    pointedAt_ = std::move(grip);
}

juce::String ClipLane::getTooltip() {
    if (!pointedAt_)
        return {};
    constexpr std::array tips{"", "Drag to trim, or Ctrl-drag audio or a metatrack to change its speed",
                              "Drag to change the speed", "Drag to fade",
                              "Drag up or down to change the gain"};
    return tips.at(static_cast<std::size_t>(pointedAt_->action));
}

void ClipLane::mouseMove(const juce::MouseEvent& event) {
    pointAt(gripAt(event));
    setMouseCursor(pointedAt_ ? cursorFor(*pointedAt_, event.mods) : juce::MouseCursor::NormalCursor);
}

void ClipLane::mouseDown(const juce::MouseEvent& event) {
    Session& session = timeline_.session;
    const std::optional<ClipGrip> grip = gripAt(event);
    const Pointer pointer = timeline_.pointerOf(event);
    pointAt({});
    if (!event.mods.isPopupMenu()) {
        timeline_.dragging.begin(event, grip ? dragClip(timeline_, pointer, *grip)
                                             : sweepLanes(timeline_, pointer, track_));
        return;
    }
    if (!grip)
        session.selectTrack(track_);
    else if (!session.isClipSelected(grip->clip))
        session.selectClip(grip->clip);
    session.dockEditor = nullptr;
    showContextMenu(menuAt(pointer.beat), *this);
}

void ClipLane::mouseDoubleClick(const juce::MouseEvent& event) {
    Session& session = timeline_.session;
    if (event.mods.isPopupMenu() || event.mods.isAnyModifierKeyDown() ||
        event.mouseWasDraggedSinceMouseDown())
        return;
    if (const std::optional<ClipGrip> grip = gripAt(event)) {
        session.selectClip(grip->clip);
        openSelectedClip(timeline_);
    } else if (session.track(track_)->type == TrackType::midi) {
        addMidiClip(session, track_, freeBarAt(timeline_, track_, timeline_.pointerOf(event).beat));
    }
}

juce::PopupMenu ClipLane::takesMenu(Beats beat) {
    Session& session = timeline_.session;
    const Track& track = *session.track(track_).track;
    juce::PopupMenu menu;
    for (const StackedClip& take : timeline_.stacks.around(track_, {beat, beat})) {
        const Clip& clip = track.clips[take.index];
        if (take.span.contains(beat))
            menu.addItem(
                toJuce(fmt::format("{}. {}", menu.getNumItems() + 1, clipTitle(session, track, clip))), true,
                !clip.mute, [&session, ref = ClipRef{track_, take.index}] { chooseTake(session, ref); });
    }
    return menu;
}

juce::PopupMenu ClipLane::menuAt(Beats beat) {
    Session& session = timeline_.session;
    const Beats onGrid = timeline_.snapped(beat, {});
    juce::PopupMenu menu;
    if (session.selectedClip()) {
        menu.addItem("Split Here", [&session, onGrid] { splitSelectionAt(session, onGrid); });
        if (const juce::PopupMenu takes = takesMenu(beat); takes.getNumItems() > 1)
            menu.addSubMenu("Takes", takes);
        menu.addSeparator();
        addCommands(menu, editingCommands(session));
        menu.addSeparator();
        addCommands(menu, clipCommands(timeline_));
        return menu;
    }
    if (session.track(track_)->type == TrackType::midi)
        menu.addItem("Add MIDI Clip Here", [this, beat] {
            addMidiClip(timeline_.session, track_, freeBarAt(timeline_, track_, beat));
        });
    menu.addItem("Paste Here", hasClipsToPaste(session), false,
                 [&session, onGrid] { pasteClipsAt(session, onGrid); });
    menu.addSubMenu("Snap", snapMenu(session));
    return menu;
}

} // namespace stretto::ui
