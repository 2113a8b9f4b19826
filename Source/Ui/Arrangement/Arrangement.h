#pragma once

#include "Ui/Arrangement/FlagLane.h"
#include "Ui/Arrangement/RowList.h"
#include "Ui/Arrangement/Ruler.h"

namespace stretto::ui {

/// The ruler, the rows and the playhead, with their scrolling and zoom.
class Arrangement : public juce::Component, private Observer, private juce::ScrollBar::Listener {
public:
    explicit Arrangement(Session& session);

    /// For the commands that act on it.
    Timeline& timeline() { return timeline_; }
    const TimeAxis& axis() const { return timeline_.axis; }
    /// About the playhead if that is in view, and otherwise the middle.
    void zoom(double factor);
    /// Shows the whole song, and goes on doing so as it loads and the window changes, until the view is used.
    void zoomToFit();
    void zoomToSelectedClips();
    void scaleTrackHeight(double factor);

    bool followsPlayhead() const { return session().layout("follow", 1) != 0; }
    void setFollowsPlayhead(bool follows) { session().setLayout("follow", follows ? 1 : 0); }

    /// Where files that are dropped at `point` would go. Away from the lanes, to beat 0 of a new track.
    Landing landingOf(const std::vector<Path>& files, juce::Point<int> point);
    /// Shows that, and scrolls near the edges, until it is called with no files.
    void hoverFiles(std::vector<Path> files, juce::Point<int> point);

    void mouseMagnify(const juce::MouseEvent& event, float factor) override;
    void mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) override;

private:
    class Playhead : public juce::Component {
        void paint(juce::Graphics& g) override;
    };

    void songOpened() override;
    void refresh() override;
    void selectionSought() override;
    void tick() override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    void scrollBarMoved(juce::ScrollBar* bar, double start) override;

    int laneWidth() const { return std::max(1, ruler_.getWidth()); }
    bool isInView(Beats beat) const;
    void setAxis(TimeAxis axis);
    void followSongEnd();
    void layOutRows();
    void scrollRows(double y);
    void revealSelection();
    void followPlayhead();
    void placePlayhead();
    void scrollForDrags();

    Timeline timeline_;
    MenuButton addTrack_;
    FlagLane changes_{timeline_, FlagLane::Subject::time};
    FlagLane markers_{timeline_, FlagLane::Subject::markers};
    Ruler ruler_{timeline_};
    RowList rows_{timeline_};
    juce::ScrollBar timeBar_{false};
    juce::ScrollBar rowBar_{true};
    Playhead playhead_;

    Project lastProject_;
    Beats songEnd_{};
    int trackHeight_ = theme::minRowHeight;
    bool staysFitted_ = true;
    EngineStatus lastStatus_;
    TrackId lastSelected_;
    std::vector<Path> hoveringFiles_;
    /// In Timeline::sheet.
    juce::Point<int> hoverPoint_;
};

} // namespace stretto::ui
