#pragma once

#include "Ui/Controls/Buttons.h"
#include "Ui/Window/Notice.h"

#include <deque>

namespace stretto::ui {

/// Shows the workspace's warnings and errors one at a time, without taking the focus. A warning goes away
/// by itself; an error stays until it is dismissed.
class Banner : public juce::Component, public juce::SettableTooltipClient, private Observer {
public:
    explicit Banner(Session& session);
    ~Banner() override;

    /// Puts it at the bottom of `area`, as large as its message needs.
    void placeWithin(juce::Rectangle<int> area);
    /// In place of the last.
    void setNotice(Notice notice);

private:
    struct Message {
        std::string text{};
        bool isError = false;
        bool isNotice = false;

        bool operator==(const Message&) const = default;
    };

    void post(Message message);
    bool isCovered(const Message& message) const;
    void dismiss();
    void showFirst();
    void tick() override;
    void paint(juce::Graphics& g) override;

    std::deque<Message> messages_;
    Notice notice_;
    std::chrono::steady_clock::time_point unattendedSince_;
    juce::Rectangle<int> room_;
    Button show_{"Show the details", std::nullopt, "Show…"};
    Button next_{"Show the next message", std::nullopt};
    Button close_{"Dismiss", Icon::close};
};

} // namespace stretto::ui
