#pragma once

#include "Ui/Window/MainView.h"

namespace stretto::ui {

/// The frame around the MainView. It remembers its place, and gives the session its frames: 30 a second
/// while anything moves, and 5 otherwise.
class MainWindow : public juce::DocumentWindow, private Observer, private juce::Timer {
public:
    explicit MainWindow(Session& session);
    ~MainWindow() override;

    MainView& view() { return view_; }

private:
    using Clock = std::chrono::steady_clock;

    void closeButtonPressed() override { view_.requestQuit(); }
    bool keyPressed(const juce::KeyPress& key) override;
    void paintOverChildren(juce::Graphics&) override;
    void refresh() override;
    void timerCallback() override;

    std::string& savedPlace() const;
    void keepFrameOnScreen();
    void stayAwakeFor(Clock::duration time);
    bool isAtRest() const;
    void doze();

    MainView view_;
    bool hasHadFocus_ = false;
    float scale_ = juce::Desktop::getInstance().getGlobalScaleFactor();
    Clock::time_point awakeUntil_;
};

} // namespace stretto::ui
