#pragma once

#include "Engine/Strip.h"
#include "Engine/SynthNode.h"
#include "Engine/Workers.h"
#include "Engine/Workload.h"

namespace stretto {

/// The order of a block's work, and how it is spread over threads. Whoever does a job, the sums are the same.
struct Schedule {
    /// A synth, or some strips whose filters can share a vector.
    struct Job {
        const SynthNode* synth = nullptr;
        std::vector<const Strip*> strips{};
        /// Of those strips.
        std::vector<Submix> submixes{};
    };

    /// Jobs that need nothing but the stages before.
    struct Stage {
        std::vector<Job> jobs{};
        /// These are never given to a worker.
        std::vector<Job> ownJobs{};
        /// What all of them have lately taken for a frame.
        std::optional<Seconds> cost{};

        bool isWorthSharing(int frames) const noexcept;
    };

    std::vector<Stage> stages{};
    /// One for each thread, of which the first is the audio thread.
    std::vector<Scratch> scratch = std::vector<Scratch>(1);
    /// Null with one thread.
    Workers* workers = nullptr;
    Workload* workload = nullptr;
    /// See CompileSettings.
    double leastLoadToShare = 0;

    struct Outcome {
        bool wasDiskLate = false;
        bool wasShared = false;
    };

    /// Audio thread.
    Outcome render(const BlockContext& block) noexcept;
};

} // namespace stretto
