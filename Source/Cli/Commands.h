#pragma once

#include "App/Export.h"
#include "App/Recital.h"
#include "App/Settings.h"

// The subcommands. Each prints its results, and throws an Error when it fails.

namespace stretto::cli {

/// What a call changes in the options of the ports that it plays to.
struct PortFlags {
    bool clock = false;
    bool timeCode = false;
    /// "none", or one of resetNames.
    std::optional<std::string> reset{};
};

void info(const Path& file, bool asJson);
void render(const Path& file, ExportSettings settings);
/// Here, and in send(), a port may be a part of a name.
void play(const std::vector<Path>& files, RecitalSettings settings, const PortFlags& flags);
/// With no `sysexBytesPerSecond`, as the port's options have it.
void send(const std::string& port, const std::vector<MidiMessage>& messages,
          std::optional<int> sysexBytesPerSecond);
void convert(const Path& file, const Path& output, int midiFormat);
/// To .ly, .json or .pdf.
void convertNotation(const Path& file, const Path& output);
void ports();
void plugins(bool scansAgain, bool asJson);

// These print their warnings.
Project openAndWarn(const Path& file);
Settings loadSettingsAndWarn();

} // namespace stretto::cli
