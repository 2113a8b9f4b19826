#pragma once

#include "Core/Files.h"

#include <functional>

namespace stretto {

/// Opens the window on a file, or on none, and returns the exit status.
using WindowOpener = std::function<int(const Path&, bool reportsTiming)>;

/// Does what the arguments say. Returns 0, 1 for a failure, or 2 for a wrong call.
int runCommandLine(int argumentCount, const char* const* arguments, const WindowOpener& openWindow);

} // namespace stretto
