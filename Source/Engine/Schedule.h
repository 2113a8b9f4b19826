#pragma once

#include "Engine/Strip.h"
#include "Engine/SynthNode.h"
#include "Engine/Workers.h"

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
        Seconds cost{};
    };

    std::vector<Stage> stages{};
    /// One for each thread, of which the first is the audio thread.
    std::vector<Scratch> scratch = std::vector<Scratch>(1);
    /// Null with one thread.
    Workers* workers = nullptr;
    /// A stage that takes less than this for a frame is not worth waking them for.
    Seconds leastCostToShare{};

    /// Audio thread. Returns false if the disk was late.
    bool render(const BlockContext& block) noexcept;
};

} // namespace stretto
