#pragma once

#include "Model/Metatracks/Outcome.h"

namespace stretto {

/// Gathers what an operation cannot keep, each sentence once.
class Losses {
public:
    template <typename... Arguments>
    void add(fmt::format_string<Arguments...> text, Arguments&&... arguments) {
        std::string sentence = fmt::format(text, std::forward<Arguments>(arguments)...);
        if (std::ranges::find(sentences_, sentence) == sentences_.end())
            sentences_.push_back(std::move(sentence));
    }

    /// Throws an Error when `after` has a cycle or is past a limit.
    Outcome conclude(const Project& before, Project after, TrackId track = {}) const;

private:
    Warnings sentences_;
};

} // namespace stretto
