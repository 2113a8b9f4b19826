#include "Engine/Schedule.h"

namespace stretto {
namespace {

/// What the jobs of a stage have to say, from whichever thread.
struct StageTally {
    std::atomic<bool> wasDiskLate = false;
    std::atomic<HostTime::rep> ticks = 0;

    void run(std::span<const Schedule::Job> jobs, const BlockContext& block) {
        if (jobs.empty())
            return;
        const HostTime began = std::chrono::steady_clock::now();
        for (const Schedule::Job& job : jobs) {
            if (job.synth)
                job.synth->render(block);
            else if (!renderStrips(job.strips, block))
                wasDiskLate = true;
            for (const Submix& submix : job.submixes)
                submix.render(block);
        }
        ticks += (std::chrono::steady_clock::now() - began).count();
    }

    Seconds spent() const {
        return Seconds{std::chrono::duration<double>(HostTime::duration(ticks)).count()};
    }
};

} // namespace

bool Schedule::Stage::isWorthSharing(int frames) const noexcept {
    // Whatever the length of a block, a worker takes about this long to be of use.
    constexpr Seconds leastTime{30e-6};
    return !jobs.empty() && jobs.size() + ownJobs.size() > 1 && (!cost || *cost * frames >= leastTime);
}

Schedule::Outcome Schedule::render(const BlockContext& block) noexcept {
    constexpr double shareOfLatestCost = 0.1;
    const bool wantsHelp = workers != nullptr && workload->share() >= leastLoadToShare;
    Outcome outcome;
    Seconds spent;
    for (Stage& stage : stages) {
        StageTally tally;
        const auto runOwnJobs = [&] { tally.run(stage.ownJobs, block); };
        if (wantsHelp && stage.isWorthSharing(block.frames)) {
            const auto runJob = [&](std::size_t job, std::size_t thread) {
                tally.run({&stage.jobs[job], 1}, block.with(scratch[thread]));
            };
            workers->share(stage.jobs.size(), runJob, runOwnJobs);
            outcome.wasShared = true;
        } else {
            runOwnJobs();
            tally.run(stage.jobs, block);
        }
        const Seconds latest = tally.spent() / block.frames;
        stage.cost = stage.cost ? *stage.cost + (latest - *stage.cost) * shareOfLatestCost : latest;
        spent += tally.spent();
        outcome.wasDiskLate = outcome.wasDiskLate || tally.wasDiskLate;
    }
    workload->note(spent, toSeconds(Frames{block.frames}, block.timeline.sampleRate));
    return outcome;
}

} // namespace stretto
