#include "Ui/Arrangement/ClipLane.h"

#include "Ui/Controls/Buttons.h"
#include "Ui/Controls/SelectionCommands.h"

namespace stretto::ui {

ClipLane::ClipLane(Timeline& timeline, TrackId track) : timeline_(timeline), track_(std::move(track)) {
    setTitle("Clips");
    setWantsKeyboardFocus(true);
}

void ClipLane::paint(juce::Graphics& g) {
    const Session& session = timeline_.session;
    const ShownTrack& track = session.track(track_);
    if (track->type == TrackType::metatrack && track_ != masterId)
        paintMetatrack(g, timeline_, track, getHeight());
    paintClips(g, timeline_, track, getHeight());
    if (track.isInFreeze)
        g.fillAll(theme::frost.withAlpha(0.16f));
}

std::optional<ClipLane::Grip> ClipLane::gripOn(std::size_t index, const juce::MouseEvent& event) const {
    const juce::Point<int> point = event.getPosition();
    const ShownTrack& track = timeline_.session.track(track_);
    const Clip& clip = track->clips[index];
    const ClipBox box = boxOf(timeline_, track, clip, getHeight());
    if (!box.bounds.expanded(0, 2).contains(point))
        return std::nullopt;
    const ClipRef ref{track_, index};
    const int reach = std::min(6, box.bounds.getWidth() / 4);
    if (box.span.empty() || reach < 3)
        return Grip{.clip = ref, .span = box.span};
    const bool hasShape = shapeOf(clip) != nullptr;
    const bool stretches = hasShape && event.mods.isCommandDown();
    for (const ClipEdge edge : {ClipEdge::start, ClipEdge::end})
        if (hasShape && !stretches && box.fadeHandle(edge).expanded(3).contains(point))
            return Grip{ref, Action::fade, edge, box.span};
    const Action atEdge = stretches ? Action::stretch : Action::trim;
    if (point.x < box.bounds.getX() + reach)
        return Grip{ref, atEdge, ClipEdge::start, box.span};
    if (point.x >= box.bounds.getRight() - reach)
        return Grip{ref, atEdge, ClipEdge::end, box.span};
    return Grip{.clip = ref, .span = box.span};
}

/// Of clips that overlap, the one that starts last is on top. The selected one keeps its edges and handles.
std::optional<ClipLane::Grip> ClipLane::gripAt(const juce::MouseEvent& event) const {
    std::optional<Grip> top;
    for (std::size_t index = 0; index < timeline_.session.track(track_)->clips.size(); ++index) {
        std::optional<Grip> grip = gripOn(index, event);
        if (grip && grip->action != Action::move && grip->clip == timeline_.session.selectedClip())
            return grip;
        if (grip && (!top || grip->span.start >= top->span.start))
            top = std::move(grip);
    }
    return top;
}

void ClipLane::mouseMove(const juce::MouseEvent& event) {
    using Cursor = juce::MouseCursor;
    const std::optional<Grip> grip = gripAt(event);
    if (!grip || grip->action == Action::move)
        setMouseCursor(Cursor::NormalCursor);
    else if (grip->action == Action::fade)
        setMouseCursor(Cursor::PointingHandCursor);
    else if (grip->action == Action::stretch)
        setMouseCursor(Cursor::LeftRightResizeCursor);
    else
        setMouseCursor(grip->edge == ClipEdge::start ? Cursor::LeftEdgeResizeCursor
                                                     : Cursor::RightEdgeResizeCursor);
}

void ClipLane::mouseDown(const juce::MouseEvent& event) {
    Session& session = timeline_.session;
    const std::optional<Grip> grip = gripAt(event);
    if (!grip) {
        session.selectTrack(track_);
        return;
    }
    session.selectClip(grip->clip);
    if (event.mods.isPopupMenu()) {
        juce::PopupMenu menu;
        addCommands(menu, editingCommands(session));
        addCommands(menu, selectedClipCommands(session));
        showContextMenu(menu, *this);
        return;
    }
    drag_ = {*grip, timeline_.axis.beatAt(event.position.x), session.newGesture(), session.project(),
             session.project()};
}

void ClipLane::mouseDoubleClick(const juce::MouseEvent& event) {
    if (!event.mods.isPopupMenu() && !event.mouseWasDraggedSinceMouseDown())
        showSourceOfSelectedClip(timeline_.session);
}

void ClipLane::mouseDrag(const juce::MouseEvent& event) {
    Session& session = timeline_.session;
    // An undo or an import in the middle of a drag must not be overwritten.
    if (drag_ && drag_->latest != session.project())
        drag_.reset();
    if (!drag_ || !event.mouseWasDraggedSinceMouseDown())
        return;

    const Grip& grip = drag_->grip;
    const Beats pointer = timeline_.axis.beatAt(event.position.x);
    const Beats distance = pointer - drag_->grabbedAt;
    if (grip.action == Action::move) {
        moveClip(event, distance);
    } else if (grip.action != Action::fade) {
        const bool trims = grip.action == Action::trim;
        const Beats edge = grip.edge == ClipEdge::start ? grip.span.start : grip.span.end;
        const Beats beat = timeline_.snapped(edge + distance, event.mods);
        session.edit(
            trims ? "Trim Clip" : "Stretch Clip",
            [&](const Project&) {
                return (trims ? withClipTrimmed : withClipStretched)(drag_->before, grip.clip, grip.edge,
                                                                     beat, session.audioLengths());
            },
            drag_->gesture);
    } else {
        session.edit(
            "Fade Clip",
            [&](const Project&) {
                return withClipFaded(drag_->before, grip.clip, grip.edge, pointer, session.audioLengths());
            },
            drag_->gesture);
    }
    drag_->latest = session.project();
}

void ClipLane::moveClip(const juce::MouseEvent& event, Beats distance) {
    Session& session = timeline_.session;
    const ClipRef& clip = drag_->grip.clip;
    const Track* under = findTrack(drag_->before, timeline_.trackUnder(event));
    ClipRef moved = clip;
    if (under && under->id != track_ && canHold(*under, *findClip(drag_->before, clip)))
        moved = {under->id, under->clips.size()};

    // A clip that is dragged straight to another track stays where it is in time, even off the grid.
    const bool isStraight =
        std::abs(distance.value) * timeline_.axis.pixelsPerBeat < 4 && !event.mods.isShiftDown();
    const Beats start = isStraight ? drag_->grip.span.start
                                   : timeline_.snapped(drag_->grip.span.start + distance, event.mods);
    session.edit(
        "Move Clip", [&](const Project&) { return withClipMoved(drag_->before, clip, moved.track, start); },
        drag_->gesture);
    if (findClip(session.project(), moved))
        session.selectClip(moved);
}

} // namespace stretto::ui
