#include "Notation/Draft.h"

namespace stretto::notation {

Draft::Draft(std::string source) {
    checkLength(source);
    text = Text(std::move(source));
    lines = sortLines(text);
    try {
        score = readScore(text, lines);
    } catch (const NotationError& failure) {
        error = failure.problem();
    }
}

std::span<const Problem> Draft::problems() const {
    return score ? std::span(score->warnings) : std::span(&*error, 1);
}

} // namespace stretto::notation
