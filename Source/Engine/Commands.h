#pragma once

#include "Core/MidiMessage.h"
#include "Core/Time.h"

#include <variant>

namespace stretto {

class Control;
class InputListener;
struct LiveRoute;
struct Plan;

/// What the audio thread can be told. Each takes effect at the start of the next buffer.
namespace command {

struct Play {
    /// It pauses there by itself.
    Beats until{std::numeric_limits<double>::infinity()};
    /// How many bars of clicks come first, if it is stopped.
    int countInBars = 0;
};
struct Pause {};
struct Seek {
    Beats beat{};
};
/// An empty span turns the loop off.
struct SetLoop {
    Interval<Beats> span{};
};
/// A control of the last plan that was sent.
struct SetControl {
    Control* control = nullptr;
    double value = 0;
};
struct SetMetronome {
    bool on = false;
};
struct Panic {};
/// A route of the last plan that was sent, and a message that is not a sysex.
struct Audition {
    const LiveRoute* route = nullptr;
    MidiView message{};
};
/// Null for none.
struct Listen {
    InputListener* listener = nullptr;
};
struct CopyTraffic {
    bool on = false;
};
/// Stops for good: ends the notes that are played live as well, and takes no more.
struct Close {};
/// Later commands wait for its handover.
struct Adopt {
    Plan* plan = nullptr;
};

} // namespace command

using Command = std::variant<command::Pause, command::Play, command::Seek, command::SetLoop,
                             command::SetControl, command::SetMetronome, command::Panic, command::Audition,
                             command::Listen, command::CopyTraffic, command::Close, command::Adopt>;

} // namespace stretto
