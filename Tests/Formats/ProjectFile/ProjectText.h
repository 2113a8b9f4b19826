#pragma once

#include "Formats/ProjectFile.h"

namespace stretto::test {

inline const Path songFolder = "/music/song";

/// Knows two types of processor: "gain" with gainDb, and "synth" with waveform and sustain.
inline std::optional<ParameterTable> sampleParameters(std::string_view type) {
    static constexpr std::array<std::string_view, 2> waveforms{"sine", "saw"};
    static constexpr std::array gain{
        ParameterSpec{.id = "gainDb", .min = -144, .max = 24, .unit = ParameterUnit::decibels}};
    static constexpr std::array synth{choiceParameter("waveform", "Waveform", waveforms),
                                      ParameterSpec{.id = "sustain"}};
    if (type == "gain")
        return gain;
    return type == "synth" ? std::optional<ParameterTable>(synth) : std::nullopt;
}

/// What reading a project's text gives, in `songFolder`.
struct ProjectText {
    explicit ProjectText(std::string_view text)
        : project(readProject(asBytes(text), songFolder, sampleParameters, warnings)) {}

    const Track& track(std::size_t index = 0) const { return *project.tracks().at(index); }
    const MidiClip& midiClip() const { return std::get<MidiClip>(track().clips.at(0).content); }
    std::string saved() const { return writeProject(project, songFolder); }

    Warnings warnings;
    Project project;
};

inline std::string projectOfTracks(const std::string& tracks) {
    return R"({"version": 1, "tracks": [)" + tracks + "]}";
}

inline std::string projectOfClip(const std::string& trackType, const std::string& clipMembers) {
    return projectOfTracks(R"({"type": ")" + trackType + R"(", "clips": [{)" + clipMembers + "}]}");
}

} // namespace stretto::test
