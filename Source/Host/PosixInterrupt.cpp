#include "Host/Interrupt.h"

#include <atomic>
#include <csignal>

namespace stretto {
namespace {

std::atomic<bool> interrupted = false;

} // namespace

void catchInterrupts() {
    struct sigaction action{};
    action.sa_handler = [](int) { interrupted = true; };
    action.sa_flags = SA_RESTART;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP})
        sigaction(signal, &action, nullptr);
    // A write to a dead JACK server, or past a file size limit, then fails with an error that can be told.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

bool wasInterrupted() {
    return interrupted;
}

} // namespace stretto
