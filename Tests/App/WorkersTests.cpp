#include "Core/RealtimeScope.h"
#include "Engine/Workers.h"
#include "Engine/Workload.h"
#include "Support/Waiting.h"

#include <catch2/catch.hpp>

#include <set>

// Here, and not with the engine's, so that they run under TSan.

namespace stretto::test {

TEST_CASE("Workers do each job of each round once") {
    Workers workers(3);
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
    Workers workers(1);
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    std::atomic<std::size_t> doneByWorker = 0;
    workers.share(
        4, [&](std::size_t, std::size_t thread) { doneByWorker += thread; },
        [&] { eventually([&] { return doneByWorker == 4; }); });
    CHECK(doneByWorker == 4);
}

TEST_CASE("Each worker has prepared itself by the time that they are made") {
    std::set<std::thread::id> prepared{std::this_thread::get_id()};
    const Workers workers(3, [&] { prepared.insert(std::this_thread::get_id()); });
    CHECK(prepared.size() == 4);
}

TEST_CASE("The workload rises with one heavy block and hardly heeds a short one") {
    constexpr Seconds length{128.0 / 48'000};
    Workload workload;
    workload.note(Seconds{50e-6}, length / 128);
    CHECK(workload.share() < 0.02);
    workload.note(length, length);
    CHECK(workload.share() > 0.5);
    for (int block = 0; block < 100; ++block)
        workload.note(length * 0.1, length);
    CHECK(workload.share() == Approx(0.1).margin(0.01));
}

} // namespace stretto::test
