#include "Ui/Arrangement/ClipDrags.h"

#include "Model/Pasting.h"
#include "Ui/Commands/SelectionCommands.h"

namespace stretto::ui {
namespace {

/// Those that sound within `span`, on the tracks whose rows reach into `rows`.
ClipRefs clipsWithin(Timeline& timeline, Interval<Beats> span, juce::Range<int> rows) {
    ClipRefs clips;
    for (const RowPlace& place : timeline.rows.placesIn(rows))
        for (const StackedClip& clip : timeline.stacks.around(place.track, span))
            if (place.target.empty() && clip.span.start < span.end &&
                (clip.span.end > span.start || clip.span.start >= span.start))
                clips.push_back({place.track, clip.index});
    return clips;
}

ClipRefs endingWith(ClipRefs clips, const ClipRef& last) {
    std::erase(clips, last);
    clips.push_back(last);
    return clips;
}

class ClipDrag : public Drag {
public:
    ClipDrag(Timeline& timeline, const Pointer& from, ClipGrip grip)
        : Drag(timeline, from), grip_(std::move(grip)) {
        clips_ = endingWith(session().isClipSelected(grip_.clip) ? session().selectedClips() : ClipRefs{},
                            grip_.clip);
        scrollsTime = grip_.action != Action::gain;
        scrollsRows = grip_.action == Action::move;
        // With these keys, what is selected depends on whether this turns out to be a click.
        if (!from.keys.isCommandDown() && !from.keys.isShiftDown())
            session().selectClips(clips_);
    }

    void click() override {
        if (from().keys.isCommandDown())
            toggle();
        else if (from().keys.isShiftDown() && session().selectedClip())
            selectUpToHere();
        else
            session().selectClip(grip_.clip);
    }

    void moveTo(const Pointer& pointer) override {
        if (grip_.action == Action::move)
            carry(pointer);
        else if (grip_.action == Action::trim)
            trim(pointer);
        else if (grip_.action == Action::stretch)
            reshape("Stretch Clip", withClipStretched, heldEdge() + distanceFor(heldEdge(), pointer));
        else if (grip_.action == Action::fade)
            reshape("Fade Clip", withClipFaded, pointer.beat);
        else
            amplify(pointer);
    }

private:
    using Action = ClipGrip::Action;

    Beats heldEdge() const { return grip_.edge == ClipEdge::start ? grip_.span.start : grip_.span.end; }

    void toggle() {
        ClipRefs clips = session().selectedClips();
        if (std::erase(clips, grip_.clip) == 0)
            clips.push_back(grip_.clip);
        session().selectClips(clips);
    }

    /// The clip at the other corner stays the latest, so that the next Shift-click starts from it too.
    void selectUpToHere() {
        const ClipRef anchor = *session().selectedClip();
        const Interval<Beats> span =
            spanOfClips(session().project(), {anchor, grip_.clip}, session().audioLengths());
        const juce::Range<int> rows =
            timeline().rows.rowsOf(anchor.track).getUnionWith(timeline().rows.rowsOf(grip_.clip.track));
        session().selectClips(
            endingWith(endingWith(clipsWithin(timeline(), span, rows), grip_.clip), anchor));
    }

    void carry(const Pointer& pointer) {
        // Over a lane that cannot take them, they stay on the last that could.
        if (const RowPlace* under = timeline().rows.at(pointer.y))
            if (auto changes = shiftAcrossLanes(before(), before(), clips_, grip_.clip.track, under->track))
                tracks_ = std::move(*changes);
        const Beats distance = distanceFor(grip_.span.start, pointer);
        const bool hasLeft =
            distance != Beats{0} || (!tracks_.empty() && tracks_.begin()->first != tracks_.begin()->second);
        const bool copies = pointer.keys.isAltDown() && hasLeft;
        editClips(nameForClips(copies ? "Copy" : "Move", clips_), [&](const Project& project) {
            return copies ? copyClips(project, project, clips_, distance, tracks_)
                          : moveClips(project, clips_, distance, tracks_);
        });
    }

    void trim(const Pointer& pointer) {
        const Beats distance = distanceFor(heldEdge(), pointer);
        editClips(nameForClips("Trim", clips_), [&](const Project& project) {
            return EditedClips{
                withClipsTrimmed(project, clips_, grip_.edge, distance, session().audioLengths()), clips_};
        });
    }

    void reshape(std::string name, decltype(&withClipFaded) change, Beats beat) {
        editClips(std::move(name), [&](const Project& project) {
            return EditedClips{change(project, grip_.clip, grip_.edge, beat, session().audioLengths()),
                               clips_};
        });
    }

    void amplify(const Pointer& pointer) {
        const double dbPerPixel = pointer.keys.isShiftDown() ? 0.05 : 0.25;
        gainDb_ += (std::exchange(lastY_, pointer.y) - pointer.y) * dbPerPixel;
        editClips("Clip Gain", [&](const Project& project) {
            return EditedClips{withClipsAmplified(project, clips_, std::round(gainDb_ * 10) / 10), clips_};
        });
    }

    ClipGrip grip_;
    ClipRefs clips_;
    TrackChanges tracks_;
    int lastY_ = from().y;
    double gainDb_ = 0;
};

class LaneSweep : public Drag {
public:
    LaneSweep(Timeline& timeline, const Pointer& from, TrackId track)
        : Drag(timeline, from), track_(std::move(track)) {
        scrollsRows = true;
        if (isAdding())
            kept_ = session().selectedClips();
        else
            session().selectTrack(track_);
    }

    /// It marks where to paste or split.
    void click() override {
        if (!isAdding() && !session().status().playing && from().x >= 0)
            session().playback().seek(timeline().snapped(from().beat, {}));
    }

    void moveTo(const Pointer& pointer) override {
        span_ = {std::min(from().beat, pointer.beat), std::max(from().beat, pointer.beat)};
        rows_ = {std::min(from().y, pointer.y), std::max(from().y, pointer.y) + 1};
        ClipRefs clips = clipsWithin(timeline(), span_, rows_);
        const Interval drawn{timeline().snapped(span_.start, pointer.keys),
                             timeline().snapped(span_.end, pointer.keys)};
        const ShownTrack& track = session().track(track_);
        timeline().landing.reset();
        if (track->type == TrackType::midi && clips.empty() && !pointer.keys.isCommandDown() &&
            !drawn.empty() && timeline().rows.rowsOf(track_).contains(rows_))
            timeline().landing = Landing{"New clip", track.colour, track_, drawn};

        clips.insert(clips.begin(), kept_.begin(), kept_.end());
        session().selectTrack(track_);
        session().selectClips(clips);
    }

    void drop() override {
        if (const std::optional<Landing> drawn = std::exchange(timeline().landing, std::nullopt))
            addMidiClip(session(), track_, drawn->span);
    }

    void paint(juce::Graphics& g) const override {
        const TimeAxis& axis = timeline().axis;
        if (!timeline().landing)
            paintBand(g,
                      juce::Rectangle<int>::leftTopRightBottom(axis.pixelOf(span_.start), rows_.getStart(),
                                                               axis.pixelOf(span_.end) + 1, rows_.getEnd()));
    }

private:
    bool isAdding() const { return from().keys.isCommandDown() || from().keys.isShiftDown(); }

    TrackId track_;
    ClipRefs kept_;
    Interval<Beats> span_;
    juce::Range<int> rows_;
};

} // namespace

std::unique_ptr<Drag> dragClip(Timeline& timeline, const Pointer& from, const ClipGrip& grip) {
    return std::make_unique<ClipDrag>(timeline, from, grip);
}

std::unique_ptr<Drag> sweepLanes(Timeline& timeline, const Pointer& from, const TrackId& track) {
    return std::make_unique<LaneSweep>(timeline, from, track);
}

void addMidiClip(Session& session, const TrackId& track, Interval<Beats> span) {
    editAndSelect(session, "Add Clip", [&](const Project& project) {
        return EditedClips{withEmptyClip(project, track, span),
                           {{track, session.track(track)->clips.size()}}};
    });
}

Interval<Beats> freeBarAt(Timeline& timeline, const TrackId& track, Beats beat) {
    Interval<Beats> free = timeline.session.project().meter->barAt(std::max(Beats{0}, beat)).span;
    for (const StackedClip& clip : timeline.stacks.around(track, free)) {
        if (clip.span.end <= beat)
            free.start = std::max(free.start, clip.span.end);
        else if (clip.span.start > beat)
            free.end = std::min(free.end, clip.span.start);
    }
    return free;
}

} // namespace stretto::ui
