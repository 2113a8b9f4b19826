#include "App/PortSurvey.h"

#include "Model/TrackTree.h"

#include <algorithm>
#include <set>

namespace stretto {

std::vector<SurveyedPort> surveyPorts(MidiPortDirectory& ports, const Project& project,
                                      const OptionsByPort& options) {
    using State = SurveyedPort::State;
    const std::vector<std::string> outputs = ports.names();
    const std::vector<std::string> inputs = ports.inputNames();
    std::set<std::string> wantedOutputs;
    std::set<std::string> wantedInputs;
    for (const PlacedTrack& track : placeTracks(project)) {
        wantedOutputs.insert(track->port);
        wantedInputs.insert(track->input.port);
    }

    std::vector<SurveyedPort> survey;
    const auto addSide = [&](bool isInput, std::vector<std::string> names,
                             const std::set<std::string>& wanted) {
        for (const std::string& name : names)
            survey.push_back({name, isInput, State::present, ports.isJackPort(name)});
        const std::vector<std::string> present = names;
        // The settings do not say which way a port goes, but nearly all of their options are an output's.
        for (const auto& [name, own] : options)
            if (wantedInputs.contains(name) == isInput && std::ranges::count(outputs, name) == 0 &&
                std::ranges::count(inputs, name) == 0) {
                survey.push_back({name, isInput, State::remembered, own.usesRtMidi});
                names.push_back(name);
            }
        for (const std::string& name : wanted)
            if (!name.empty() && !findPortName(present, name) && !findPortName(names, name))
                survey.push_back({name, isInput, State::wanted});
    };
    addSide(false, outputs, wantedOutputs);
    addSide(true, inputs, wantedInputs);
    return survey;
}

} // namespace stretto
