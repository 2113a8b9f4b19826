#pragma once

#include "Ui/Look/Drawing.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// One line to type in, for a sheet. It leaves Return and Escape to the sheet.
class TextBox : public juce::TextEditor {
public:
    explicit TextBox(std::string_view name);
};

/// A line of text in the project, which a click or Return opens for typing.
class TextField : public juce::Label, private Observer {
public:
    /// `ifEmpty` is shown, dimly, in the place of no text.
    TextField(Session& session, std::string_view name, std::string ifEmpty, std::function<std::string()> read,
              std::function<void(const std::string&)> write);

    bool keyPressed(const juce::KeyPress& key) override;

private:
    void refresh() override;
    void textWasEdited() override { write_(getText().trim().toStdString()); }
    void focusGained(FocusChangeType) override { repaint(); }
    void focusLost(FocusChangeType) override { repaint(); }
    void paint(juce::Graphics& g) override;

    std::string ifEmpty_;
    std::function<std::string()> read_;
    std::function<void(const std::string&)> write_;
};

} // namespace stretto::ui
