#pragma once

#include "Core/MidiSink.h"

namespace stretto {

/// The controllers that keep released notes sounding.
inline constexpr std::array pedals{cc::sustain, cc::sostenuto, cc::hold2};

bool isPedal(const MidiView& message) noexcept;

/// Bank selects, RPN and NRPN messages and the like, whose effect depends on what came before them.
bool dependsOnOrder(const MidiView& message) noexcept;

/// What one channel of a synth has been told, apart from its notes. Safe on the audio thread.
class ChannelState {
public:
    ChannelState() noexcept { controllers_.fill(unset); }

    void apply(const MidiView& message) noexcept;

    bool isDown(int pedal) const noexcept { return controllers_[pedal] > 0; }
    void forgetPedals() noexcept;

    /// Sends what takes a channel from this state to `target`: bank, program, controllers, RPN and NRPN
    /// values, bend, pressure. What is set here and not there goes back to its default. With `repeat`,
    /// what the two have in common is sent too.
    void sendChanges(const ChannelState& target, int channel, bool repeat, MidiSink& sink) const noexcept;

private:
    static constexpr std::int16_t unset = -1;
    static constexpr int nrpnFlag = 1 << 14;

    /// An RPN or, with nrpnFlag in its number, an NRPN.
    struct Parameter {
        std::int16_t number = unset;
        std::int16_t msb = unset;
        std::int16_t lsb = unset;

        bool operator==(const Parameter&) const = default;
    };

    void applyController(int number, std::int16_t value) noexcept;
    void enterData(int controller, std::int16_t value) noexcept;
    std::int16_t selectedParameter() const noexcept;
    std::span<const Parameter> parameters() const noexcept { return {parameters_.data(), parameterCount_}; }
    const Parameter* findParameter(std::int16_t number) const noexcept;

    void sendProgram(const ChannelState& target, int channel, bool repeat, MidiSink& sink) const noexcept;
    void sendParameters(const ChannelState& target, int channel, bool repeat, MidiSink& sink) const noexcept;

    std::array<std::int16_t, cc::allSoundOff> controllers_{};
    std::array<std::int16_t, 2> programBank_{unset, unset};
    std::int16_t program_ = unset;
    /// From 0 to 16,383.
    std::int16_t bend_ = unset;
    std::int16_t pressure_ = unset;
    bool nrpnSelected_ = false;
    /// Enough for a GS drum kit's usual edits. Any more are played but not chased.
    std::array<Parameter, 128> parameters_{};
    std::size_t parameterCount_ = 0;
};

/// Sysex and channel mode messages. What they do is mostly unknown to us, so a chase repeats them all.
bool isSetup(const MidiView& message) noexcept;

} // namespace stretto
