#pragma once

#include "Ui/PianoRoll/RollView.h"

namespace stretto::ui {

struct RollPointer {
    /// In its pane.
    juce::Point<float> position{};
    Beats beat{};
    int key = 0;
    juce::ModifierKeys held{};
    /// Whether it has been far enough from where it was pressed for this to be a drag.
    bool hasMoved = false;
};

/// One press of the mouse. It only draws what it would do until it is finished, so a drag costs the same in
/// any clip, and one that is dropped unfinished leaves nothing behind.
class RollGesture {
public:
    explicit RollGesture(RollView& view) : view_(view) {}
    virtual ~RollGesture() = default;
    RollGesture(const RollGesture&) = delete;
    RollGesture& operator=(const RollGesture&) = delete;

    virtual void drag(const RollPointer& pointer) = 0;
    virtual void finish(const RollPointer&) {}
    virtual void paint(juce::Graphics&) const {}

protected:
    RollView& view() const { return view_; }

private:
    RollView& view_;
};

/// A part of the piano roll that runs gestures. The view scrolls while a drag is beyond its edge, and a
/// gesture is dropped if its sequence changes under it. The middle button drags the view.
class RollPane : public juce::Component, public juce::SettableTooltipClient, private Observer {
public:
    enum class Extent { time, keys, both };

    RollPane(RollView& view, std::string_view title, Extent extent);
    ~RollPane() override { cancel(); }

    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseUp(const juce::MouseEvent& event) override;
    void mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) override;

protected:
    /// Null when the press starts no gesture.
    virtual std::unique_ptr<RollGesture> begin(const RollPointer& pointer, int clicks) = 0;

    RollView& view() const { return view_; }
    RollPointer pointerAt(juce::Point<float> position, juce::ModifierKeys held) const;
    void paintGesture(juce::Graphics& g) const;

private:
    void tick() override;
    void moveTo(juce::Point<float> position, juce::ModifierKeys held);
    bool stillHasGesture();
    void cancel();

    RollView& view_;
    Extent extent_;
    std::unique_ptr<RollGesture> gesture_;
    Shared<MidiSequence> gestureSequence_;
    RollPointer pointer_;
};

} // namespace stretto::ui
