#pragma once

#include "Model/ClipTiers.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// Times and stacks each track's clips once for each state of the project, and finds those in a span.
class ClipStacks {
public:
    explicit ClipStacks(const Session& session) : session_(session) {}

    /// Those that reach into `span`, with any short ones between them that do not. They last until an edit.
    std::span<const StackedClip> around(const TrackId& track, Interval<Beats> span);
    /// From the start of the first clip inside a metatrack to the end of the last. Nothing when it has none.
    std::optional<Interval<Beats>> extentOf(const TrackId& metatrack);
    /// For when the length of a file has become known.
    void clear() { stacks_.clear(); }

private:
    struct Stack {
        std::vector<StackedClip> clips{};
        /// The latest end of the clips up to each.
        std::vector<Beats> endsSoFar{};
    };

    const Stack& stackOf(const TrackId& track);

    const Session& session_;
    Shared<Track> master_;
    Shared<TempoMap> tempo_;
    std::unordered_map<TrackId, Stack> stacks_;
};

} // namespace stretto::ui
