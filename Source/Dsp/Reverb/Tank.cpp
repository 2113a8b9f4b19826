#include "Dsp/Reverb/Tank.h"

#include "Dsp/Parts/Phase.h"
#include "Dsp/Parts/TimeConstant.h"

namespace stretto {
namespace {

/// At the middle size. No two are in a simple ratio.
constexpr std::array<double, reverbLanes> tankLineSeconds{0.0571, 0.0293, 0.0797, 0.0419, 0.0353, 0.0683,
                                                          0.0479, 0.0911, 0.0317, 0.0739, 0.0523, 0.0383,
                                                          0.0857, 0.0449, 0.0631, 0.0263};

} // namespace

Tank::Tank(int sampleRate)
    : sampleRate_(sampleRate), lines_(static_cast<int>(toFrames(longestLine, sampleRate).value)) {}

Lanes Tank::next(const Lanes& input, const Room& room) noexcept {
    if (age_ % steeringFrames == 0)
        steer(room);
    ++age_;
    for (auto* ramps : {&lengths_, &gains_, &retentions_, &inputGains_})
        ramps->advance();

    Lanes lanes = readLines();
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        damped_[lane] = approach(damped_[lane], lanes[lane], retentions_.values[lane]);
        lanes[lane] = gains_.values[lane] * damped_[lane];
    }
    lanes = scatter(lanes);
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        lanes[lane] += inputGains_.values[lane] * input[lane];
    lines_.write(lanes);
    return lanes;
}

void Tank::reset() noexcept {
    lines_.reset();
    interpolated_ = damped_ = {};
    age_ = 0;
}

// An all-pass filter supplies the fraction of a frame. Any other interpolation would dull the sound on
// every trip and shorten the decay. It is at its best from 0.3 to 1.3 frames.
Lanes Tank::readLines() noexcept {
    std::array<int, reverbLanes> whole;
    Lanes coefficients;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        whole[lane] = static_cast<int>(lengths_.values[lane] - 0.3f);
        const float fraction = lengths_.values[lane] - static_cast<float>(whole[lane]);
        coefficients[lane] = (1 - fraction) / (1 + fraction);
    }
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        interpolated_[lane] = coefficients[lane] * (lines_.read(lane, whole[lane]) - interpolated_[lane]) +
                              lines_.read(lane, whole[lane] + 1);
    return interpolated_;
}

void Tank::steer(const Room& room) noexcept {
    const bool first = age_ == 0;
    // Resizing bends the pitch of what is in the lines, so it is done slowly.
    const double wantedScale = 0.3 + 1.4 * room.size;
    const double furthest = 1.0 * steeringFrames / sampleRate_;
    scale_ = first ? wantedScale : std::clamp(wantedScale, scale_ - furthest, scale_ + furthest);

    const double now = toSeconds(Frames{age_}, sampleRate_).value;
    Lanes lengths;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        constexpr double driftSeconds = 0.0003;
        const auto rank = static_cast<double>(lane);
        const double cycles = (0.31 + 0.037 * rank) * now + 0.382 * rank;
        const double drift = driftSeconds * sineAt(cycles - std::floor(cycles));
        lengths[lane] = static_cast<float>(scale_ * (tankLineSeconds[lane] + drift) * sampleRate_);
    }
    lengths_.aim(lengths, first);

    const auto& losses = losses_(room.decaySeconds, scale_, room.damping, sampleRate_, lossesFor);
    gains_.aim(losses.gains, first);
    retentions_.aim(losses.retentions, first);
    inputGains_.aim(losses.inputGains, first);
}

// Damping hands a share of each line's loss at 1 kHz to its low-pass, whose loss grows with the square of
// the frequency, as that of air does.
Tank::Losses Tank::lossesFor(float decaySeconds, double scale, float damping, int sampleRate) noexcept {
    constexpr double shortestDecay = 0.05;
    const double filterShare = 0.12 * damping * damping;
    const double referenceSine = std::sin(std::numbers::pi * 1'000 / sampleRate);
    Losses losses;
    double meanPowerKept = 0;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        const double bels = 6 * scale * tankLineSeconds[lane] / std::max<double>(decaySeconds, shortestDecay);
        losses.gains[lane] = static_cast<float>(std::pow(10.0, -bels * (1 - filterShare) / 2));
        // A one-pole's loss of power is 1 + (root² - 1) sin²(ω / 2), where root = (1 + pole) / (1 - pole).
        const double root =
            std::sqrt(1 + (std::pow(10.0, bels * filterShare) - 1) / (referenceSine * referenceSine));
        losses.retentions[lane] = static_cast<float>((root - 1) / (root + 1));
        meanPowerKept += std::pow(10.0, -bels) / reverbLanes;
    }
    losses.inputGains.fill(static_cast<float>(std::sqrt(1 - meanPowerKept)));
    return losses;
}

void Tank::Ramps::aim(const Lanes& targets, bool jump) noexcept {
    if (jump)
        values = targets;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        steps[lane] = (targets[lane] - values[lane]) / steeringFrames;
}

void Tank::Ramps::advance() noexcept {
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        values[lane] += steps[lane];
}

} // namespace stretto
