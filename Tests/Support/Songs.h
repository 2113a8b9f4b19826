#pragma once

#include "Model/Edits.h"
#include "Support/Sequences.h"

/// Short ways to write projects. At the default tempo and rate a beat is 24,000 frames.
namespace stretto::test {

inline constexpr int framesInBeat = 24'000;

inline ProcessorSettings processor(std::string type, decltype(ProcessorSettings::params) params = {},
                                   std::string id = {}) {
    return {.id = std::move(id), .type = std::move(type), .params = std::move(params)};
}

/// A sine that starts at once and holds its level.
inline ProcessorSettings sineSynth(double releaseSeconds = 0.02) {
    return processor(
        "synth",
        {{"waveform", "sine"}, {"attackSeconds", 0.0}, {"sustain", 1.0}, {"releaseSeconds", releaseSeconds}});
}

inline Track midiTrack(TrackId id, std::vector<Note> notes, std::vector<SequenceEvent> events = {}) {
    MidiSequence sequence{std::move(notes), std::move(events)};
    sequence.sort();
    return {.id = std::move(id),
            .type = TrackType::midi,
            .clips = {{.content = MidiClip{.length = sequence.end(), .sequence = sequence}}}};
}

inline Track synthTrack(TrackId id, std::vector<Note> notes, std::vector<SequenceEvent> events = {}) {
    Track track = midiTrack(std::move(id), std::move(notes), std::move(events));
    track.instrument = sineSynth();
    return track;
}

inline Track portTrack(TrackId id, std::string port, std::vector<Note> notes,
                       std::vector<SequenceEvent> events = {}) {
    Track track = midiTrack(std::move(id), std::move(notes), std::move(events));
    track.port = std::move(port);
    return track;
}

inline Track audioTrack(TrackId id, AudioClip clip, double start = 0) {
    return {.id = std::move(id), .type = TrackType::audio, .clips = {{Beats{start}, std::move(clip)}}};
}

inline Track busTrack(TrackId id, std::vector<ProcessorSettings> effects = {}) {
    return {.id = std::move(id), .type = TrackType::bus, .effects = std::move(effects)};
}

inline Track group(TrackId id, const std::vector<Track>& children, Transform transform = {}) {
    return {.id = std::move(id),
            .type = TrackType::metatrack,
            .children = {children.begin(), children.end()},
            .transform = transform};
}

inline AutomationLane laneOf(std::string_view target, std::vector<AutomationPoint> points) {
    return {std::string(target), std::move(points)};
}

inline Project songOf(const std::vector<Track>& tracks) {
    return withIds(
        withTrack({}, masterId, [&](Track& master) { master.children = {tracks.begin(), tracks.end()}; }));
}

} // namespace stretto::test
