#pragma once

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

class Dialogs;

/// A dialog: a title, a body and a row of buttons. Escape closes it, and Return presses its last button
/// unless that is Cancel. Tab goes round its controls, and Space presses the button that has the focus.
class Sheet : public juce::Component {
public:
    struct Answer {
        std::string text{};
        /// Called once the sheet has closed.
        std::function<void()> action{};
    };

    Sheet(Dialogs& dialogs, std::string_view title, int width);

    /// From left to right. Pressing it closes the sheet.
    void addAnswer(Answer answer);
    bool keyPressed(const juce::KeyPress& key) override;
    /// It has been closed, and will be deleted soon.
    virtual void closed() {}

protected:
    static constexpr int margin = 3 * theme::gap;

    Dialogs& dialogs() const { return dialogs_; }
    /// The most that the window has room for.
    int tallestBody() const;
    /// The sheet takes its height from the body's.
    void setBody(juce::Component& body);
    /// One that leaves the sheet open.
    Button& addButton(std::string_view text);
    void close();

private:
    bool pressFocusedButton();
    bool tabInto(bool backwards);
    /// The one that Return presses, or null.
    Button* defaultButton() const;
    void fitBody();
    void resized() override;
    void paint(juce::Graphics& g) override;

    Dialogs& dialogs_;
    juce::Component* body_ = nullptr;
    std::vector<std::unique_ptr<Button>> buttons_;
};

/// Shows sheets over the dimmed window, of which the newest takes all input. Being inside the window, they
/// need no window manager, and the song plays on.
class Dialogs : public juce::Component, private Observer {
public:
    /// It also asks about the losses of whatever the session proposes.
    explicit Dialogs(Session& session);
    ~Dialogs() override;

    void show(std::unique_ptr<Sheet> sheet);
    /// It is deleted later, so it may call this itself.
    void close(Sheet& sheet);
    bool isOpen() const { return !sheets_.empty(); }
    /// Hands the newest sheet a key that was pressed while the focus was elsewhere, and the focus with it.
    bool passKey(const juce::KeyPress& key);

    void ask(std::string_view title, std::string text, std::vector<Sheet::Answer> answers);

private:
    void tick() override { closed_.clear(); }
    void resized() override;
    void paint(juce::Graphics& g) override;
    void showNewest();

    std::vector<std::unique_ptr<Sheet>> sheets_;
    std::vector<std::unique_ptr<Sheet>> closed_;
    /// It gets the focus back when the last sheet closes.
    SafePointer<Component> focusBefore_;
};

} // namespace stretto::ui
