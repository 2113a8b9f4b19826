#pragma once

#include "Core/Time.h"

#include <variant>

namespace stretto {

class Control;
struct Plan;

/// What the audio thread can be told. Each takes effect at the start of the next buffer.
namespace command {

struct Play {
    /// It pauses there by itself.
    Beats until{std::numeric_limits<double>::infinity()};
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
/// Later commands wait for its handover.
struct Adopt {
    Plan* plan = nullptr;
};

} // namespace command

using Command = std::variant<command::Pause, command::Play, command::Seek, command::SetLoop,
                             command::SetControl, command::SetMetronome, command::Panic, command::Adopt>;

} // namespace stretto
