#include "Benchmarks.h"
#include "Formats/NotationFile.h"
#include "Notation/Render/LilyPond.h"
#include "Notation/Render/VexFlow.h"

#include <ctime>

namespace stretto::benchmarks {
namespace {

/// A text is these parts in turn. Those that begin with "*" are repeated to make up its size.
struct TextShape {
    const char* name;
    std::vector<std::string_view> parts;
};

std::string textOf(const TextShape& shape, std::size_t bytes) {
    std::string text;
    const auto repeats = std::ranges::count_if(shape.parts, [](auto part) { return part.starts_with('*'); });
    for (const std::string_view part : shape.parts) {
        const std::size_t end = text.size() + bytes / repeats;
        if (!part.starts_with('*'))
            text += part;
        while (part.starts_with('*') && text.size() < end)
            text += part.substr(1);
    }
    return text;
}

/// Through every stage and all three renderers: the best of three, in seconds.
double timeToRender(const std::string& text) {
    double best = 1e9;
    for (int run = 0; run < 3; ++run) {
        const std::clock_t began = std::clock();
        const notation::Score score = readNotation(asBytes(text)).score;
        if (clipOf(score).sequence->notes.empty() || toLilyPond(score).empty() || toVexFlow(score).empty())
            throw std::runtime_error("the melody came to nothing");
        best = std::min(best, static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC);
    }
    return best;
}

} // namespace

bool typedMelodies() {
    constexpr std::size_t smallBytes = 200'000;
    constexpr double mostGrowth = 15;
    const std::vector<TextShape> shapes{
        {"staves", {"*  _____  .\n|: S R G - | S-N D P ' - :|\nsun ri-ses ear-ly\n\n"}},
        {"one line", {"*1-2 34567 | "}},
        {"one marked line", {"* . ~[C] <2>", "\n|", "*1 2 3 4 5 |", "\n", "*la-la "}},
        {"upper lines", {"*~ [C] ___ <2> 1_\n", "|", "*1 2 | ", ":|"}},
        {"stray marks", {"*.", "\n| 1 2 |"}},
        {"lower lines", {"*1 2 ", "\n", "*___\n"}},
        {"verses", {"*1 2 ", "\n", "*la la\n"}},
        {"one held note", {"1", "* -"}},
    };
    const Measured idle = inNewProcess([] { return 0.0; });
    bool isMet = true;
    fmt::print("ten times the text, from {} kB, takes", smallBytes / 1000);
    for (const TextShape& shape : shapes) {
        const auto measure = [&](std::size_t bytes) {
            return inNewProcess([&] { return timeToRender(textOf(shape, bytes)); });
        };
        std::fflush(stdout);
        const Measured small = measure(smallBytes);
        const Measured large = measure(10 * smallBytes);
        const double time = large.value / small.value;
        const double memory =
            (large.peakMegabytes - idle.peakMegabytes) / (small.peakMegabytes - idle.peakMegabytes);
        fmt::print("\n  {:<16}{:5.1f}x the time ({:.2f} s), {:4.1f}x the memory ({:.0f} MB)", shape.name,
                   time, large.value, memory, large.peakMegabytes);
        isMet = isMet && time <= mostGrowth && memory <= mostGrowth;
    }
    return isMet;
}

} // namespace stretto::benchmarks
