#pragma once

#include "Model/Project.h"

#include <functional>
#include <stdexcept>

namespace stretto::benchmarks {

/// What a benchmark needs is not here.
struct Skipped : std::runtime_error {
    using runtime_error::runtime_error;
};

// Each prints its figures, and returns whether they meet their goal.
bool streaming();
bool nesting();
bool repeats();
bool retuning();
bool stretching();
bool editing();
bool onsets();
bool deadlines();
bool startup();
bool idle();
bool parsing();
bool million();
bool typedMelodies();
bool mix();
bool scaling();
bool denseMidi();
bool live();
bool emptyTracks();

/// A stereo 24-bit file at 48 kHz, of a tone that `number` chooses.
Path writeStem(const Path& file, int seconds, int number);

/// One track for each of `count` new stems, each with its own EQ, volume and pan.
std::vector<Track> stemTracks(const Path& folder, int count, int seconds);

struct Measured {
    double value = 0;
    double peakMegabytes = 0;
};

/// Runs `work` in a process of its own, so that its peak memory is its own.
Measured inNewProcess(const std::function<double()>& work);

} // namespace stretto::benchmarks
