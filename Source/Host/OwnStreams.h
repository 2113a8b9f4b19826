#pragma once

#include <cstdio>

// Where the program's own words go. All are for the main thread.

namespace stretto {

std::FILE* ownOutput();
std::FILE* ownErrors();

/// From now on, whatever else prints to stdout or stderr, as plug-ins do, is not seen.
void silenceOthers();

} // namespace stretto
