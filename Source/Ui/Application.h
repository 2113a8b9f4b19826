#pragma once

#include "Core/Files.h"

namespace stretto {

/// Opens the window on `file`, or on the last project when it is empty, and returns the exit status once
/// the window has closed. Throws an Error when there is no display.
int runWindow(const Path& file);

} // namespace stretto
