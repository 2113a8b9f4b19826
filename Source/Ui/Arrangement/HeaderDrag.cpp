#include "Ui/Arrangement/HeaderDrag.h"

#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

/// A place among a metatrack's children.
struct TrackSlot {
    TrackId parent{};
    std::size_t index = SIZE_MAX;
    /// A line between rows, or the header of the metatrack.
    juce::Rectangle<int> mark{};
};

class HeaderDrag : public Drag {
public:
    HeaderDrag(Timeline& timeline, const Pointer& from, TrackId track)
        : Drag(timeline, from), track_(std::move(track)) {
        scrollsTime = false;
        scrollsRows = true;
    }

    void click() override {
        if (!from().keys.isCommandDown() && !from().keys.isShiftDown())
            session().selectTrack(track_);
    }

    void moveTo(const Pointer& pointer) override {
        scrollsTime = session().track(track_)->type == TrackType::metatrack && pointer.x > -3 * theme::gap &&
                      (scrollsTime || pointer.x >= 0);
        const bool isOnHeaders = pointer.x < 0 && pointer.x >= -theme::headerWidth;
        slot_ = isOnHeaders ? slotAt(pointer.y) : std::nullopt;
        timeline().landing = landingAt(pointer);
    }

    void drop() override {
        if (const std::optional<Landing> landing = std::exchange(timeline().landing, std::nullopt))
            placeClipOf(session(), track_, landing->span.start, landing->track);
        else if (slot_)
            moveSelectedTracks(session(), slot_->parent, slot_->index);
    }

    void paint(juce::Graphics& g) const override {
        if (slot_) {
            fillRounded(g, slot_->mark, theme::accent.withAlpha(0.2f), 2);
            outlineRounded(g, slot_->mark, theme::accent, 1);
        }
    }

private:
    const ShownTrack& parentOf(const ShownTrack& track) const {
        return session().outline().tracks()[track.parent];
    }

    bool isCarried(const ShownTrack& track) const {
        return track.depth > 0 && (session().isSelected(track->id) || isCarried(parentOf(track)));
    }

    static juce::Rectangle<int> lineAt(int y, int depth) {
        return juce::Rectangle(-theme::headerWidth, y - 1, theme::headerWidth, 2)
            .withTrimmedLeft(std::min(depth - 1, 8) * 2 * theme::gap);
    }

    std::optional<TrackSlot> slotAt(int y) const {
        const RowLayout& rows = timeline().rows;
        const RowPlace* place = rows.at(std::max(0, y));
        if (session().selectedTracks().empty())
            return std::nullopt;
        if (!place || place->track == masterId)
            return TrackSlot{TrackId(masterId), SIZE_MAX,
                             lineAt(rows.rowsOf(TrackId(masterId)).getStart(), 1)};
        const ShownTrack& under = session().track(place->track);
        if (under.depth == 0 || isCarried(under))
            return std::nullopt;

        const juce::Range<int> row = rows.rowsOf(under->id);
        int end = row.getEnd();
        while (rows.at(end) && rows.at(end)->track == under->id)
            end = rows.at(end)->rows.getEnd();
        const Tracks& siblings = parentOf(under)->children;
        const auto index = static_cast<std::size_t>(
            std::ranges::find(siblings, under.track, &Shared<Track>::get) - siblings.begin());
        const int rim = row.getLength() / (under->type == TrackType::metatrack ? 4 : 2);
        if (y < row.getStart() + rim)
            return TrackSlot{parentOf(under)->id, index, lineAt(row.getStart(), under.depth)};
        if (under->type == TrackType::metatrack && y < row.getEnd() - rim)
            return TrackSlot{under->id,
                             SIZE_MAX,
                             {-theme::headerWidth, row.getStart(), theme::headerWidth, row.getLength()}};
        if (!under->children.empty() && !under->collapsed)
            return TrackSlot{under->id, 0, lineAt(end, under.depth + 1)};
        return TrackSlot{parentOf(under)->id, index + 1, lineAt(end, under.depth)};
    }

    std::optional<Landing> landingAt(const Pointer& pointer) const {
        const ShownTrack& source = session().track(track_);
        const auto seen = timeline().lanes().withY(timeline().rowScroll);
        if (source->type != TrackType::metatrack || source.depth == 0 ||
            !seen.contains(juce::roundToInt(pointer.x), pointer.y))
            return std::nullopt;
        // The lanes of the master and the buses have no clips, so they count as empty space.
        const RowPlace* place = timeline().rows.at(pointer.y);
        const ShownTrack& under = session().track(place ? place->track : TrackId());
        const bool isEmptySpace = under.depth == 0 || under->type == TrackType::bus;
        if (!isEmptySpace && under->type != TrackType::audio)
            return std::nullopt;
        const Beats start = timeline().snapped(pointer.beat, pointer.keys);
        const Beats length = timeline().stacks.extentOf(track_).value_or(Interval<Beats>{}).length() *
                             parentOf(source).transform.speed / (isEmptySpace ? 1 : under.transform.speed);
        return Landing{source->label(),
                       source.colour,
                       isEmptySpace ? TrackId() : under->id,
                       {start, start + length},
                       pointer.y};
    }

    TrackId track_;
    std::optional<TrackSlot> slot_;
};

} // namespace

std::unique_ptr<Drag> dragHeader(Timeline& timeline, const Pointer& from, const TrackId& track) {
    return std::make_unique<HeaderDrag>(timeline, from, track);
}

} // namespace stretto::ui
