#pragma once

#include "Core/AudioCycle.h"
#include "Engine/InputListener.h"
#include "Engine/LiveRoute.h"

namespace stretto {

/// The messages that have come in at the MIDI inputs for one cycle of the device. All but the constructor is
/// for the audio thread.
class Arrivals {
public:
    /// Any more wait for the next cycle.
    static constexpr std::size_t mostInCycle = 256;

    Arrivals();

    /// Takes what the inputs have. `clock` is the engine's at the cycle's start, less the plan's latency.
    void gather(std::span<OpenInput* const> inputs, const AudioCycle& cycle, Frames clock, int sampleRate,
                bool copiesTraffic) noexcept;

    bool empty() const noexcept { return arrivals_.empty(); }

    /// Hands those of the block of `frames` that begins `now` to each route that listens to their input, and
    /// to `listener`, which may be null.
    void deliver(const BlockContext& now, int frames, std::span<const LiveRoute> routes,
                 InputListener* listener) const noexcept;

private:
    struct Arrival {
        const OpenInput* input = nullptr;
        MidiView message{};
        int frame = 0;
        /// By the engine's clock: what was being heard when it was played.
        Frames playedTo{};
    };

    std::vector<Arrival> arrivals_;
    /// What their sysex refers to.
    Bytes bytes_;
};

} // namespace stretto
