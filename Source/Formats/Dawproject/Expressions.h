#pragma once

#include "Core/MidiMessage.h"

#include <algorithm>
#include <array>

namespace stretto::dawproject {

/// A kind of MIDI message, which the format holds as a lane of points from 0 to 1.
struct Expression {
    std::string_view name;
    MidiKind kind;
    /// The value that 1 stands for.
    int top = 127;

    /// Whether each controller or key has a lane of its own.
    bool isNumbered() const { return kind == MidiKind::controller || kind == MidiKind::keyPressure; }

    MidiView message(int channel, int number, int value) const {
        if (kind == MidiKind::pitchBend)
            return MidiView::pitchBend(channel, value - 8192);
        return isNumbered() ? MidiView(kind, channel, number, value) : MidiView(kind, channel, value);
    }

    int valueOf(const MidiView& message) const {
        if (kind == MidiKind::pitchBend)
            return message.bend() + 8192;
        return isNumbered() ? message.data2() : message.data1();
    }
};

inline constexpr auto expressions = std::to_array<Expression>({
    {"channelController", MidiKind::controller},
    {"programChange", MidiKind::program},
    {"pitchBend", MidiKind::pitchBend, 16383},
    {"channelPressure", MidiKind::channelPressure},
    {"polyPressure", MidiKind::keyPressure},
});

/// `kind` is that of a channel's message, and not of a note.
inline const Expression& expressionFor(MidiKind kind) {
    return *std::ranges::find(expressions, kind, &Expression::kind);
}

} // namespace stretto::dawproject
