#include "Core/MeterMap.h"
#include "Core/RealtimeScope.h"
#include "Core/TempoMap.h"
#include "Support/RealtimeTrap.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <mutex>
#include <thread>

namespace stretto::test {
namespace {

template <typename Work>
int offencesOf(const Work& work) {
    const OffenceCounter offences;
    const RealtimeScope scope;
    work();
    return offences.count();
}

} // namespace

// The pointers are volatile so that the compiler cannot drop an allocation that nothing uses.

TEST_CASE("The realtime trap catches new and delete") {
    int* volatile number = nullptr;
    CHECK(offencesOf([&] { number = new int; }) == 1);
    CHECK(offencesOf([&] { delete number; }) == 1);
}

TEST_CASE("The realtime trap catches malloc and free") {
    void* volatile memory = nullptr;
    CHECK(offencesOf([&] { memory = std::malloc(8); }) == 1);
    CHECK(offencesOf([&] { std::free(memory); }) == 1);
}

#ifndef STRETTO_SANITIZED
TEST_CASE("The realtime trap catches a mutex") {
    std::mutex mutex;
    CHECK(offencesOf([&] { const std::scoped_lock lock(mutex); }) == 1);
}

TEST_CASE("The realtime trap catches a write") {
    const TemporaryFolder folder;
    AtomicFile file(folder / "log");
    CHECK(offencesOf([&] { file.write(asBytes("x")); }) == 1);
}
#endif

TEST_CASE("The realtime trap is quiet for safe work and outside a scope") {
    const TempoMap tempo;
    const MeterMap meter;
    std::int64_t bar = 0;
    CHECK(offencesOf([&] { bar = meter.barAt(tempo.beatAt(Seconds{2})).number; }) == 0);
    CHECK(bar == 2);

    const OffenceCounter offences;
    int* volatile number = new int;
    delete number;
    CHECK(offences.count() == 0);
}

TEST_CASE("An allocation on the audio thread aborts the program and says so") {
    const TemporaryFolder folder;
    AtomicFile errors(folder / "stderr");
    const pid_t child = fork();
    if (child == 0) {
        const rlimit noCoreFile{};
        setrlimit(RLIMIT_CORE, &noCoreFile);
        std::signal(SIGABRT, SIG_DFL);
        dup2(errors.descriptor(), STDERR_FILENO);
        const RealtimeScope scope;
        int* volatile number = new int;
        delete number;
        _exit(0);
    }
    int status = 0;
    REQUIRE(waitpid(child, &status, 0) == child);
    REQUIRE(WIFSIGNALED(status));
    CHECK(WTERMSIG(status) == SIGABRT);
    errors.commit();
    CHECK_THAT(readText(folder / "stderr"), Catch::StartsWith("The audio thread called malloc"));
}

TEST_CASE("Realtime scopes nest and belong to one thread") {
    std::atomic<bool> entered = false;
    bool activeOnOtherThread = true;
    std::atomic<bool> looked = false;
    std::thread other([&] {
        entered.wait(false);
        activeOnOtherThread = RealtimeScope::isActive();
        looked = true;
        looked.notify_one();
    });
    bool activeAfterInnerScope = false;
    {
        const RealtimeScope outer;
        {
            const RealtimeScope inner;
        }
        activeAfterInnerScope = RealtimeScope::isActive();
        entered = true;
        entered.notify_one();
        looked.wait(false);
    }
    other.join();
    CHECK(activeAfterInnerScope);
    CHECK_FALSE(activeOnOtherThread);
    CHECK_FALSE(RealtimeScope::isActive());
}

TEST_CASE("Denormals are off inside a realtime scope only") {
    const volatile float smallestNormal = std::numeric_limits<float>::min();
    volatile float inside = 1;
    {
        const RealtimeScope scope;
        inside = smallestNormal / 2;
    }
    CHECK(static_cast<float>(inside) == 0);
    CHECK(smallestNormal / 2 > 0);
}

} // namespace stretto::test
