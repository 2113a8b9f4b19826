#pragma once

#include "Notation/Decoding.h"
#include "Notation/Render/PlayedNotes.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>
#include <fmt/format.h>

// Short forms of what a text gives, for tests to compare.

namespace stretto::notation {

template <typename Items, typename Describe>
std::string listed(const Items& items, const Describe& describe) {
    std::vector<std::string> words;
    words.reserve(items.size());
    for (const auto& item : items)
        words.push_back(describe(item));
    return fmt::format("{}", fmt::join(words, " "));
}

/// Like "60 62".
inline std::string pitchesOf(std::string_view text) {
    return listed(playOut(readScore(text)).notes, [](auto& note) { return std::to_string(note.pitch); });
}

/// Like "0+3/4 3/4+1/4".
inline std::string timesOf(std::string_view text) {
    return listed(playOut(readScore(text)).notes,
                  [](auto& note) { return note.start.text() + "+" + note.length.text(); });
}

/// With "~" for a note that has none.
inline std::string wordsOf(std::string_view text) {
    return listed(playOut(readScore(text)).notes,
                  [](auto& note) { return note.syllable.empty() ? "~" : note.syllable; });
}

inline std::string placeText(Place place) {
    return fmt::format("{}:{}", place.line, place.column);
}

/// Like "1:3 2:5".
inline std::string warningsOf(std::string_view text) {
    return listed(readScore(text).warnings, [](auto& warning) { return placeText(warning.place); });
}

/// Like "1:3", or "none".
inline std::string errorOf(std::string_view text) {
    try {
        readScore(text);
        return "none";
    } catch (const NotationError& error) {
        return placeText(error.problem().place);
    }
}

inline std::string repeated(std::string_view text, int times) {
    std::string all;
    for (int count = 0; count < times; ++count)
        all += text;
    return all;
}

struct Case {
    std::string name;
    std::string text;
    std::string expected;
};

/// Those in Cases/ that have a file with this extension beside them.
inline std::vector<Case> casesWith(std::string_view extension) {
    std::vector<Case> cases;
    for (const auto& entry : std::filesystem::directory_iterator(test::sourceFile("Tests/Notation/Cases")))
        if (Path file = entry.path(); file.extension() == extension)
            cases.push_back(
                {file.stem(), decode(readFile(Path(file).replace_extension(".txt"))), test::readText(file)});
    std::ranges::sort(cases, {}, &Case::name);
    REQUIRE(cases.size() >= 5);
    return cases;
}

} // namespace stretto::notation
