#include "Notation/Directives.h"

#include "Core/Text.h"
#include "Notation/Grammar.h"

#include <algorithm>
#include <charconv>

namespace stretto::notation {
namespace {

constexpr auto modes = std::to_array<Mode>({{"major", 0},
                                            {"minor", -3},
                                            {"ionian", 0},
                                            {"dorian", -2},
                                            {"phrygian", -4},
                                            {"lydian", 1},
                                            {"mixolydian", -1},
                                            {"aeolian", -3},
                                            {"locrian", -5}});

const Mode* findMode(std::string_view plain) {
    const auto* found = std::ranges::find(modes, inLowerCase(plain), &Mode::name);
    return found == modes.end() ? nullptr : found;
}

/// 0 unless all of it is a number.
int wholeNumber(const Run& run) {
    const std::string_view digits = run.trimmed().plain;
    int number = 0;
    const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return end == digits.data() + digits.size() ? number : 0;
}

std::optional<double> lastNumber(std::string_view plain) {
    std::optional<double> last;
    for (const char *at = plain.data(), *end = at + plain.size(); at < end;)
        at = *at >= '0' && *at <= '9' ? std::from_chars(at, end, last.emplace(), std::chars_format::fixed).ptr
                                      : at + 1;
    return last;
}

/// Each takes a value that is trimmed and not empty.
struct HeadingReader {
    void readTitle(const Run& value) { heading.title = value.spelling(); }
    void readAuthor(const Run& value) { heading.author = value.spelling(); }

    void readKey(const Run& value) {
        const std::string key = inLowerCase(value.plain);
        const std::size_t letter = std::string_view("cdefgab").find(key[0]);
        const int accidental = (key[1] == '#' ? 1 : 0) - (key[1] == 'b' ? 1 : 0);
        const std::string modeName = inLowerCase(value.part(accidental == 0 ? 1 : 2).trimmed().plain);
        const Mode* mode = modeName.empty() ? &statedMode : findMode(modeName == "m" ? "minor" : modeName);
        if (letter == std::string_view::npos || !mode)
            throw NotationError(value.place(), "a key is a letter from A to G, which # or b and a mode may "
                                               "follow, like D, Bb, F#m or E dorian");
        heading.tonic = {static_cast<int>(letter), accidental};
        heading.mode = *mode;
    }

    void readMode(const Run& value) {
        const Mode* mode = findMode(value.plain);
        if (!mode)
            warnings.push_back(
                {value.place(), "this mode has no key signature, so that of major is printed"});
        heading.mode = statedMode = mode ? *mode : Mode{};
    }

    void readTempo(const Run& value) {
        heading.statedBpm = lastNumber(value.plain);
        heading.tempoText = heading.statedBpm ? "" : value.spelling();
        if (heading.bpm() < 10 || heading.bpm() > 999)
            throw NotationError(value.place(), "a tempo is from 10 to 999 quarter notes a minute");
    }

    void readTime(const Run& value) {
        const std::size_t slash = value.plain.find('/');
        const MeterChange meter{.numerator = wholeNumber(value.part(0, slash)),
                                .denominator = wholeNumber(value.part(slash + 1))};
        if (slash == std::string_view::npos || !meter.isValid() || meter.numerator > 64 ||
            meter.denominator > 32)
            throw NotationError(value.place(),
                                "a time signature is 1 to 64 over 1, 2, 4, 8, 16 or 32, like 3/4");
        heading.statedMeter = meter;
    }

    void readSystem(const Run& value) {
        const auto* found = std::ranges::find(systemNames, inLowerCase(value.plain));
        if (found == systemNames.end())
            throw NotationError(value.place(), "the system is sargam, number, western or devanagari");
        heading.system = static_cast<System>(found - systemNames.begin());
    }

    Problems& warnings;
    Heading heading{};
    /// What a key that names no mode is in.
    Mode statedMode{};
};

struct KnownDirective {
    std::string_view name;
    void (HeadingReader::*read)(const Run&);
};

constexpr auto knownDirectives = std::to_array<KnownDirective>({{"title", &HeadingReader::readTitle},
                                                                {"author", &HeadingReader::readAuthor},
                                                                {"composer", &HeadingReader::readAuthor},
                                                                {"key", &HeadingReader::readKey},
                                                                {"tonic", &HeadingReader::readKey},
                                                                {"mode", &HeadingReader::readMode},
                                                                {"tempo", &HeadingReader::readTempo},
                                                                {"time", &HeadingReader::readTime},
                                                                {"timesignature", &HeadingReader::readTime},
                                                                {"system", &HeadingReader::readSystem}});

const KnownDirective* findDirective(std::string_view typedName) {
    std::string name = inLowerCase(typedName);
    std::erase(name, ' ');
    const auto* found = std::ranges::find(knownDirectives, name, &KnownDirective::name);
    return found == knownDirectives.end() ? nullptr : found;
}

void readDirective(const Run& line, HeadingReader& reader) {
    const std::size_t colon = line.plain.find(':');
    const Run name = line.part(0, colon).trimmed();
    const Run value = line.part(colon + 1).trimmed();
    if (value.plain.empty())
        return;
    if (const KnownDirective* known = findDirective(name.plain))
        (reader.*known->read)(value);
    else
        reader.heading.metadata[name.spelling()] = value.spelling();
}

} // namespace

int Heading::fifths() const {
    constexpr std::array ofLetters{0, 2, 4, -1, 1, 3, 5};
    return ofLetters[tonic.letter] + 7 * tonic.accidental + mode.fifths;
}

bool isKnownDirective(std::string_view plain) {
    const std::optional<std::size_t> colon = directiveColon(plain);
    return colon && findDirective(plain.substr(0, *colon)) != nullptr;
}

Heading readHeading(const Text& text, const Lines& lines, Problems& warnings) {
    HeadingReader reader{warnings};
    for (std::size_t index = 0; index < lines.kinds.size(); ++index) {
        const LineKind kind = lines.kinds[index];
        const Run line = text.line(index).trimmed();
        if (kind == LineKind::partDivider)
            throw NotationError(line.place(),
                                "simultaneous parts are not supported: type each as a clip or a "
                                "file of its own");
        if (kind == LineKind::directive && !lines.staves.empty() && index > lines.staves.front().content)
            throw NotationError(line.place(), "this setting must come before the first line of notes");
        if (kind == LineKind::title)
            reader.readTitle(line);
        else if (kind == LineKind::directive)
            readDirective(line, reader);
    }
    return std::move(reader.heading);
}

} // namespace stretto::notation
