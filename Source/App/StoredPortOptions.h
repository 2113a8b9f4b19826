#pragma once

#include "Core/Error.h"
#include "Midi/PortOptions.h"

#include <nlohmann/json_fwd.hpp>

// The options of MIDI ports, as the settings file holds them.

namespace stretto {

/// Whatever cannot be read keeps its default, with a warning that starts with `place`.
OptionsByPort readPortOptions(const nlohmann::json& stored, std::string_view place, Warnings& warnings);

/// Keeps the keys that it does not know.
void writePortOptions(const OptionsByPort& options, nlohmann::json& stored);

} // namespace stretto
