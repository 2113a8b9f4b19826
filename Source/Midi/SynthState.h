#pragma once

#include "Core/ChannelState.h"
#include "Core/DrumChannels.h"

namespace stretto {

/// How much a synth is told when playing starts somewhere new.
enum class Chase {
    /// All that the song has set, since someone may have touched the synth meanwhile.
    everything,
    differences
};

/// What a whole synth has been told, apart from its notes. Safe on the audio thread.
class SynthState {
public:
    void apply(const MidiView& message) noexcept;

    const ChannelState& channel(int index) const noexcept { return channels_[index]; }
    bool isDrums(int channel) const noexcept { return drums_.channels()[channel]; }
    /// The last reset, unless another setup message has followed it.
    std::optional<SynthMode> resetInForce() const noexcept { return resetInForce_; }
    void forgetPedals(ChannelSet channels) noexcept;

    /// Sends what takes a synth from this state to `target`, and becomes it. `history` is the messages
    /// that led to `target`.
    void chase(const SynthState& target, std::span<const MidiView> history, Chase chase,
               MidiSink& sink) noexcept;

private:
    void applySetup(const MidiView& message) noexcept;

    std::array<ChannelState, midiChannels> channels_;
    DrumChannels drums_;
    /// Hashes of the setup messages so far, and of those up to the last reset.
    std::uint64_t setup_ = 0;
    std::uint64_t setupAtReset_ = 0;
    std::optional<SynthMode> resetInForce_;
};

} // namespace stretto
