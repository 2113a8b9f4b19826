#pragma once

#include "Notation/Melody.h"

namespace stretto::notation {

/// Finds the notes or the slots of one stave by column, in logarithmic time. Indices are the whole list's.
template <typename Item>
class Columns {
public:
    Columns(const std::vector<Item>& items, Span stave) : items_(items), stave_(stave) {}

    /// The first in that column or after it, or else the stave's end.
    Index from(int column) const {
        const auto items = stave_.of(items_);
        const auto found =
            std::ranges::lower_bound(items, column, {}, [](auto& i) { return i.place.column; });
        return stave_.begin + static_cast<Index>(found - items.begin());
    }

    Span within(int first, int last) const { return {from(first), from(last + 1)}; }
    Span under(const Run& run) const { return within(run.cells.front().column, run.cells.back().column); }

    std::optional<Index> at(int column) const {
        const Span found = within(column, column);
        return found.size() > 0 ? std::optional(found.begin) : std::nullopt;
    }

    /// The right one on a tie.
    std::optional<Index> nearest(int column) const {
        if (stave_.size() == 0)
            return std::nullopt;
        const Index right = std::min(from(column), stave_.end - 1);
        return right > stave_.begin && distance(right - 1, column) < distance(right, column) ? right - 1
                                                                                             : right;
    }

    int distance(Index item, int column) const { return std::abs(items_[item].place.column - column); }

private:
    const std::vector<Item>& items_;
    Span stave_;
};

} // namespace stretto::notation
