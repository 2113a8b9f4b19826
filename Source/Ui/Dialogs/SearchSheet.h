#pragma once

#include "Ui/Controls/TextField.h"
#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// A sheet with a field above a list of what fits it. The focus stays in the field, where the arrow keys go
/// through the list and Return chooses.
class SearchSheet : public Sheet, protected juce::ListBoxModel, private juce::KeyListener {
public:
    using Sheet::keyPressed;

protected:
    struct Wording {
        std::string_view title;
        /// What is searched, like "commands".
        std::string things;
        std::string_view invitation;
    };
    SearchSheet(Dialogs& dialogs, const Wording& wording, int width, int rowsInView);

    /// Makes the rows anew.
    virtual void find(const juce::String& query) = 0;
    /// `row` is one of them.
    virtual void choose(int row) = 0;

    /// Calls find(), and selects `row`.
    void search(int row = 0);
    int selectedRow() const { return body_.list.getSelectedRow(); }
    void chooseSelected();
    /// What stands in for the rows while there are none.
    void setTextIfEmpty(std::string text);

private:
    struct Body : juce::Component {
        explicit Body(const std::string& things) : field("Search the " + things) {}
        void resized() override;
        void paint(juce::Graphics& g) override;

        TextBox field;
        juce::ListBox list;
        std::string ifEmpty;
    };

    void followField();
    bool keyPressed(const juce::KeyPress& key, Component*) override;
    void focusGained(FocusChangeType) override { body_.field.grabKeyboardFocus(); }
    void focusOfChildComponentChanged(FocusChangeType cause) override;

    juce::String query_;
    Body body_;
};

} // namespace stretto::ui
