#pragma once

#include "Ui/Arrangement/Rows.h"
#include "Ui/Controls/KeyedChildren.h"

namespace stretto::ui {

/// The tracks and their automation lanes. Only the rows in view exist, and one that the mouse holds.
class RowList : public juce::Component {
public:
    explicit RowList(Timeline& timeline);

    /// After a change to Timeline::rows or Timeline::rowScroll.
    void update();
    /// Drops every row, since another song's tracks may have the same ids.
    void clear() { children_.clear(); }

    void mouseDown(const juce::MouseEvent& event) override;

private:
    void resized() override { update(); }
    void paint(juce::Graphics& g) override;
    void paintOverChildren(juce::Graphics& g) override;
    void show(const RowPlace& place);
    std::unique_ptr<Row> makeRow(const RowPlace& place);

    Timeline& timeline_;
    KeyedChildren<Row> children_{*this};
};

} // namespace stretto::ui
