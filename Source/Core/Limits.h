#pragma once

#include "Core/Time.h"

#include <cstddef>

/// Input past these is refused by name. docs/command-line.md lists them.
namespace stretto::limits {

inline constexpr std::size_t megabyte = std::size_t{1} << 20;
inline constexpr std::size_t midiFileBytes = 256 * megabyte;
inline constexpr std::size_t projectFileBytes = 512 * megabyte;
inline constexpr std::size_t notationBytes = 8 * megabyte;
/// In the lists of lyrics of a VexFlow file, which have a place for every verse.
inline constexpr std::size_t blankSyllables = 20'000'000;

inline constexpr int metatrackNesting = 32;
inline constexpr int jsonNesting = 256;
inline constexpr std::size_t tracks = 10'000;
inline constexpr std::size_t clips = 2'000'000;
inline constexpr std::size_t notes = 100'000'000;
inline constexpr Seconds playingTime{24 * 60 * 60};
/// Of any position or length, in beats or in seconds.
inline constexpr double farthestTime = 1e12;

inline constexpr int minSampleRate = 8'000;
inline constexpr int maxSampleRate = 384'000;

} // namespace stretto::limits
