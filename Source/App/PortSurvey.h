#pragma once

#include "Midi/MidiPortDirectory.h"
#include "Model/Project.h"

namespace stretto {

struct SurveyedPort {
    enum class State {
        present,
        /// It is missing, and the settings have options for it.
        remembered,
        /// It is missing, and only the song names it, perhaps by a part of its name.
        wanted
    };

    std::string name{};
    bool isInput = false;
    State state = State::present;
    /// Whether PortOptions::usesRtMidi makes a difference to it.
    bool isJack = false;

    bool operator==(const SurveyedPort&) const = default;
};

/// The outputs and then the inputs, each followed by those that the song or the settings want and the machine
/// does not have. It may be slow.
std::vector<SurveyedPort> surveyPorts(MidiPortDirectory& ports, const Project& project,
                                      const OptionsByPort& options);

} // namespace stretto
