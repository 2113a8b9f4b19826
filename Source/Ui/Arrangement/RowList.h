#pragma once

#include "Ui/Arrangement/Rows.h"
#include "Ui/Controls/KeyedChildren.h"

namespace stretto::ui {

/// The tracks and their automation lanes, over the grid. Only the rows in view exist.
class RowList : public juce::Component {
public:
    explicit RowList(Timeline& timeline);

    /// Lists the rows again, after a change to the project or to their height.
    void update(int trackHeight);
    /// Drops every row, since another song's tracks may have the same ids.
    void clear() { children_.clear(); }
    void scrollTo(int y);

    int contentHeight() const { return places_.empty() ? 0 : places_.back().rows.getEnd(); }
    /// The height of a track at which all would just be in view.
    int fittingTrackHeight() const;
    /// Where a track's row lies in the content. Empty when it has none.
    juce::Range<int> rowsOf(const TrackId& track) const;

    void mouseDown(const juce::MouseEvent&) override { timeline_.session.selectTrack({}); }

private:
    struct Place {
        TrackId track{};
        /// An automation lane's. Empty for the track itself.
        std::string target{};
        juce::Range<int> rows{};
    };

    void resized() override { scrollTo(scroll_); }
    void paint(juce::Graphics& g) override;
    void paintOverChildren(juce::Graphics& g) override;
    /// Narrows `g` to the lanes and gives it their x. False when there is nothing to draw there.
    bool enterLanes(juce::Graphics& g) const;
    void addPlaces(const Track& track, int trackHeight);
    std::unique_ptr<Row> makeRow(const Place& place);

    Timeline& timeline_;
    std::vector<Place> places_;
    KeyedChildren<Row> children_{*this};
    int scroll_ = 0;
};

} // namespace stretto::ui
