#pragma once

#include "Engine/Compile/Synths.h"

namespace stretto {

/// Gives every MIDI track of the project itself a way to be played live, and opens the inputs that the armed
/// ones listen to: fills Plan::routes and Plan::midiInputs. With no `ports`, there are no inputs.
void compileLiveRoutes(PlanDraft& draft, const SynthsOfTracks& synths, OpenPorts* ports);

/// Gives each synth an inbox with room for all that its routes and its clocks can send it.
void makeInboxes(PlanDraft& draft);

} // namespace stretto
