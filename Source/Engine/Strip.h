#pragma once

#include "Engine/Declicker.h"
#include "Engine/EffectSlot.h"
#include "Engine/Meter.h"

namespace stretto {

/// Audio on its way into a strip: from a child, a send, or an instrument.
struct Connection {
    SignalBuffer* source = nullptr;
    /// A send's level. It also fades any connection in when it is made, and out before it is broken. A
    /// Submix has none.
    Control* gain = nullptr;
    /// The gain and the fades of each metatrack clip that it leads out of.
    std::vector<Control*> clipGains{};
    /// How late its source is.
    int latency = 0;
    /// Null for the latest of a strip's inputs.
    LatencyDelay* delay = nullptr;
};

/// Some of a strip's many inputs, summed by the thread that has just made them, so that one buffer goes to
/// the strip's thread in the place of all.
struct Submix {
    std::vector<Connection> inputs{};
    std::unique_ptr<SignalBuffer> sum = std::make_unique<SignalBuffer>();

    /// Audio thread.
    void render(const BlockContext& block) const noexcept;
};

/// The channels of the sound device that an armed audio track listens to.
struct StripInput {
    std::array<std::size_t, 2> channels{};
    /// Lets it be heard. With none, it only shows on the meter.
    Control* monitor = nullptr;
};

/// What a strip keeps from plan to plan.
struct StripState {
    SignalBuffer beforeFader{};
    SignalBuffer output{};
};

/// A track in a plan: inputs and clips, effects, fader, pan.
struct Strip {
    StripState* state = nullptr;
    /// Where all before the fader is done. If nothing else reads that, it can be the state's output.
    SignalBuffer* beforeFader = &state->beforeFader;
    /// Summed in this order.
    std::vector<Connection> inputs{};
    ClipList clips{};
    /// 0 when a solo wants only the inputs. Null when there are not both.
    Control* clipsAudible = nullptr;
    /// Makes the clips as late as the inputs. Null when there is no need.
    LatencyDelay* clipDelay = nullptr;
    std::optional<StripInput> input{};
    std::vector<EffectSlot> effects{};

    Control* volume = nullptr;
    Control* pan = nullptr;
    /// 0 when a mute or a solo silences it.
    Control* audible = nullptr;
    /// How late its output is.
    int latency = 0;

    /// These two are null in a render.
    Declicker* declicker = nullptr;
    Meter* meter = nullptr;
};

/// Audio thread, after all of their inputs. There are at most tracksInVector, and none feeds another. Returns
/// false if the disk was late.
bool renderStrips(std::span<const Strip* const> strips, const BlockContext& block) noexcept;

} // namespace stretto
