#include "Model/Metatracks/Losses.h"

#include "Model/Metatracks/Thawing.h"
#include "Model/Validation.h"

namespace stretto {

Outcome Losses::conclude(const Project& before, Project after, TrackId track) const {
    // Whoever makes the edit does the thawing, and tells the user.
    Warnings notices;
    validate(withStaleFreezesThawed(before, after, notices));
    return {std::move(after), sentences_, std::move(track)};
}

} // namespace stretto
