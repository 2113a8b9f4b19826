#include "Cli/Terminal.h"

#include "Host/Interrupt.h"
#include "Host/OwnStreams.h"

#include <unistd.h>

#include <cstdio>
#include <memory>
#include <utility>

namespace stretto::cli {
namespace {

constexpr const char* eraseLine = "\r\x1b[K";

} // namespace

std::string printable(std::string_view text) {
    std::string safe(text);
    std::ranges::replace_if(safe, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return safe;
}

std::string clockTime(Seconds time) {
    const double tenths = std::round(time.value * 10);
    return fmt::format("{:.0f}:{:04.1f}", std::floor(tenths / 600), std::fmod(tenths, 600) / 10);
}

void printResult(std::string_view line) {
    const std::string text = printable(line) + '\n';
    if (std::fputs(text.c_str(), ownOutput()) < 0 || std::fflush(ownOutput()) != 0)
        throw Error("cannot write to the standard output");
}

void printWarnings(const Warnings& warnings) {
    for (const std::string& warning : warnings)
        std::fprintf(ownErrors(), "warning: %s\n", printable(warning).c_str());
}

void printError(std::string_view text) {
    std::fprintf(ownErrors(), "error: %s\n", printable(text).c_str());
}

StatusLine::StatusLine() : isTerminal_(::isatty(::fileno(ownErrors())) != 0) {}

StatusLine::~StatusLine() {
    clear();
}

bool StatusLine::isDue() const {
    return isTerminal_ && std::chrono::steady_clock::now() - shownAt_ >= std::chrono::milliseconds(100);
}

void StatusLine::show(std::string_view text, std::string_view faint) {
    if (!isTerminal_)
        return;
    // With wrapping off, a long line cannot leave its first part behind.
    std::fprintf(ownErrors(), "%s\x1b[?7l%s\x1b[2m%s\x1b[22m\x1b[?7h", eraseLine, printable(text).c_str(),
                 printable(faint).c_str());
    isShown_ = true;
    shownAt_ = std::chrono::steady_clock::now();
}

void StatusLine::leave(std::string_view text) {
    clear();
    if (isTerminal_)
        std::fprintf(ownErrors(), "%s\n", printable(text).c_str());
}

void StatusLine::clear() {
    if (std::exchange(isShown_, false))
        std::fputs(eraseLine, ownErrors());
}

std::function<bool(double)> showingProgress(std::string subject) {
    catchInterrupts();
    return [line = std::make_shared<StatusLine>(), subject = std::move(subject)](double done) {
        if (line->isDue())
            line->show(fmt::format("{:3.0f}%  {}", done * 100, subject));
        return !wasInterrupted();
    };
}

} // namespace stretto::cli
