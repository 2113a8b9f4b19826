#pragma once

#include "Formats/Dawproject.h"
#include "Model/TrackTree.h"

#include <fmt/format.h>

namespace stretto::test {

/// A project.xml as it is read, with its audio in /audio and no tables of parameters.
struct ImportedXml {
    explicit ImportedXml(std::string_view xml, const std::map<std::string, std::string>& states = {})
        : project(
              readDawproject(asBytes(xml), {},
                             {[&](const std::string& path) -> std::optional<Bytes> {
                                  const auto found = states.find(path);
                                  if (found == states.end())
                                      return std::nullopt;
                                  return Bytes(found->second.begin(), found->second.end());
                              },
                              [](const std::string& path, bool) { return "/audio" / Path(path).filename(); },
                              [](std::string_view) { return std::optional<ParameterTable>(); }},
                             warnings)) {}

    /// The outermost of that name.
    const Track& track(std::string_view name) const {
        for (const PlacedTrack& placed : placeTracks(project))
            if (placed->name == name)
                return *placed.track;
        throw Error("there is no track {}", name);
    }

    std::string said() const { return fmt::to_string(fmt::join(warnings, "\n")); }

    Warnings warnings;
    Project project;
};

/// A song at 120 bpm with one track, "T", whose fader is "volume" and whose mute is "mute".
inline std::string oneTrackXml(std::string_view lanes, std::string_view devices = {},
                               std::string_view maps = {}) {
    return fmt::format(R"(<Project version="1.0">
        <Transport><Tempo id="tempo" unit="bpm" value="120"/></Transport>
        <Structure><Track id="t" name="T"><Channel id="c"><Devices>{}</Devices>
            <Mute id="mute" value="false"/><Volume id="volume" unit="linear" value="1"/></Channel></Track></Structure>
        <Arrangement><Lanes timeUnit="beats"><Lanes track="t">{}</Lanes></Lanes>{}</Arrangement></Project>)",
                       devices, lanes, maps);
}

} // namespace stretto::test
