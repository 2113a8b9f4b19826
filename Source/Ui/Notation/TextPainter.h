#pragma once

#include "Notation/Highlighting.h"
#include "Ui/Look/Drawing.h"
#include "Ui/Notation/Caret.h"

#include <map>

namespace stretto::ui {

/// Draws text on a grid whose columns are the notation's. Each character is fitted into its own columns,
/// whichever font it comes from, so what lines up on the screen lines up in the music.
class TextPainter {
public:
    TextPainter();

    /// The box of some columns of a line. The line numbers are left of the first column.
    juce::Rectangle<int> boxOf(notation::Place place, int columns = 1) const;
    /// With the column whose left edge is nearest.
    notation::Place placeAt(juce::Point<int> point) const;

    /// Those in the clip region, with their numbers and their problems.
    void paintLines(juce::Graphics& g, const notation::Draft& draft);
    /// Call it when the draft has changed.
    void forgetLines() { roles_.clear(); }

    /// One line of an example, from the left of `area`.
    void paintSample(juce::Graphics& g, std::string_view text, juce::Rectangle<int> area,
                     juce::Colour colour) const;

private:
    void paintCharacters(juce::Graphics& g, const notation::Draft& draft, int line, Interval<int> columns);
    void paintProblems(juce::Graphics& g, const notation::Draft& draft, int line,
                       Interval<int> columns) const;

    juce::Font font_;
    int columnWidth_;
    /// Of the lines that have been drawn, by their numbers.
    std::map<int, std::vector<notation::Role>> roles_;
};

} // namespace stretto::ui
