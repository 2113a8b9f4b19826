#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// A sheet with a few words above a list, whose buttons act on the selected row. Return and a double-click
/// press the last of them.
class ListSheet : public Sheet, private juce::ListBoxModel {
protected:
    struct Row {
        Icon icon = Icon::file;
        std::string title{};
        /// At the right of the title.
        std::string aside{};
        std::string detail{};
        bool isAlarming = false;
    };

    /// `ifEmpty` stands in for the rows while there are none.
    ListSheet(Dialogs& dialogs, std::string_view title, std::string introduction, std::string ifEmpty);

    void setRows(std::vector<Row> rows);
    /// One that leaves the sheet open, and is enabled while the selected row `suits` it.
    void addRowButton(std::string_view text, std::function<bool(std::size_t)> suits,
                      std::function<void(std::size_t)> action);

private:
    struct Body : juce::Component {
        void resized() override;
        void paint(juce::Graphics& g) override;

        std::string introduction;
        std::string ifEmpty;
        juce::ListBox list;
    };

    int getNumRows() override { return static_cast<int>(rows_.size()); }
    void paintListBoxItem(int index, juce::Graphics& g, int width, int height, bool isSelected) override;
    juce::String getNameForRow(int index) override;
    juce::String getTooltipForRow(int index) override { return getNameForRow(index); }
    void selectedRowsChanged(int) override;
    void returnKeyPressed(int) override { keyPressed(juce::KeyPress(juce::KeyPress::returnKey)); }
    void listBoxItemDoubleClicked(int index, const juce::MouseEvent&) override { returnKeyPressed(index); }
    void focusGained(FocusChangeType) override;

    std::vector<Row> rows_;
    std::vector<std::pair<Button*, std::function<bool(std::size_t)>>> rowButtons_;
    Body body_;
};

} // namespace stretto::ui
