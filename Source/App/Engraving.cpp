#include "App/Engraving.h"

#include "App/ScratchProcess.h"
#include "Core/Error.h"

#include <algorithm>
#include <array>
#include <thread>

namespace stretto {
namespace {

/// LilyPond gives no figure, but it names its steps.
double shareEngraved(std::string_view log) {
    constexpr std::array steps{"Parsing", "Interpreting", "Preprocessing",
                               "Finding", "Drawing",      "Converting"};
    const auto isBegun = [log](const char* step) { return log.find(step) != std::string_view::npos; };
    return static_cast<double>(std::ranges::count_if(steps, isBegun)) / (steps.size() + 1);
}

/// Its first error, or else its last words.
std::string_view complaintIn(std::string_view log) {
    constexpr std::string_view mark = "error: ";
    log = log.substr(0, log.find_last_not_of('\n') + 1);
    const std::size_t error = log.find(mark);
    log.remove_prefix(error != std::string_view::npos ? error + mark.size() : log.rfind('\n') + 1);
    return log.empty() ? "it gave no reason" : log.substr(0, std::min<std::size_t>(log.find('\n'), 200));
}

std::vector<Bytes> picturesIn(const Path& folder) {
    if (exists(folder / "score.png"))
        return {readFile(folder / "score.png")};
    std::vector<Bytes> pages;
    for (Path page; exists(page = folder / fmt::format("score-page{}.png", pages.size() + 1));)
        pages.push_back(readFile(page));
    return pages;
}

} // namespace

std::optional<Engraving> engrave(std::string_view source, std::optional<int> pageDpi,
                                 const Progress& progress) {
    ScratchProcess lilyPond;
    writeFileAtomically(lilyPond.folder() / "score.ly", source);
    // Without this option, each note in the PDF would be a link to the temporary file.
    std::vector<std::string> command{"lilypond", "-dno-point-and-click", "--pdf"};
    if (pageDpi)
        command.insert(command.end(), {"--png", fmt::format("-dresolution={}", *pageDpi)});
    command.emplace_back("score.ly");
    if (!lilyPond.start(command))
        throw Error(
            R"(engraving needs LilyPond, which is not installed: "sudo apt install lilypond" gets it on )"
            "Debian or Ubuntu, and lilypond.org has it for other systems");

    std::optional<bool> hasSucceeded;
    for (; !(hasSucceeded = lilyPond.result()); std::this_thread::sleep_for(std::chrono::milliseconds(20)))
        if (!progress(shareEngraved(lilyPond.output())))
            return std::nullopt;
    const Path pdf = lilyPond.folder() / "score.pdf";
    if (!*hasSucceeded || !exists(pdf))
        throw Error("LilyPond could not engrave it: {}", complaintIn(lilyPond.output()));
    return Engraving{readFile(pdf), picturesIn(lilyPond.folder())};
}

} // namespace stretto
