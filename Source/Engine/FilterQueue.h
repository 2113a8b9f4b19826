#pragma once

#include "Dsp/Vector/FilterBank.h"
#include "Dsp/Vector/Kernels.h"

namespace stretto {

/// Gathers the filters that some strips have at one place in their chains, to run them side by side. Audio
/// thread.
class FilterQueue {
public:
    /// At most tracksInVector of them.
    void add(const FilterJob& job) noexcept {
        Row& row = rows_[job.cascade->count - 1];
        row.jobs[row.size++] = job;
    }

    /// What comes out is finite.
    void run() noexcept {
        for (const Row& row : rows_) {
            const std::span jobs = std::span(row.jobs).first(row.size);
            if (!jobs.empty())
                runFilterBank(jobs);
            for (const FilterJob& job : jobs)
                if (scrub(job.audio))
                    job.cascade->reset();
        }
    }

private:
    struct Row {
        std::array<FilterJob, tracksInVector> jobs{};
        std::size_t size = 0;
    };

    /// By their number of sections.
    std::array<Row, FilterCascade::mostSections> rows_{};
};

} // namespace stretto
