#pragma once

#include "Core/AudioBlock.h"
#include "Dsp/Parts/FilterCascade.h"

#include <span>

namespace stretto {

struct FilterJob {
    FilterCascade* cascade = nullptr;
    AudioBlock audio{};
};

/// In place, a sample at a time. Audio thread.
void runFilter(FilterCascade& cascade, const AudioBlock& audio) noexcept;

/// The widest vectors hold this many stereo tracks.
inline constexpr std::size_t tracksInVector = 8;

/// Gives the same bits as runFilter() for each, with a channel in each lane of a vector: a filter has to wait
/// for its own last sample, but not for another's. All have one count of sections and of frames. Audio
/// thread.
void runFilterBank(std::span<const FilterJob> jobs) noexcept;

} // namespace stretto
