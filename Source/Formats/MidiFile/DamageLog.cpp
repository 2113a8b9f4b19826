#include "Formats/MidiFile/DamageLog.h"

#include <algorithm>

namespace stretto {

void DamageLog::add(std::string_view what, std::size_t offset) {
    if (const auto known = std::ranges::find(entries_, what, &Entry::what); known != entries_.end())
        ++known->count;
    else
        entries_.push_back({what, offset, 1});
}

Warnings DamageLog::warnings() const {
    Warnings warnings;
    for (const auto& [what, firstOffset, count] : entries_) {
        warnings.push_back(count == 1
                               ? fmt::format("{} (at byte {})", what, firstOffset)
                               : fmt::format("{} ({} times, first at byte {})", what, count, firstOffset));
    }
    return warnings;
}

} // namespace stretto
