#include "Ui/Controls/Form.h"

namespace stretto::ui {

void Form::append(Row row) {
    if (!rows_.empty())
        row.y = getHeight() + (row.control ? theme::halfGap : 2 * theme::gap);
    if (row.control)
        addAndMakeVisible(*row.control);
    rows_.push_back(std::move(row));
    setSize(getWidth(), rows_.back().y + theme::controlHeight);
}

void Form::clear() {
    rows_.clear();
    setSize(getWidth(), 0);
}

void Form::resized() {
    for (const Row& row : rows_)
        if (row.control)
            row.control->setBounds(juce::Rectangle(0, row.y, getWidth(), theme::controlHeight)
                                       .withTrimmedLeft(row.label.empty() ? 0 : labelWidth_));
}

void Form::paint(juce::Graphics& g) {
    for (const Row& row : rows_) {
        const juce::Rectangle area(0, row.y, getWidth(), theme::controlHeight);
        if (row.control) {
            drawText(g, row.label, area.withWidth(labelWidth_), theme::body, theme::dimText);
            continue;
        }
        if (row.y > 0)
            fillBox(g, area.translated(0, -theme::halfGap).withHeight(1), theme::raised);
        drawText(g, row.label, area, theme::strongBody, theme::text);
    }
}

} // namespace stretto::ui
