#pragma once

#include <cstdlib>
#include <optional>
#include <string>

namespace stretto::test {

/// How long scripts/stress wants a test to go on. With none, it runs its short form.
inline std::optional<int> stressSeconds() {
    const char* wanted =
        std::getenv("STRETTO_STRESS_SECONDS"); // NOLINT(concurrency-mt-unsafe): nothing sets any
    return wanted ? std::optional(std::stoi(wanted)) : std::nullopt;
}

} // namespace stretto::test
