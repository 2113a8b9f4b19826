#pragma once

#include "Model/Sequences/SequenceEdit.h"
#include "Model/Sequences/ValueStroke.h"

// The values that run beside a sequence's notes: their velocities, and a channel's controls.

namespace stretto {

struct LaneKind {
    /// `noteOn` for velocity, or `controller`, `pitchBend` or `channelPressure`.
    MidiKind kind = MidiKind::noteOn;
    int controller = 0;

    bool isVelocity() const { return kind == MidiKind::noteOn; }
    /// Like "Pitch Bend", "Sustain" or "CC 20".
    std::string name() const;
    int lowest() const;
    int highest() const { return kind == MidiKind::pitchBend ? 8191 : 127; }
    /// The value in the middle, for a control that goes either way.
    std::optional<int> centre() const;
    /// The nearest value that it can have. A pedal is up or down.
    int rounded(double value) const;
    /// Nothing for a message of another lane.
    std::optional<int> valueIn(const MidiView& message) const;

    auto operator<=>(const LaneKind&) const = default;
};

/// Velocity, pitch bend, pressure, and then each controller that has a value.
std::vector<LaneKind> everyLaneKind();

/// The events of one lane on one channel.
ItemIndices eventsInLane(const MidiSequence& sequence, LaneKind lane, int channel);

SequenceEdit withVelocitiesDrawn(const MidiSequence& sequence, const ItemIndices& notes,
                                 const ValueStroke& stroke);

/// Replaces a lane's events under `stroke` with its own, which are `spacing` apart where its value changes.
SequenceEdit withControlDrawn(const MidiSequence& sequence, LaneKind lane, int channel,
                              const ValueStroke& stroke, Beats spacing);

SequenceEdit withControlErased(const MidiSequence& sequence, LaneKind lane, int channel,
                               Interval<Beats> span);

} // namespace stretto
