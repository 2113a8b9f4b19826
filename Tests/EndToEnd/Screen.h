#pragma once

#include "Studio.h"
#include "Support/Waiting.h"

#include <csignal>

namespace stretto::test {

/// A private display, worked with xdotool.
class Screen {
public:
    explicit Screen(Studio& studio, const std::string& size = "1280x720")
        : studio_(studio),
          server_({"Xvfb", "-displayfd", "1", "-screen", "0", size + "x24", "-nolisten", "tcp", "-noreset"}) {
        require(eventually([this] { return server_.out().ends_with('\n'); }), "Xvfb did not start");
        studio.environment["DISPLAY"] = ":" + std::to_string(std::stoi(server_.out()));
    }

    /// Waits for a window with this in its title, and gives it the keyboard.
    void focus(const std::string& title) const {
        require(eventually([&] {
                    return xdotool({"search", "--onlyvisible", "--name", title, "windowfocus", "--sync"});
                }),
                "no window is called " + title);
    }

    void press(const std::string& key) const { require(xdotool({"key", key}), "cannot press " + key); }
    /// Ends the X server under its clients.
    void unplug() const { server_.signal(SIGTERM); }

private:
    static void require(bool holds, const std::string& failure) {
        if (!holds)
            throw std::runtime_error(failure);
    }

    bool xdotool(Arguments arguments) const {
        arguments.insert(arguments.begin(), "xdotool");
        return Process(arguments, studio_.environment).wait().status == 0;
    }

    const Studio& studio_;
    Process server_;
};

} // namespace stretto::test
