#pragma once

#include "Model/Expansion.h"

namespace stretto {

/// A project's values, as the controls of a plan read them: by instance.
class Mix {
public:
    /// `expansion` is of a project with the same structure. Both must outlive this.
    Mix(const Project& project, const Expansion& expansion);

    const Track& track(std::size_t instance) const {
        return *tracks_[expansion_.instances[instance].original].track;
    }
    /// After every mute and solo.
    const std::vector<bool>& audible() const { return audible_.tracks; }
    bool areClipsAudible(std::size_t instance) const { return audible_.clips[instance]; }

private:
    const Expansion& expansion_;
    std::vector<PlacedTrack> tracks_;
    Audibility audible_;
};

/// Whether a plan for one project also plays the other, given new values for its controls: whether they
/// differ only in levels, mutes, solos, bypasses, parameters, and what is not heard at all.
bool haveSameStructure(const Project& a, const Project& b);

} // namespace stretto
