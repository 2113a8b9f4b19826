#pragma once

#include "Engine/Compile/PlanDraft.h"

namespace stretto {

/// Opens an instance's audio clips and places them in frames, in each turn of its copy. Adds to Plan::cues.
ClipList compileAudioClips(PlanDraft& draft, std::size_t instance);

/// Likewise for one file of a frozen track.
ClipList compileFrozenFile(PlanDraft& draft, const Freeze& freeze, const Path& file);

} // namespace stretto
