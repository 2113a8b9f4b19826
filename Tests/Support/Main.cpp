#define CATCH_CONFIG_RUNNER
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>

int main(int argc, char* argv[]) {
    // So that no test touches the settings or the caches of whoever runs it.
    const stretto::test::TemporaryFolder home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"})
        // NOLINTNEXTLINE(concurrency-mt-unsafe): no other thread has started
        ::setenv(variable, (home / variable).c_str(), 1);
    return Catch::Session().run(argc, argv);
}
