#include "Ui/Arrangement/ClipLane.h"

#include "Ui/Controls/Buttons.h"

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
    for (std::size_t index = 0; index < track->clips.size(); ++index)
        paintClip(g, timeline_, track, track->clips[index], getHeight(),
                  session.selectedClip() == ClipRef{track_, index});
}

std::optional<ClipLane::Grip> ClipLane::gripAt(juce::Point<int> point) const {
    const ShownTrack& track = timeline_.session.track(track_);
    for (std::size_t index = track->clips.size(); index-- > 0;) {
        const Clip& clip = track->clips[index];
        const ClipBox box = boxOf(timeline_, track, clip, getHeight());
        if (!box.bounds.expanded(0, 2).contains(point))
            continue;
        const ClipRef ref{track_, index};
        const int reach = std::min(6, box.bounds.getWidth() / 4);
        if (box.span.empty() || clip.metatrack() || reach < 3)
            return Grip{.clip = ref, .span = box.span};
        for (const ClipEdge edge : {ClipEdge::start, ClipEdge::end})
            if (clip.audio() != nullptr && box.fadeHandle(edge).expanded(3).contains(point))
                return Grip{ref, Action::fade, edge, box.span};
        if (point.x < box.bounds.getX() + reach)
            return Grip{ref, Action::trim, ClipEdge::start, box.span};
        if (point.x >= box.bounds.getRight() - reach)
            return Grip{ref, Action::trim, ClipEdge::end, box.span};
        return Grip{.clip = ref, .span = box.span};
    }
    return std::nullopt;
}

void ClipLane::mouseMove(const juce::MouseEvent& event) {
    using Cursor = juce::MouseCursor;
    const std::optional<Grip> grip = gripAt(event.getPosition());
    if (!grip || grip->action == Action::move)
        setMouseCursor(Cursor::NormalCursor);
    else if (grip->action == Action::fade)
        setMouseCursor(Cursor::PointingHandCursor);
    else
        setMouseCursor(grip->edge == ClipEdge::start ? Cursor::LeftEdgeResizeCursor
                                                     : Cursor::RightEdgeResizeCursor);
}

void ClipLane::mouseDown(const juce::MouseEvent& event) {
    Session& session = timeline_.session;
    const std::optional<Grip> grip = gripAt(event.getPosition());
    if (!grip) {
        session.selectTrack(track_);
        return;
    }
    session.selectClip(grip->clip);
    if (event.mods.isPopupMenu()) {
        juce::PopupMenu menu;
        menu.addItem("Delete Clip", [&session] { deleteSelectedClip(session); });
        showContextMenu(menu, *this);
        return;
    }
    drag_ = {*grip, timeline_.axis.beatAt(event.position.x), session.newGesture(), session.project(),
             session.project()};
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
    } else if (grip.action == Action::trim) {
        const Beats edge = grip.edge == ClipEdge::start ? grip.span.start : grip.span.end;
        const Beats beat = timeline_.snapped(edge + distance, event.mods);
        session.edit(
            "Trim Clip",
            [&](const Project&) {
                return withClipTrimmed(drag_->before, grip.clip, grip.edge, beat, session.audioLengths());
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

void deleteSelectedClip(Session& session) {
    if (const std::optional<ClipRef> clip = session.selectedClip())
        session.edit("Delete Clip", [&](const Project& project) { return withClipRemoved(project, *clip); });
}

} // namespace stretto::ui
