#pragma once

#include "Model/ClipGroups.h"
#include "Ui/Session.h"

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

struct Timeline;

struct Pointer {
    /// From the left edge of the lanes, so it is negative over the headers.
    float x = 0;
    /// As in RowLayout.
    int y = 0;
    Beats beat{};
    juce::ModifierKeys keys{};
};

/// One press of the mouse button, until it is let go.
class Drag {
public:
    Drag(Timeline& timeline, const Pointer& from);
    virtual ~Drag() = default;
    Drag(const Drag&) = delete;
    Drag& operator=(const Drag&) = delete;

    /// The pointer has moved, or the view has under it.
    virtual void moveTo(const Pointer& pointer) = 0;
    /// It ends with one of these. A click is a press that never moved.
    virtual void drop() {}
    virtual void click() {}
    virtual void cancel();
    /// Over the rows, in a Pointer's coordinates.
    virtual void paint(juce::Graphics&) const {}

    /// An undo or an import has come in the middle of it, which it must not overwrite.
    bool isOvertaken() const { return session().project() != latest_; }

    /// Whether the view follows a pointer that leaves it.
    bool scrollsTime = true;
    bool scrollsRows = false;

protected:
    Timeline& timeline() const { return timeline_; }
    Session& session() const;
    const Pointer& from() const { return from_; }
    const Project& before() const { return before_; }
    /// How far a thing that was at `beat` has been carried, so that it lands on the grid. One that is carried
    /// straight up or down stays where it is in time, even off the grid.
    Beats distanceFor(Beats beat, const Pointer& pointer) const;

    /// Each step is made afresh from before(), so what is dragged back is as it was. All make one undo step.
    void edit(std::string name, const std::function<Project(const Project&)>& change);
    /// Likewise, and selects the clips.
    void editClips(std::string name, const std::function<EditedClips(const Project&)>& change);

private:
    Project withFreezesKeptTrue(Project edited) const;

    Timeline& timeline_;
    Pointer from_;
    std::string gesture_;
    Project before_;
    Project latest_;
    ClipRefs selectedBefore_;
};

/// Hears the mouse all over the arrangement, and passes it to the drag that is under way.
class Dragging : public juce::MouseListener {
public:
    explicit Dragging(Timeline& timeline) : timeline_(timeline) {}

    /// From a component's mouseDown(). The drag ends if that component is deleted.
    void begin(const juce::MouseEvent& press, std::unique_ptr<Drag> drag);
    bool isUnderWay() const { return hasMoved_ && isAlive(); }
    void cancel();

    /// How far the view should scroll in this frame. After that, follow().
    juce::Point<int> scrollWanted() const;
    void follow();
    void paint(juce::Graphics& g) const;

    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseUp(const juce::MouseEvent& event) override;

private:
    bool isAlive() const { return drag_ && source_ != nullptr && !drag_->isOvertaken(); }

    Timeline& timeline_;
    std::unique_ptr<Drag> drag_;
    juce::Component::SafePointer<juce::Component> source_;
    /// In Timeline::sheet.
    juce::Point<float> place_;
    juce::ModifierKeys keys_;
    bool hasMoved_ = false;
};

/// The pixels to scroll in a frame for a pointer at `place`: the further outside `calm`, the more.
juce::Point<int> scrollToward(juce::Point<int> place, juce::Rectangle<int> calm);

/// The rubber band between two corners.
void paintBand(juce::Graphics& g, juce::Rectangle<int> band);

} // namespace stretto::ui
