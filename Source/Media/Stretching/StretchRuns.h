#pragma once

#include "Media/Stretching/Stage.h"

#include <list>

namespace stretto::media {

/// Stretchers that have stopped between two pages and can carry on. There are several, since clips may play
/// one stretch at different places at once.
class StretchRuns {
public:
    struct Run {
        std::int64_t nextPage = 0;
        std::unique_ptr<Stage> stage{};
        /// The last that it made, if its user works ahead of the page's end.
        AudioBuffer latest{0};
    };

    /// The one that is furthest on, of those whose next page is from `earliest` to `latest`.
    std::optional<Run> take(std::int64_t earliest, std::int64_t latest) {
        auto found = runs_.end();
        for (auto run = runs_.begin(); run != runs_.end(); ++run)
            if (run->nextPage >= earliest && run->nextPage <= latest) {
                found = run;
                earliest = run->nextPage;
            }
        if (found == runs_.end())
            return std::nullopt;
        Run taken = std::move(*found);
        runs_.erase(found);
        return taken;
    }

    void keep(Run run) {
        constexpr std::size_t mostKept = 8;
        runs_.push_front(std::move(run));
        if (runs_.size() > mostKept)
            runs_.pop_back();
    }

    void clear() { runs_.clear(); }

private:
    std::list<Run> runs_;
};

} // namespace stretto::media
