#pragma once

namespace stretto {

/// Turns Ctrl-C, SIGTERM and a closed terminal into a request, so that notes are released and no file is
/// left half written. Another, more than three seconds later, ends the program.
void catchInterrupts();

bool wasInterrupted();

} // namespace stretto
