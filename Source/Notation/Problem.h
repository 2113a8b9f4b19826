#pragma once

#include "Core/Error.h"

#include <compare>

namespace stretto::notation {

/// Both count from 1, and columns count what is displayed.
struct Place {
    int line = 1;
    int column = 1;

    auto operator<=>(const Place&) const = default;
};

/// An error or a warning.
struct Problem {
    Place place{};
    std::string message{};

    /// Like "3:5: what is wrong".
    std::string text() const { return fmt::format("{}:{}: {}", place.line, place.column, message); }
    bool operator==(const Problem&) const = default;
};

using Problems = std::vector<Problem>;

class NotationError : public Error {
public:
    NotationError(Place place, const std::string& message)
        : Error("{}", Problem{place, message}.text()), place_(place) {}

    Problem problem() const { return {place_, what() + Problem{place_}.text().size()}; }

private:
    Place place_;
};

} // namespace stretto::notation
