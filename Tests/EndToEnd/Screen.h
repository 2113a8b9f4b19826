#pragma once

#include "Studio.h"
#include "Support/Waiting.h"

#include <catch2/catch.hpp>

#include <csignal>

namespace stretto::test {

/// A private display, worked with xdotool.
class Screen {
public:
    explicit Screen(Studio& studio) : studio_(studio) {
        REQUIRE(eventually([this] { return server_.out().ends_with('\n'); }));
        studio.environment["DISPLAY"] = ":" + std::to_string(std::stoi(server_.out()));
    }

    /// Waits for a window with this in its title, and gives it the keyboard.
    void focus(const std::string& title) const {
        REQUIRE(eventually(
            [&] { return xdotool({"search", "--onlyvisible", "--name", title, "windowfocus", "--sync"}); }));
    }

    void press(const std::string& key) const { REQUIRE(xdotool({"key", key})); }
    /// Ends the X server under its clients.
    void unplug() const { server_.signal(SIGTERM); }

private:
    bool xdotool(Arguments arguments) const {
        arguments.insert(arguments.begin(), "xdotool");
        return Process(arguments, studio_.environment).wait().status == 0;
    }

    const Studio& studio_;
    Process server_{
        {"Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"}};
};

} // namespace stretto::test
