#pragma once

#include "Engine/Compile/PlanDraft.h"

namespace stretto {

/// Opens a track's audio clips and places them in frames. Adds to Plan::cues.
ClipList compileAudioClips(PlanDraft& draft, const PlacedTrack& track, AudioPool& pool);

} // namespace stretto
