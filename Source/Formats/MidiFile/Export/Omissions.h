#pragma once

#include "Core/Error.h"
#include "Model/Performance.h"

namespace stretto {

/// A warning for each kind of thing that is heard in the song and that a MIDI file cannot hold.
Warnings omissionsFrom(const Performance& performance);

/// The first few that differ, in quotes, and how many more there are.
std::string listOfNames(std::span<const std::string> names);

} // namespace stretto
