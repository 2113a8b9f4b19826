#pragma once

#include "Core/Error.h"
#include "Media/AudioFileWriter.h"
#include "Model/Project.h"

#include <functional>

namespace stretto {

struct ExportSettings {
    /// Its extension gives the format.
    Path file{};
    Seconds from{};
    /// With none, until the tails have died.
    std::optional<Seconds> to{};
    /// With none, the project's.
    std::optional<int> sampleRate{};
    BitDepth depth = BitDepth::int24;
    int blockFrames = maxBlockFrames;
    /// The most to mix on. With none, as many as are of use.
    std::optional<int> threads{};
    /// With none, the installed General MIDI font.
    Path soundFont{};
    /// If given, it also gets a file for each top-level track, as that reaches the master.
    Path stemsFolder{};
    /// Renders silence for a missing file or processor, with a warning, instead of failing.
    bool allowMissing = false;
};

struct ExportReport {
    AudioLevels levels{};
    int sampleRate = 0;
    std::vector<Path> stems{};
    Warnings warnings{};
};

/// Is told how much is done, from 0 to 1, and returns false to cancel.
using Progress = std::function<bool(double)>;

/// Renders on the calling thread. Returns nothing when cancelled. Then, and when it throws an Error, no
/// file has been made or changed.
std::optional<ExportReport> exportAudio(const Project& project, const ExportSettings& settings,
                                        const Progress& progress = {});

} // namespace stretto
