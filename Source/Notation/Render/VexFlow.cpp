#include "Notation/Render/VexFlow.h"

#include "Core/Limits.h"
#include "Notation/Render/Sheet.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace stretto::notation {
namespace {

using Json = nlohmann::ordered_json;

std::string vexKey(Spelling pitch) {
    return fmt::format("{}{}/{}", pitch.letterName(),
                       std::string(std::abs(pitch.accidental), pitch.accidental > 0 ? '#' : 'b'),
                       pitch.octave);
}

std::string vexDuration(const WrittenValue& value) {
    const std::string name =
        value.duration > 4 ? std::to_string(value.duration) : std::string(1, "whq"[value.duration / 2]);
    return value.isRest() ? name + 'r' : name;
}

std::string_view vexKeySignature(int fifths) {
    constexpr std::array<std::string_view, 15> names{"Cb", "Gb", "Db", "Ab", "Eb", "Bb", "F", "C",
                                                     "G",  "D",  "A",  "E",  "B",  "F#", "C#"};
    return std::abs(fifths) > 7 ? "C" : names[fifths + 7];
}

std::string_view vexBarStyle(BarStyle style) {
    constexpr std::array<std::string_view, 5> names{"none", "single", "double", "opening", "final"};
    return names[static_cast<std::size_t>(style)];
}

/// Only one beat at a time is a tree, which takes many times the memory of its text.
class VexFlowWriter {
public:
    explicit VexFlowWriter(const Score& score) : score_(score), sheet_(sheetOf(score)) {}

    std::string write() && {
        const Heading& heading = score_.heading;
        out_ = fmt::format(R"({{"title":{},"author":{},"tempo":{},"time":"{}/{}","keySignature":"{}",)"
                           R"("clef":"{}","staves":[)",
                           Json(heading.title).dump(), Json(heading.author).dump(), heading.bpm(),
                           heading.meter().numerator, heading.meter().denominator,
                           vexKeySignature(heading.fifths()), sheet_.hasBassClef ? "bass" : "treble");
        const std::vector<Measure>& measures = score_.form.measures;
        for (std::size_t index = 0; index < measures.size(); ++index) {
            out_ += index > 0 ? "," : "";
            out_ += index == 0 || measures[index - 1].endsStave ? "\n {\"measures\":[\n  " : "\n  ";
            writeMeasure(measures[index], sheet_.measures[index].of(sheet_.beats));
            out_ += measures[index].endsStave ? "]}" : "";
        }
        return std::move(out_ += "]}\n");
    }

private:
    void writeMeasure(const Measure& measure, std::span<const WrittenBeat> beats) {
        out_ += fmt::format(R"({{"startBar":"{}","endBar":"{}",{}"beats":[)",
                            measure.opening.startsRepeat ? "repeatStart" : vexBarStyle(measure.opening.style),
                            measure.closing.endsRepeat ? "repeatEnd" : vexBarStyle(measure.closing.style),
                            measure.ending > 0 ? fmt::format(R"("ending":{},)", measure.ending) : "");
        for (const WrittenBeat& beat : beats) {
            out_ += &beat == beats.data() ? "" : ",";
            out_ += toJson(beat).dump();
        }
        out_ += "]}";
    }

    Json toJson(const WrittenBeat& beat) {
        const std::span values = beat.values.of(sheet_.values);
        Json json;
        for (const WrittenValue& value : values)
            json["notes"].push_back(toJson(value));
        json["beam"] = std::ranges::any_of(values, &WrittenValue::opensBeam);
        if (beat.isTuplet())
            json["tuplet"] = {{"num_notes", beat.count}, {"notes_occupied", beat.inTimeOf}};
        return json;
    }

    Json toJson(const WrittenValue& value) {
        const char* restKey = sheet_.hasBassClef ? "d/3" : "b/4";
        Json json;
        json["keys"].push_back(value.isRest() ? restKey : vexKey(score_.rhythm.notes[value.note].pitch));
        json["duration"] = vexDuration(value);
        if (value.isDotted)
            json["dots"] = 1;
        if (value.isFirst && !score_.melody.syllablesOf(value.note).empty())
            json["lyrics"] = lyricsOf(value.note);

        const Decorations decorations = decorationsOf(value, score_);
        for (const auto& [name, applies] : {std::pair{"tie", value.isTied()},
                                            {"slurStart", decorations.opensSlur},
                                            {"slurEnd", decorations.closesSlur},
                                            {"breath", value.hasBreath},
                                            {"mordent", decorations.hasMordent}})
            if (applies)
                json[name] = true;
        for (const Caption& caption : value.captions.of(score_.melody.captions))
            json["text"].push_back(caption.text);
        for (const Spelling pitch : decorations.graceBefore)
            json["graceBefore"].push_back(vexKey(pitch));
        for (const Spelling pitch : decorations.graceAfter)
            json["graceAfter"].push_back(vexKey(pitch));
        json["line"] = value.place.line;
        json["column"] = value.place.column;
        return json;
    }

    std::vector<std::string> lyricsOf(Index note) {
        const std::span syllables = score_.melody.syllablesOf(note);
        std::vector<std::string> verses(sheet_.isSparse ? syllables.back().verse + 1
                                                        : score_.melody.verseCount);
        blanks_ += verses.size() - syllables.size();
        if (sheet_.isSparse && blanks_ > limits::blankSyllables)
            throw Error(
                "its verses leave more than {} million notes without a syllable, the limit for VexFlow",
                limits::blankSyllables / 1'000'000);
        for (const Syllable& syllable : syllables)
            verses[syllable.verse] = syllable.withHyphen();
        return verses;
    }

    const Score& score_;
    Sheet sheet_;
    std::size_t blanks_ = 0;
    std::string out_;
};

} // namespace

std::string toVexFlow(const Score& score) {
    return VexFlowWriter(score).write();
}

} // namespace stretto::notation
