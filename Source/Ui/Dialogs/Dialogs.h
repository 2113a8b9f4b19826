#pragma once

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

class Dialogs;

/// A dialog: a title, a body and a row of buttons. Escape closes it, and Return presses its last button
/// unless that is Cancel.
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

protected:
    Dialogs& dialogs() const { return dialogs_; }
    /// The sheet takes its height from the body's.
    void setBody(juce::Component& body);
    /// One that leaves the sheet open.
    Button& addButton(std::string_view text);
    void close();

private:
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
};

} // namespace stretto::ui
