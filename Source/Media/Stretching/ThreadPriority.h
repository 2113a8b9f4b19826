#pragma once

namespace stretto::media {

/// From now on the calling thread gives way to ordinary ones, if the system allows it.
void lowerThreadPriority();

} // namespace stretto::media
