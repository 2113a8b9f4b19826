#include "Notation/Score.h"

#include "Core/Limits.h"
#include "Core/TextDecoding.h"
#include "Notation/Parsing.h"
#include "Notation/Spatial.h"

namespace stretto::notation {

void checkLength(std::string_view text) {
    // A file within the limit can grow as it becomes UTF-8, but it cannot gain characters.
    const auto startsCharacter = [](char byte) { return !continuesCharacter(byte); };
    if (text.size() > limits::notationBytes &&
        static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter)) > limits::notationBytes)
        throw Error("the text is larger than {} MB, the limit for notation",
                    limits::notationBytes / limits::megabyte);
}

Score readScore(std::string_view text) {
    checkLength(text);
    const Text laidOut{std::string(text)};
    return readScore(laidOut, sortLines(laidOut));
}

Score readScore(const Text& text, const Lines& lines) {
    Score score;
    score.heading = readHeading(text, lines, score.warnings);
    score.melody = withMarks(parseMelody(text, lines, score.heading.system), text, lines, score.warnings);
    score.rhythm = timeMelody(score.melody, score.heading.tonic);
    score.form = formOf(score.melody, score.rhythm.beats, score.heading.meter(), score.warnings);
    std::ranges::stable_sort(score.warnings, {}, &Problem::place);
    return score;
}

} // namespace stretto::notation
