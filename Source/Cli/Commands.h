#pragma once

#include "App/Export.h"
#include "App/Recital.h"

// The subcommands. Each prints its results, and throws an Error when it fails.

namespace stretto::cli {

void info(const Path& file, bool asJson);
void render(const Path& file, ExportSettings settings);
/// Here the ports may be parts of names.
void play(const std::vector<Path>& files, RecitalSettings settings);
void convert(const Path& file, const Path& output);
/// To .ly, .json or .pdf.
void convertNotation(const Path& file, const Path& output);
void ports();

} // namespace stretto::cli
