#pragma once

#include "Model/ClipGroups.h"

namespace stretto {

/// Cuts in two each of the clips that sounds across `beat`, and gives the parts after the cut. Together the
/// parts play what the clip did, with its name, its mute and its notation.
///
/// A fade always reaches silence, so a cut inside one leaves the parts crossfading over the rest of it, at
/// levels that add up to the old slope. A loop always starts with a whole pass, so a cut inside a pass leaves
/// the rest of that pass as a clip of its own.
EditedClips splitClips(const Project& project, const ClipRefs& clips, Beats beat,
                       const AudioLengths& audioLengths);

/// What one clip comes to before a cut, and after it. `span` is where it sounds, and `beat` is inside that.
std::pair<std::vector<Clip>, std::vector<Clip>> partsOfClip(const Project& project, const Clip& clip,
                                                            const Transform& transform, Interval<Beats> span,
                                                            Beats beat, const AudioLengths& audioLengths);

} // namespace stretto
