#pragma once

#include "Formats/Dawproject/Import/Reading.h"

namespace stretto::dawproject {

/// What the clips, warps and lanes around a timeline do to it.
struct Scope {
    std::optional<std::size_t> strip{};
    Clock clock{};
    /// What is outside this is cut off.
    Interval<Beats> window{-endOfTime, endOfTime};
    bool isInClip = false;
    std::string name{};
    bool mute = false;
    double gainDb = 0;
    double pitch = 0;
    /// In the project's time.
    std::vector<Interval<Seconds>> fadesIn{};
    std::vector<Interval<Seconds>> fadesOut{};
};

/// Takes on the gain and the transposition that are among a holder's lanes.
void applyExpressions(Element holder, Scope& scope, Reading& reading);

/// Nothing when none of the file is heard.
std::optional<Clip> readAudio(Element audio, const Scope& scope, Reading& reading);

/// A scope for each stretch of steady speed.
std::vector<Scope> readWarps(Element warps, const Scope& scope, Reading& reading);

/// Whether it is a lane of notes, or of a controller or another MIDI message.
bool isMidiLane(Element lane);

/// The MIDI lanes among a clip's content, through any Lanes.
std::vector<Element> midiLanesOf(Element content);

MidiSequence readSequence(std::span<const Element> lanes, const Clock& clock, std::size_t strip,
                          Reading& reading);

} // namespace stretto::dawproject
