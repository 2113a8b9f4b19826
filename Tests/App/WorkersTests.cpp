#include "Core/RealtimeScope.h"
#include "Engine/Workers.h"
#include "Support/Waiting.h"

#include <catch2/catch.hpp>

// Here, and not with the engine's, so that they run under TSan.

namespace stretto::test {

TEST_CASE("Workers do each job of each round once") {
    Workers workers(3, Workers::Priority::ordinary);
    std::array<int, 9> done{};
    std::array<int, 9> expected{};
    for (std::size_t round = 0; round < 5000; ++round) {
        const std::size_t jobs = round % (done.size() + 1);
        std::for_each_n(expected.begin(), jobs, [](int& count) { ++count; });
        const RealtimeScope realtime;
        workers.share(jobs, [&](std::size_t job, std::size_t) { ++done[job]; }, [] {});
    }
    CHECK(done == expected);
}

TEST_CASE("Workers that have fallen asleep take the jobs while the caller is busy") {
    Workers workers(1, Workers::Priority::ordinary);
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    std::atomic<std::size_t> doneByWorker = 0;
    workers.share(
        4, [&](std::size_t, std::size_t thread) { doneByWorker += thread; },
        [&] { eventually([&] { return doneByWorker == 4; }); });
    CHECK(doneByWorker == 4);
}

} // namespace stretto::test
