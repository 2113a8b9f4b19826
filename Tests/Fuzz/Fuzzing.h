#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

// A target is a file NAMEFuzz.cpp that defines the function below. Its line "// Seeds: PATTERN..." names the
// files to start from, as shell patterns from the top of the repository. NAME.dict may list words to try.

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace stretto::fuzz {

/// Makes a finding of an input for which `invariant` does not hold.
inline void require(bool holds, const char* invariant) {
    if (holds)
        return;
    std::fprintf(stderr, "broken invariant: %s\n", invariant);
    std::abort();
}

} // namespace stretto::fuzz
