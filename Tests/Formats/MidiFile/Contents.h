#pragma once

#include "Model/Project.h"

#include <set>

namespace stretto::test::smf {

/// What an imported file holds, whichever track has it, in ticks. Meta events are left out.
struct Contents {
    using Ticks = long long;

    /// With the device, the channel, the key, and the velocities.
    std::multiset<std::tuple<Ticks, Ticks, std::string, int, int, int, int>> notes;
    std::multiset<std::tuple<Ticks, std::string, std::string>> messages;
    std::vector<std::tuple<Ticks, double>> tempos;
    std::vector<std::tuple<Ticks, int, int>> meters;

    bool operator==(const Contents&) const = default;
};

inline Contents contentsOf(const Project& imported, double ticksPerBeat) {
    const auto ticks = [&](Beats beat) { return std::llround(beat.value * ticksPerBeat); };
    Contents contents;
    for (const Shared<Track>& track : imported.tracks().at(0)->children) {
        const Clip& clip = track->clips.at(0);
        for (const Note& note : clip.midi()->sequence->notes)
            contents.notes.emplace(ticks(clip.start + note.start), ticks(clip.start + note.end()),
                                   track->device, note.channel, note.pitch, note.velocity,
                                   note.releaseVelocity);
        for (const SequenceEvent& event : clip.midi()->sequence->events)
            contents.messages.emplace(ticks(clip.start + event.beat), track->device,
                                      toHex(event.message->bytes()));
    }
    for (const TempoChange& change : imported.tempo->changes())
        contents.tempos.emplace_back(ticks(change.beat), change.bpm);
    for (const MeterChange& change : imported.meter->changes())
        contents.meters.emplace_back(ticks(change.beat), change.numerator, change.denominator);
    return contents;
}

} // namespace stretto::test::smf
