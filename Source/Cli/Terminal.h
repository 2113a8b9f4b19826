#pragma once

#include "Core/Error.h"
#include "Core/Time.h"

#include <chrono>
#include <functional>

namespace stretto::cli {

/// Text from a file, made safe to print: on one line, and with nothing that a terminal would obey.
std::string printable(std::string_view text);

/// Like "7:39.3".
std::string clockTime(Seconds time);

void printResult(std::string_view line);
void printWarnings(const Warnings& warnings);
void printError(std::string_view text);

/// A line on stderr that is rewritten in place, and gone afterwards. It shows only on a terminal.
class StatusLine {
public:
    StatusLine();
    ~StatusLine();
    StatusLine(const StatusLine&) = delete;
    StatusLine& operator=(const StatusLine&) = delete;

    /// Whether it is worth preparing the next text.
    bool isDue() const;
    /// `faint` follows the text, dimmed.
    void show(std::string_view text, std::string_view faint = {});
    /// Prints a line that stays, in its place.
    void leave(std::string_view text);
    void clear();

private:
    bool isTerminal_;
    bool isShown_ = false;
    std::chrono::steady_clock::time_point shownAt_;
};

/// Shows how much of the work on `subject` is done, until the function is destroyed. That returns false once
/// the user has interrupted, and from this call on an interrupt does no more than that.
std::function<bool(double)> showingProgress(std::string subject);

} // namespace stretto::cli
