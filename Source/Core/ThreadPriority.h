#pragma once

// These change the calling thread from now on, if the system allows it.

namespace stretto {

/// It gives way to ordinary threads.
void lowerThreadPriority();

/// It wakes on time, ahead of ordinary threads and behind a sound server's. Returns whether it was allowed.
bool raiseThreadPriority();

} // namespace stretto
