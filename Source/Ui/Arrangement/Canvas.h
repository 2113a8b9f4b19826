#pragma once

#include "Ui/Arrangement/Lettering.h"
#include "Ui/Arrangement/TimeAxis.h"

namespace stretto::ui {

/// A colour, made ready to be blended into pixels.
struct Ink {
    Ink(juce::Colour colour);
    Ink faded(float share) const;

    std::uint32_t pixel = 0;
    /// From 0 to 256.
    std::uint32_t alpha = 0;
};

/// Draws straight into pixels, for pictures of many thousand small shapes: each costs a few nanoseconds here,
/// and some hundred in juce::Graphics. It is opaque, and covers what a Graphics is clipped to.
class Canvas {
public:
    /// `g` is clipped to something.
    Canvas(juce::Graphics& g, Lettering& lettering, juce::Colour background);
    /// Puts the picture on that Graphics.
    void show() const;

    /// The part that is being drawn. What lies outside it is cut off, and costs nothing.
    juce::Rectangle<int> view() const { return view_; }

    void fill(juce::Rectangle<int> area, Ink ink) { fillFine(fine(area), ink); }
    /// From the top of the view to its bottom.
    void fillColumn(int x, Ink ink) { fill(view_.withX(x).withWidth(1), ink); }
    void fillRounded(juce::Rectangle<int> area, Ink ink, float corner);
    void outline(juce::Rectangle<int> area, Ink ink);
    /// One line, from the left of `area`, which fades out if it reaches the right. Returns its full width.
    int write(const std::string& text, theme::TextStyle style, juce::Rectangle<int> area, Ink ink);

    // Detail is drawn in the screen's own pixels, which may be finer than the window's.

    float scale() const { return scale_; }
    juce::Rectangle<int> fineView() const { return fineView_; }
    juce::Rectangle<int> fine(juce::Rectangle<int> area) const;
    TimeAxis fine(const TimeAxis& axis) const { return {axis.pixelsPerBeat * scale_, axis.scroll * scale_}; }
    void fillFine(juce::Rectangle<int> area, Ink ink);
    /// A part of one column, with smooth ends.
    void strokeFine(int x, float top, float bottom, Ink ink);

private:
    std::uint32_t* at(int x, int y) const {
        return pixels_ + static_cast<std::ptrdiff_t>(y - fineView_.getY()) * fineView_.getWidth() +
               (x - fineView_.getX());
    }

    juce::Graphics& g_;
    Lettering& lettering_;
    float scale_;
    juce::Rectangle<int> view_;
    juce::Rectangle<int> fineView_;
    juce::Image image_;
    std::uint32_t* pixels_ = nullptr;
};

} // namespace stretto::ui
