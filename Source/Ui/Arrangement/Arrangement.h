#pragma once

#include "Ui/Arrangement/RowList.h"
#include "Ui/Arrangement/Ruler.h"

namespace stretto::ui {

/// The ruler, the rows and the playhead, with their scrolling and zoom.
class Arrangement : public juce::Component, private Observer, private juce::ScrollBar::Listener {
public:
    explicit Arrangement(Session& session);

    const TimeAxis& axis() const { return timeline_.axis; }
    /// About the playhead if that is in view, and otherwise the middle.
    void zoom(double factor);
    /// Shows the whole song, and goes on doing so as it loads and the window changes, until the view is used.
    void zoomToFit();
    void scaleTrackHeight(double factor);

    bool followsPlayhead() const { return session().layout("follow", 1) != 0; }
    void setFollowsPlayhead(bool follows) { session().setLayout("follow", follows ? 1 : 0); }

    /// Where something that is dropped at `point` would start: on the grid, or outside the lanes at 0.
    Beats dropBeat(juce::Point<int> point) const;

    void mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) override;

private:
    class Playhead : public juce::Component {
        void paint(juce::Graphics& g) override;
    };

    /// Hears every press inside the arrangement, and turns the Edit menu to it.
    struct Attention : juce::MouseListener {
        explicit Attention(Session& watched) : session(watched) {}
        void mouseDown(const juce::MouseEvent& event) override {
            session.dockEditor = dynamic_cast<Editor*>(event.eventComponent);
        }

        Session& session;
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
    void placePlayhead();

    Timeline timeline_;
    Attention attention_{session()};
    MenuButton addTrack_;
    Ruler ruler_{timeline_};
    RowList rows_{timeline_};
    juce::ScrollBar timeBar_{false};
    juce::ScrollBar rowBar_{true};
    /// Keeps the playhead off the headers.
    juce::Component overlay_;
    Playhead playhead_;

    Project lastProject_;
    Beats songEnd_{};
    int trackHeight_ = theme::minRowHeight;
    bool staysFitted_ = true;
    EngineStatus lastStatus_;
    TrackId lastSelected_;
};

} // namespace stretto::ui
