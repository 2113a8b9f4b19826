#pragma once

#include "Core/Error.h"

namespace stretto {

/// Gathers what is wrong with a MIDI file into one warning for each kind of damage, however often it recurs.
class DamageLog {
public:
    /// `what` must outlive this.
    void add(std::string_view what, std::size_t offset);

    /// In the order in which they first came up, each with that place and any count.
    Warnings warnings() const;

private:
    struct Entry {
        std::string_view what;
        std::size_t firstOffset;
        std::size_t count;
    };

    std::vector<Entry> entries_;
};

} // namespace stretto
