#include "Engine/Control.h"

#include "Core/Changes.h"
#include "Core/Level.h"
#include "Dsp/Parts/Blend.h"

namespace stretto {

float Control::convert(double value) const noexcept {
    value = std::clamp(value, setup_.min, setup_.max);
    if (setup_.kind == Kind::decibels)
        return gainFromDb(value);
    return static_cast<float>(setup_.kind == Kind::choice ? std::round(value) : value);
}

void Control::set(double value, const Envelope* envelope) noexcept {
    const float steady = convert(value);
    const bool isSame =
        envelope && envelope_ ? *envelope == *envelope_ : envelope == envelope_ && steady == steady_;
    steady_ = steady;
    envelope_ = envelope;
    stir();
    if (!isSame)
        beginGlide();
}

void Control::stir() noexcept {
    isStill_ = false;
    if (setup_.isOwnerSettled)
        *setup_.isOwnerSettled = false;
}

void Control::close() noexcept {
    set(setup_.min, nullptr);
}

void Control::relocate() noexcept {
    if (envelope_)
        beginGlide();
}

void Control::beginGlide() noexcept {
    if (hasLast_ && setup_.glides && setup_.kind != Kind::choice) {
        glideFrom_ = last_;
        glided_ = 0;
    }
}

ParameterSignal Control::renderAfresh(const BlockContext& block, int latency,
                                      Scratch::Signal& storage) noexcept {
    if (block.frames == 0)
        return {hasLast_ ? last_ : steady_};
    ParameterSignal signal = envelope_ ? followEnvelope(block, latency, storage) : ParameterSignal{steady_};
    if (glided_ < setup_.glideFrames) {
        const auto length = static_cast<float>(setup_.glideFrames);
        for (int frame = 0; frame < block.frames; ++frame) {
            const float progress = std::clamp(static_cast<float>(glided_ + frame + 1) / length, 0.0f, 1.0f);
            storage[frame] = std::lerp(glideFrom_, signal[frame], smoothStep(progress));
        }
        glided_ += block.frames;
        signal.moving = storage.data();
    }
    last_ = signal[block.frames - 1];
    hasLast_ = true;
    isStill_ = envelope_ == nullptr && !signal.isMoving();
    return signal;
}

ParameterSignal Control::followEnvelope(const BlockContext& block, int latency,
                                        Scratch::Signal& storage) const noexcept {
    // A step that lies on a frame must not come one late through rounding.
    constexpr Beats rounding{1e-9};
    const std::span<const AutomationPoint> points = *envelope_->points;
    const auto projectBeatAt = [&](int frame) {
        return block.timeline.beatAt(block.position + Frames{frame - latency}) + rounding;
    };
    const auto sectionAt = [&](Beats beat) {
        return indexInForce(envelope_->sections, beat, &Envelope::Section::start);
    };
    const auto beatAt = [&](int frame) {
        const Beats beat = projectBeatAt(frame);
        return envelope_->sections[sectionAt(beat)].transform.toInner(beat);
    };

    const int lastFrame = block.playing ? block.frames - 1 : 0;
    const Beats first = beatAt(0);
    const Beats last = beatAt(lastFrame);
    const double value = valueAt(points, first);
    // Between two points a curve only rises or only falls, so equal ends mean that it is flat.
    const bool passesNoPoint = std::ranges::upper_bound(points, first, {}, &AutomationPoint::beat) ==
                               std::ranges::upper_bound(points, last, {}, &AutomationPoint::beat);
    const bool isOneSection = sectionAt(projectBeatAt(0)) == sectionAt(projectBeatAt(lastFrame));
    if (isOneSection && passesNoPoint && valueAt(points, last) == value)
        return {convert(value)};

    for (int frame = 0; frame < block.frames; ++frame)
        storage[frame] = convert(valueAt(points, beatAt(frame)));
    return {0, storage.data()};
}

} // namespace stretto
