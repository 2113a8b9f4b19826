#include "Core/ThreadPriority.h"

#include <pthread.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace stretto {

void lowerThreadPriority() {
    // About a tenth of an ordinary thread's share. With less, closing a busy project would wait for it.
    constexpr int niceness = 10;
    ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()), niceness);
}

bool raiseThreadPriority() {
    const sched_param lowestRealtime{.sched_priority = 1};
    if (::pthread_setschedparam(::pthread_self(), SCHED_FIFO, &lowestRealtime) == 0)
        return true;
    ::prctl(PR_SET_TIMERSLACK, 1UL);
    return false;
}

} // namespace stretto
