#include "Engine/Schedule.h"

namespace stretto {
namespace {

/// What the jobs of a stage have to say, from whichever thread.
struct StageTally {
    std::atomic<bool> wasReady = true;
    std::atomic<HostTime::rep> ticks = 0;

    void run(std::span<const Schedule::Job> jobs, const BlockContext& block) {
        for (const Schedule::Job& job : jobs) {
            if (job.synth)
                job.synth->render(block);
            else if (!renderStrips(job.strips, block))
                wasReady = false;
            for (const Submix& submix : job.submixes)
                submix.render(block);
        }
    }

    void runTimed(std::span<const Schedule::Job> jobs, const BlockContext& block) {
        const HostTime began = std::chrono::steady_clock::now();
        run(jobs, block);
        ticks += (std::chrono::steady_clock::now() - began).count();
    }
};

} // namespace

bool Schedule::render(const BlockContext& block) noexcept {
    // Whatever the length of a block, a worker takes about this long to be of use.
    constexpr Seconds leastTimeToShare{30e-6};
    constexpr double shareOfLatestCost = 0.1;
    StageTally tally;
    for (Stage& stage : stages) {
        const auto runOwnJobs = [&] { tally.runTimed(stage.ownJobs, block); };
        if (workers == nullptr || stage.jobs.empty() || stage.jobs.size() + stage.ownJobs.size() < 2) {
            tally.run(stage.ownJobs, block);
            tally.run(stage.jobs, block);
            continue;
        }
        tally.ticks = 0;
        if (stage.cost >= leastCostToShare && stage.cost * block.frames >= leastTimeToShare) {
            const auto runJob = [&](std::size_t job, std::size_t thread) {
                tally.runTimed({&stage.jobs[job], 1}, block.with(scratch[thread]));
            };
            workers->share(stage.jobs.size(), runJob, runOwnJobs);
        } else {
            runOwnJobs();
            tally.runTimed(stage.jobs, block);
        }
        const Seconds spent{std::chrono::duration<double>(HostTime::duration(tally.ticks)).count()};
        stage.cost += (spent / block.frames - stage.cost) * (stage.cost == Seconds{} ? 1 : shareOfLatestCost);
    }
    return tally.wasReady;
}

} // namespace stretto
