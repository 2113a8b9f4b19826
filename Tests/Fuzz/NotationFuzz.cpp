// Seeds: Tests/Notation/Cases/*.txt

#include "Core/TextDecoding.h"
#include "Formats/NotationFile.h"
#include "Fuzzing.h"
#include "Model/Validation.h"
#include "Notation/Decoding.h"
#include "Notation/Draft.h"
#include "Notation/Highlighting.h"
#include "Notation/Render/LilyPond.h"
#include "Notation/Render/PlayedNotes.h"
#include "Notation/Render/Sheet.h"
#include "Notation/Render/VexFlow.h"

#include <nlohmann/json.hpp>

namespace stretto::notation {
namespace {

using fuzz::require;

void checkPlaying(const Score& score) {
    const PlayedNotes played = playOut(score);
    Fraction end;
    for (const PlayedNote& note : played.notes) {
        require(note.start >= end && note.length > 0, "notes have a length and do not overlap");
        require(note.pitch >= 0 && note.pitch <= 127, "a pitch is within MIDI");
        end = note.start + note.length;
    }
    require(end.beats() <= played.length, "the clip holds its notes");
}

/// The written values are worked out apart from the times, and must come to the same.
void checkWrittenValues(const Score& score) {
    const Sheet sheet = sheetOf(score);
    Fraction time;
    for (const WrittenBeat& beat : sheet.beats)
        for (const WrittenValue& value : beat.values.of(sheet.values)) {
            require(!value.isFirst || score.rhythm.notes[value.note].start == time, "a note starts on time");
            time = time + Fraction(std::int64_t{value.isDotted ? 6 : 4} * beat.inTimeOf,
                                   std::int64_t{value.duration} * beat.count);
            require(!value.isLast || score.rhythm.notes[value.note].end == time, "a note ends on time");
        }
    require(time == std::ssize(score.rhythm.beats), "the values fill the beats");
}

void checkLilyPond(std::string_view source) {
    std::string code;
    bool isQuoted = false;
    for (std::size_t at = 0; at < source.size(); ++at) {
        if (source[at] == '"')
            isQuoted = !isQuoted;
        else if (!isQuoted)
            code += source[at];
        else if (source[at] == '\\')
            ++at;
    }
    const auto count = [&](char sign) { return std::ranges::count(code, sign); };
    require(!isQuoted && code.find_first_of("%$;") == std::string::npos && isValidUtf8(source),
            "typed text stays inside its quotes");
    require(count('(') == count(')') && count('[') == count(']') && count('{') == count('}'),
            "slurs, beams and braces close");
}

} // namespace
} // namespace stretto::notation

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stretto;
    using namespace notation;
    const Draft draft(decode({data, size}));
    require(isValidUtf8(draft.text.source()), "any file decodes to UTF-8");
    for (std::size_t line = 0; line < draft.text.lineCount(); ++line)
        require(rolesOf(draft.text.line(line), draft.lines.kinds[line]).size() ==
                    draft.text.line(line).cells.size(),
                "each character has a role");
    for (const Problem& problem : draft.problems())
        require(problem.place.line >= 1 && problem.place.line <= std::ssize(draft.text.extents()) &&
                    problem.place.column >= 1 && isValidUtf8(problem.message),
                "a problem is in the text");
    if (!draft.score)
        return 0;
    checkPlaying(*draft.score);
    checkWrittenValues(*draft.score);
    checkLilyPond(toLilyPond(*draft.score));
    require(nlohmann::json::accept(toVexFlow(*draft.score)), "the JSON is well formed");
    validate(importNotation({draft.text.source(), *draft.score}, "Melody"));
    return 0;
}
