#pragma once

#include "Core/Files.h"

namespace stretto {

/// Opens the window on `file`, or on the last project when it is empty, and returns the exit status once
/// the window has closed. Throws an Error when there is no display.
/// With `reportsTiming`, it then prints a TimingReport.
int runWindow(const Path& file, bool reportsTiming);

} // namespace stretto
