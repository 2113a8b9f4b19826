#include "Core/MeterMap.h"

#include "Core/Changes.h"

namespace stretto {
namespace {

/// A position that rounding has left this near to a bar line, in bars, is on it.
constexpr double barLineTolerance = 1e-9;

double barsBetween(const MeterChange& change, Beats beat) {
    constexpr double mostBars = 1e15;
    return std::clamp((beat - change.beat).value / change.barLength().value, -mostBars, mostBars);
}

} // namespace

MeterMap::MeterMap(std::vector<MeterChange> changes)
    : changes_(inForceFromBeatZero(std::move(changes))), firstBars_{1} {
    for (std::size_t next = 1; next < changes_.size(); ++next) {
        const double bars =
            std::ceil(barsBetween(changes_[next - 1], changes_[next].beat) - barLineTolerance);
        firstBars_.push_back(firstBars_.back() + static_cast<std::int64_t>(bars));
    }
}

Bar MeterMap::barAt(Beats beat) const {
    const std::size_t index = indexInForce(changes_, beat, &MeterChange::beat);
    const double bars = std::floor(barsBetween(changes_[index], beat) + barLineTolerance);
    return bar(firstBars_[index] + static_cast<std::int64_t>(bars));
}

Bar MeterMap::bar(std::int64_t number) const {
    const std::size_t index = indexInForce(firstBars_, number);
    const MeterChange& meter = changes_[index];
    const Beats start = meter.beat + meter.barLength() * static_cast<double>(number - firstBars_[index]);
    Beats end = start + meter.barLength();
    if (index + 1 < changes_.size())
        end = std::min(end, changes_[index + 1].beat);
    return {number, {start, end}, meter};
}

} // namespace stretto
