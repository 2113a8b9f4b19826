#pragma once

#include "Engine/BlockContext.h"
#include "Model/Automation.h"
#include "Model/Transform.h"

namespace stretto {

/// An automation lane with points, where it sounds.
struct Envelope {
    /// A lane in a metatrack clip's source is played again for each clip.
    struct Section {
        Beats start{};
        Transform transform{};

        bool operator==(const Section&) const = default;
    };

    Shared<std::vector<AutomationPoint>> points{};
    /// In order. Each holds until the next, and the first also before its start.
    std::vector<Section> sections{Section{}};

    bool operator==(const Envelope&) const = default;
};

/// A value that the audio follows: a level, a pan, a parameter. It is steady or automated, and it glides
/// from where it was whenever it would otherwise jump. It lives on from plan to plan, and only the audio
/// thread uses it.
class Control {
public:
    enum class Kind {
        plain,
        /// Is set in decibels, and gives a gain.
        decibels,
        /// Is a whole number, and never glides.
        choice
    };

    struct Setup {
        Kind kind = Kind::plain;
        double min = 0;
        double max = 1;
        int glideFrames = 0;
        /// Glides from 0 to its first value, rather than starting there.
        bool fadesIn = false;
        bool glides = true;
        /// Is cleared whenever it may begin to move, so that its owner need not ask in every block.
        bool* isOwnerSettled = nullptr;
    };

    explicit Control(const Setup& setup) : setup_(setup), hasLast_(setup.fadesIn) {}

    /// While there is an envelope, which must live until the next call, `value` is not used.
    void set(double value, const Envelope* envelope) noexcept;
    void setValue(double value) noexcept { set(value, envelope_); }
    /// Glides to 0, until it is next set.
    void close() noexcept;
    /// Stays where it is for this long before the glide that it has just begun.
    void delayGlide(int frames) noexcept {
        glided_ -= frames;
        stir();
    }
    /// The playhead has jumped.
    void relocate() noexcept;

    /// Whether the last block ended on a steady value, and nothing has happened since.
    bool isStill() const noexcept { return isStill_; }

    /// Its values for a block of audio that is `latency` frames late. Moving ones go into `storage`.
    ParameterSignal render(const BlockContext& block, int latency, Scratch::Signal& storage) noexcept {
        return isStill_ ? ParameterSignal{steady_} : renderAfresh(block, latency, storage);
    }

private:
    ParameterSignal renderAfresh(const BlockContext& block, int latency, Scratch::Signal& storage) noexcept;
    void stir() noexcept;
    float convert(double value) const noexcept;
    void beginGlide() noexcept;
    ParameterSignal followEnvelope(const BlockContext& block, int latency,
                                   Scratch::Signal& storage) const noexcept;

    Setup setup_;
    float steady_ = 0;
    bool isStill_ = false;
    const Envelope* envelope_ = nullptr;

    float last_ = 0;
    bool hasLast_;
    float glideFrom_ = 0;
    int glided_ = setup_.glideFrames;
};

} // namespace stretto
