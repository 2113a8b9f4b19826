#include "Dsp/Reverb/Tank.h"

#include "Dsp/Parts/Blend.h"
#include "Dsp/Parts/Phase.h"
#include "Dsp/Parts/TimeConstant.h"

namespace stretto {
namespace {

/// At the middle size. No two are in a simple ratio.
constexpr std::array<double, reverbLanes> tankLineSeconds{0.0571, 0.0293, 0.0797, 0.0419, 0.0353, 0.0683,
                                                          0.0479, 0.0911, 0.0317, 0.0739, 0.0523, 0.0383,
                                                          0.0857, 0.0449, 0.0631, 0.0263};

/// As a fraction of the line.
constexpr double tankTapPlace(std::size_t lane) {
    return (static_cast<double>(lane * 11 % reverbLanes) + 0.3) / reverbLanes;
}

} // namespace

Tank::Tank(int sampleRate)
    : sampleRate_(sampleRate), lines_(static_cast<int>(toFrames(longestLine, sampleRate).value)) {}

Lanes Tank::next(const Lanes& input, const Room& room) noexcept {
    const auto sinceSteering = age_ % steeringFrames;
    if (sinceSteering == 0)
        steer(room);
    ++age_;
    const float progress = static_cast<float>(sinceSteering) / steeringFrames;

    const Lanes ends = readEnds(lengths_.at(progress));
    const Lanes retentions = retentions_.at(progress);
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        damped_[lane] = approach(damped_[lane], ends[lane], retentions[lane]);
    lines_.write(
        sum(scatter(product(damped_, gains_.at(progress))), product(input, inputGains_.at(progress))));
    return scatter(product(readTaps(tapPlaces_.at(progress)), tapGains_.at(progress)));
}

void Tank::reset() noexcept {
    lines_.reset();
    interpolated_ = damped_ = {};
    age_ = 0;
}

// An all-pass filter supplies the fraction of a frame. Any other interpolation would dull the sound on
// every trip and shorten the decay. It is at its best from 0.3 to 1.3 frames.
Lanes Tank::readEnds(const Lanes& lengths) noexcept {
    std::array<int, reverbLanes> whole;
    Lanes coefficients;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        whole[lane] = static_cast<int>(lengths[lane] - 0.3f);
        const float fraction = lengths[lane] - static_cast<float>(whole[lane]);
        coefficients[lane] = (1 - fraction) / (1 + fraction);
    }
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        interpolated_[lane] = coefficients[lane] * (lines_.read(lane, whole[lane]) - interpolated_[lane]) +
                              lines_.read(lane, whole[lane] + 1);
    return interpolated_;
}

// A tap lies between frames only while the size is changing.
Lanes Tank::readTaps(const Lanes& places) const noexcept {
    Lanes taps;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        const auto whole = static_cast<int>(places[lane]);
        const float fraction = places[lane] - static_cast<float>(whole);
        taps[lane] = lines_.read(lane, whole);
        if (fraction > 0)
            taps[lane] = blend(taps[lane], lines_.read(lane, whole + 1), fraction);
    }
    return taps;
}

void Tank::steer(const Room& room) noexcept {
    const bool first = age_ == 0;
    // Resizing bends the pitch of what is in the lines, so it is done slowly.
    const double wantedScale = 0.3 + 1.4 * room.size;
    const double furthest = toSeconds(Frames{steeringFrames}, sampleRate_).value;
    scale_ = first ? wantedScale : std::clamp(wantedScale, scale_ - furthest, scale_ + furthest);

    const double now = toSeconds(Frames{age_}, sampleRate_).value;
    Lanes lengths;
    Lanes tapPlaces;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        constexpr double driftSeconds = 0.0003;
        const auto rank = static_cast<double>(lane);
        const double cycles = (0.31 + 0.037 * rank) * now + 0.382 * rank;
        const double drift = driftSeconds * sineAt(cycles - std::floor(cycles));
        lengths[lane] = static_cast<float>(scale_ * (tankLineSeconds[lane] + drift) * sampleRate_);
        const double place = 1 + tankTapPlace(lane) * scale_ * tankLineSeconds[lane] * sampleRate_;
        tapPlaces[lane] = static_cast<float>(scale_ == wantedScale ? std::round(place) : place);
    }
    lengths_.aim(lengths, first);
    tapPlaces_.aim(tapPlaces, first);

    const auto& losses = losses_(room.decaySeconds, scale_, room.damping, sampleRate_, lossesFor);
    gains_.aim(losses.gains, first);
    retentions_.aim(losses.retentions, first);
    inputGains_.aim(losses.inputGains, first);
    tapGains_.aim(losses.tapGains, first);
}

// Damping hands a share of each line's loss at 1 kHz to its low-pass, whose loss grows with the square of
// the frequency, as that of air does.
Tank::Losses Tank::lossesFor(float decaySeconds, double scale, float damping, int sampleRate) noexcept {
    constexpr double shortestDecay = 0.05;
    const double filterShare = 0.12 * damping * damping;
    const double referenceSine = std::sin(std::numbers::pi * 1'000 / sampleRate);
    Losses losses;
    double meanPowerKept = 0;
    double meanPowerTapped = 0;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        const double bels = 6 * scale * tankLineSeconds[lane] / std::max<double>(decaySeconds, shortestDecay);
        losses.gains[lane] = static_cast<float>(std::pow(10.0, -bels * (1 - filterShare) / 2));
        // A one-pole's loss of power is 1 + (root² - 1) sin²(ω / 2), where root = (1 + pole) / (1 - pole).
        const double root =
            std::sqrt(1 + (std::pow(10.0, bels * filterShare) - 1) / (referenceSine * referenceSine));
        losses.retentions[lane] = static_cast<float>((root - 1) / (root + 1));
        losses.tapGains[lane] = static_cast<float>(std::pow(10.0, -bels * tankTapPlace(lane) / 2));
        meanPowerTapped += losses.tapGains[lane] * losses.tapGains[lane] / reverbLanes;
        meanPowerKept += std::pow(10.0, -bels) / reverbLanes;
    }
    losses.inputGains.fill(static_cast<float>(std::sqrt((1 - meanPowerKept) / meanPowerTapped)));
    return losses;
}

void Tank::Ramps::aim(const Lanes& next, bool jump) noexcept {
    origins = jump ? next : targets;
    targets = next;
}

Lanes Tank::Ramps::at(float progress) const noexcept {
    Lanes values;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        values[lane] = origins[lane] + progress * (targets[lane] - origins[lane]);
    return values;
}

} // namespace stretto
