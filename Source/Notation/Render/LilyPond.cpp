#include "Notation/Render/LilyPond.h"

#include "Notation/Decoding.h"
#include "Notation/Render/Sheet.h"

#include <fmt/format.h>

#include <utility>

namespace stretto::notation {
namespace {

/// The one way by which the user's text reaches the file.
std::string lilyString(std::string_view text) {
    std::string quoted = "\"";
    while (!text.empty()) {
        const auto [code, length] = firstCharacter(text);
        if (code == '"' || code == '\\')
            quoted += '\\';
        if (code >= ' ' && (code < 0x7F || code >= 0xA0))
            quoted += text.substr(0, length);
        text.remove_prefix(length);
    }
    return quoted + '"';
}

std::string lilyName(Spelling pitch) {
    constexpr std::array accidentals{"eses", "es", "", "is", "isis"};
    return pitch.letterName() + std::string(accidentals[pitch.accidental + 2]);
}

std::string lilyPitch(Spelling pitch) {
    return lilyName(pitch) + std::string(std::abs(pitch.octave - 3), pitch.octave > 3 ? '\'' : ',');
}

std::string lilyGraceNotes(std::span<const Spelling> pitches) {
    std::string text = "{";
    for (const Spelling pitch : pitches)
        text += fmt::format(" {}16", lilyPitch(pitch));
    return text + " }";
}

std::string_view lilyBarline(const Barline& barline) {
    if (barline.endsRepeat)
        return barline.startsRepeat ? ":..:" : ":|.";
    constexpr std::array<std::string_view, 5> styles{"|", "|", "||", ".|", "|."};
    return barline.startsRepeat ? ".|:" : styles[static_cast<std::size_t>(barline.style)];
}

class LilyPondWriter {
public:
    explicit LilyPondWriter(const Score& score) : score_(score), sheet_(sheetOf(score)) {}

    std::string write() && {
        writeHeading();
        for (std::size_t index = 0; index < sheet_.measures.size(); ++index)
            writeMeasure(index);
        out_ += " }\n";
        writeVerses();
        out_ += ">> \\layout { } }\n";
        return std::move(out_);
    }

private:
    template <typename... Arguments>
    void put(fmt::format_string<Arguments...> text, Arguments&&... arguments) {
        fmt::format_to(std::back_inserter(out_), text, std::forward<Arguments>(arguments)...);
    }

    void writeHeading() {
        const Heading& heading = score_.heading;
        out_ += "\\version \"2.24.0\"\n\\header {";
        if (!heading.title.empty())
            put(" title = {}", lilyString(heading.title));
        if (!heading.author.empty())
            put(" composer = {}", lilyString(heading.author));
        out_ += " tagline = ##f }\n\\score { <<\n"
                "  \\new Voice = \"m\" \\with { autoBeaming = ##f melismaBusyProperties = #'() } {\n";
        put(R"(    \clef {} \key {} \{} \time {}/{} \tempo {})", sheet_.hasBassClef ? "bass" : "treble",
            lilyName(heading.tonic), heading.mode.name, heading.meter().numerator,
            heading.meter().denominator,
            heading.tempoText.empty() ? fmt::format("4 = {}", std::lround(heading.bpm()))
                                      : lilyString(heading.tempoText));
    }

    void writeMeasure(std::size_t index) {
        const std::vector<Measure>& measures = score_.form.measures;
        const Measure& measure = measures[index];
        if (index == 0 || measures[index - 1].endsStave)
            out_ += "\n   ";
        if (index == 0 && measure.opening.startsRepeat)
            out_ += R"( \bar ".|:")";
        if (const Fraction length = measure.beats.size(); std::exchange(measureLength_, length) != length)
            put(R"( \set Timing.measureLength = #(ly:make-moment {}/4))", measure.beats.size());
        if (index == 0)
            writeVoltas(nullptr, &measure);
        else
            writeVoltas(&measures[index - 1], &measure);

        for (const WrittenBeat& beat : sheet_.measures[index].of(sheet_.beats)) {
            if (beat.isTuplet())
                put(R"( \tuplet {}/{} {{)", beat.count, beat.inTimeOf);
            for (const WrittenValue& value : beat.values.of(sheet_.values))
                writeValue(value);
            out_ += beat.isTuplet() ? " }" : "";
        }

        if (index + 1 == measures.size())
            writeVoltas(&measure, nullptr);
        put(R"( \bar "{}"{})", lilyBarline(measure.closing), measure.endsStave ? R"( \break)" : "");
    }

    /// Closes and opens the brackets of endings, between two measures.
    void writeVoltas(const Measure* before, const Measure* after) {
        const bool goesOn = before != nullptr && before->ending == 1 && !before->closing.endsRepeat;
        const bool closes = before != nullptr && before->ending > 0;
        const bool opens = after != nullptr && after->ending > 0;
        if (!goesOn && (closes || opens))
            put(R"( \set Score.repeatCommands = #'({}{}{}))", closes ? "(volta #f)" : "",
                closes && opens ? " " : "", opens ? fmt::format(R"((volta "{}."))", after->ending) : "");
    }

    void writeValue(const WrittenValue& value) {
        const Decorations decorations = decorationsOf(value, score_);
        if (!decorations.graceBefore.empty())
            put(R"( \grace {})", lilyGraceNotes(decorations.graceBefore));
        out_ += decorations.graceAfter.empty() ? " " : R"( \afterGrace )";
        put("{}{}", value.isRest() ? "r" : lilyPitch(score_.rhythm.notes[value.note].pitch), value.duration);
        out_ += value.isDotted ? "." : "";
        out_ += value.isTied() ? "~" : "";
        out_ += decorations.hasMordent ? R"(\mordent)" : "";
        for (const Caption& caption : value.captions.of(score_.melody.captions))
            put("^{}", lilyString(caption.text));
        out_ += value.opensBeam ? "[" : "";
        out_ += value.closesBeam ? "]" : "";
        out_ += decorations.opensSlur ? "(" : "";
        out_ += decorations.closesSlur ? ")" : "";
        if (!decorations.graceAfter.empty())
            put(" {}", lilyGraceNotes(decorations.graceAfter));
        out_ += value.hasBreath ? R"( \breathe)" : "";
    }

    void writeVerses() {
        // Lyrics have a token for each value that is not a rest.
        std::vector<Index> tokenOfNote;
        Index tokenCount = 0;
        for (const WrittenValue& value : sheet_.values) {
            if (value.isFirst)
                tokenOfNote.push_back(tokenCount);
            tokenCount += value.isRest() ? 0 : 1;
        }
        std::vector<std::vector<const Syllable*>> verses(score_.melody.verseCount);
        for (const Syllable& syllable : score_.melody.syllables)
            verses[syllable.verse].push_back(&syllable);

        for (const std::vector<const Syllable*>& verse : verses) {
            out_ += R"(  \new Lyrics \lyricsto "m" {)";
            Index next = 0;
            for (const Syllable* syllable : verse) {
                writeBlanks(tokenOfNote[syllable->note] - next);
                next = tokenOfNote[syllable->note] + 1;
                put(" {}{}", lilyString(syllable->text),
                    syllable->isHyphenated && syllable != verse.back() ? " --" : "");
            }
            writeBlanks(tokenCount - next);
            out_ += " }\n";
        }
    }

    void writeBlanks(Index count) {
        if (sheet_.isSparse && count > 0)
            put(R"( \repeat unfold {} {{ _ }})", count);
        else
            for (; count > 0; --count)
                out_ += " _";
    }

    const Score& score_;
    Sheet sheet_;
    /// In beats.
    Fraction measureLength_{std::int64_t{4} * score_.heading.meter().numerator,
                            score_.heading.meter().denominator};
    std::string out_;
};

} // namespace

std::string toLilyPond(const Score& score) {
    return LilyPondWriter(score).write();
}

} // namespace stretto::notation
