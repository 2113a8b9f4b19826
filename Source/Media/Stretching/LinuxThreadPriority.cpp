#include "Media/Stretching/ThreadPriority.h"

#include <sys/resource.h>
#include <unistd.h>

namespace stretto::media {

void lowerThreadPriority() {
    // About a tenth of an ordinary thread's share. With less, closing a busy project would wait for it.
    constexpr int niceness = 10;
    ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()), niceness);
}

} // namespace stretto::media
