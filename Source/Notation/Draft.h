#pragma once

#include "Notation/Score.h"

namespace stretto::notation {

/// A text that is being typed, read as far as it can be.
struct Draft {
    /// Takes UTF-8. Throws an Error only if it is past the limit.
    explicit Draft(std::string source = {});

    /// Its error, or else its warnings.
    std::span<const Problem> problems() const;

    Text text;
    Lines lines;
    /// It has one of these two.
    std::optional<Score> score;
    std::optional<Problem> error;
};

} // namespace stretto::notation
