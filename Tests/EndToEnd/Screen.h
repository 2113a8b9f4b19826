#pragma once

#include "Studio.h"
#include "Support/Waiting.h"

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>

namespace stretto::test {

/// A private display, worked with xdotool.
class Screen {
public:
    explicit Screen(Studio& studio, const std::string& size = "1280x720")
        : studio_(studio),
          server_({"Xvfb", "-displayfd", "1", "-screen", "0", size + "x24", "-nolisten", "tcp", "-noreset",
                   "-nocursor", "-fbdir", pictures_.path()}) {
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

    bool has(const std::string& title) const { return xdotool({"search", "--onlyvisible", "--name", title}); }

    void press(const std::string& key) const { require(xdotool({"key", key}), "cannot press " + key); }
    /// A chain of xdotool's commands.
    void perform(const Arguments& commands) const { require(xdotool(commands), "xdotool failed"); }

    /// Of a pixel's strongest colour, from 0 to 1.
    double brightnessAt(int x, int y) const {
        // Xvfb keeps the screen in an XWD file: a header of big-endian words, a colour map, and the pixels.
        enum Word { headerSize = 0, bytesPerLine = 12, colours = 19 };
        std::ifstream file(pictures_ / "Xvfb_screen0", std::ios::binary);
        const auto bytesAt = [&](int offset) {
            file.seekg(offset);
            return std::array{file.get(), file.get(), file.get(), file.get()};
        };
        const auto word = [&](Word index) {
            const auto bytes = bytesAt(4 * index);
            return bytes[2] * 256 + bytes[3];
        };
        const auto pixel = bytesAt(word(headerSize) + 12 * word(colours) + y * word(bytesPerLine) + 4 * x);
        return std::max({pixel[0], pixel[1], pixel[2]}) / 255.0;
    }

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
    TemporaryFolder pictures_;
    Process server_;
};

} // namespace stretto::test
