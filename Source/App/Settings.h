#pragma once

#include "Core/Error.h"
#include "Core/Files.h"
#include "Midi/PortOptions.h"

#include <map>

namespace stretto {

/// What Stretto remembers between runs, in settings.json.
struct Settings {
    static constexpr int mostCountInBars = 2;
    static constexpr int largestRecordingOffset = 48'000;

    /// As `stretto ports` lists it. With none, the first that opens.
    std::string audioDevice{};
    /// Likewise, and of the same driver. With none, JACK's hardware is recorded from, and on ALSA nothing.
    std::string audioInput{};
    /// With 0, the project's rate if the device has it.
    int sampleRate = 0;
    /// With 0, the largest usual size whose latency is under 10 ms.
    int blockFrames = 0;
    int audioCacheMegabytes = 1024;
    /// With none, the installed General MIDI font.
    Path soundFont{};
    bool metronome = false;
    /// How many bars of clicks come before a recording.
    int countInBars = 0;
    /// By how much more than its driver says audio is late, from the output to the input.
    int recordingOffsetFrames = 0;
    OptionsByPort midiPorts{};

    /// The newest first.
    std::vector<Path> recentFiles{};
    /// The window's own: its place, and the sizes of its parts.
    std::map<std::string, std::string> layout{};

    void noteRecentFile(const Path& file);

    bool operator==(const Settings&) const = default;
};

/// Whatever cannot be read keeps its default, with a warning.
Settings loadSettings(const Path& folder, Warnings& warnings);

/// Keeps the keys that it does not know. Throws an Error.
void saveSettings(const Settings& settings, const Path& folder);

} // namespace stretto
