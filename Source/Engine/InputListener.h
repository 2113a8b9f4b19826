#pragma once

#include "Core/MidiMessage.h"
#include "Core/Time.h"

#include <span>

namespace stretto {

/// Is told all that comes in while the engine runs, for recording. Its calls are on the audio thread.
///
/// Times are by the engine's clock, which counts every frame that it has made, playing or not.
class InputListener {
public:
    struct Block {
        Frames clock{};
        /// From 1 to maxBlockFrames.
        int frames = 0;
        /// Where in the song the engine made its first frame from. None while stopped or counting in.
        std::optional<Frames> position{};
        /// The beats that it covers, at one tempo, if it has a position.
        Interval<Beats> beats{};
        /// The device's channels. The block's frames begin at `offset` in each.
        std::span<const float* const> inputs{};
        int offset = 0;
        /// What came in at the clock's frame `f` was played along to what was made at `f - roundTrip`.
        Frames roundTrip{};
    };

    InputListener() = default;
    InputListener(const InputListener&) = delete;
    InputListener& operator=(const InputListener&) = delete;
    virtual ~InputListener() = default;

    /// Each block follows the one before.
    virtual void hearAudio(const Block& block) noexcept = 0;

    /// A message for an armed track, on the track's channel and not transposed. It was played along to what
    /// was made at `clock`, and comes before the hearAudio() of the block in which it arrived.
    virtual void hearMidi(std::string_view trackId, const MidiView& message, Frames clock) noexcept = 0;
};

} // namespace stretto
