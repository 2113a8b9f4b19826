#pragma once

#include "Model/Routing.h"

namespace stretto {

/// A project as controls read it. Tracks are named by their index in placeTracks().
struct Mix {
    /// The project must outlive this. Throws an Error when its routing is unsound.
    explicit Mix(const Project& project) : routing(project), audible(routing.audible()) {}

    const std::vector<PlacedTrack>& tracks() const { return routing.tracks(); }
    const Track& track(std::size_t index) const { return *tracks()[index].track; }

    Routing routing;
    std::vector<bool> audible;
};

/// Whether a plan for one project also plays the other, given new values for its controls: whether they
/// differ only in levels, mutes, solos, bypasses, parameters, and what is not heard at all.
bool haveSameStructure(const Project& a, const Project& b);

} // namespace stretto
