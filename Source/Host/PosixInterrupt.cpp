#include "Host/Interrupt.h"

#include <atomic>
#include <chrono>
#include <csignal>

namespace stretto {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<std::chrono::steady_clock::time_point> interruptedAt;

/// Signals often come in pairs, so only one that comes much later means that stopping cleanly has failed.
void onInterrupt(int signal) {
    const auto now = std::chrono::steady_clock::now();
    if (!interrupted.exchange(true)) {
        interruptedAt = now;
    } else if (now - interruptedAt.load() > std::chrono::seconds(3)) {
        std::signal(signal, SIG_DFL);
        std::raise(signal);
    }
}

} // namespace

void catchInterrupts() {
    struct sigaction action{};
    action.sa_handler = onInterrupt;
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
