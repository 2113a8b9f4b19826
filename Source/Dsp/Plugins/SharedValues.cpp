#include "Dsp/Plugins/SharedValues.h"

#include <cmath>
#include <utility>

namespace stretto {

SharedValues::SharedValues(ParameterTable table) : table_(table), rows_(table.size()) {
    drivenRows_.reserve(table.size());
    changes_.reserve(table.size());
}

void SharedValues::startAfresh() noexcept {
    for (Row& row : rows_) {
        row.agreed = row.resting.load();
        row.isEdited = false;
    }
    driveAgain();
}

float SharedValues::preset(Change change) noexcept {
    drivenRows_.push_back(change.row);
    return rows_[change.row].agreed = rounded(change);
}

float SharedValues::rounded(Change change) const noexcept {
    return table_[change.row].isWhole ? std::round(change.value) : change.value;
}

void SharedValues::noteEdit(Change edit) noexcept {
    rows_[edit.row].edited = edit.value;
    rows_[edit.row].isEdited = std::isfinite(edit.value);
}

std::vector<SharedValues::Change> SharedValues::takeEdits() {
    std::vector<Change> edits;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        Row& row = rows_[index];
        if (!row.isEdited.exchange(false))
            continue;
        // An editor may echo what it was told, by way of a value from 0 to 1.
        const double noise = 1e-6 * (table_[index].max - table_[index].min);
        if (const float value = rounded({index, row.edited}); std::abs(value - row.agreed) > noise)
            edits.push_back({index, row.agreed = value});
    }
    return edits;
}

void SharedValues::offer(Change change) noexcept {
    change.isEcho = rows_[change.row].agreed.exchange(change.value) == change.value;
    changes_.push_back(change);
    if (!change.isEcho)
        wasDriven = true;
}

std::span<const SharedValues::Change> SharedValues::drive(std::span<const std::size_t> rows,
                                                          std::span<const ParameterSignal> signals,
                                                          int frame) noexcept {
    changes_.clear();
    if (const bool isAfresh = isAfresh_.exchange(false); isAfresh || !std::ranges::equal(rows, drivenRows_)) {
        for (const std::size_t row : drivenRows_) {
            const bool isLetGo = !std::ranges::binary_search(rows, row);
            if (isAfresh || isLetGo)
                rows_[row].lastDriven.reset();
            if (isLetGo)
                offer({row, rows_[row].resting});
        }
        drivenRows_.assign(rows.begin(), rows.end());
    }
    for (std::size_t index = 0; index < rows.size(); ++index)
        if (const float value = rounded({rows[index], signals[index][frame]});
            std::exchange(rows_[rows[index]].lastDriven, value) != value)
            offer({rows[index], value});
    return changes_;
}

} // namespace stretto
