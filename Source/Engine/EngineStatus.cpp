#include "Engine/EngineStatus.h"

#include <fmt/core.h>

namespace stretto {

std::string TimingReport::text() const {
    return fmt::format("callbacks: {}, late: {}, worst load: {:.0f}%, late disk reads: {}, device xruns: {}",
                       callbacks, lateCallbacks, 100 * worstLoad, lateReads, xruns);
}

} // namespace stretto
