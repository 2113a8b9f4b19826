#pragma once

#include <algorithm>

namespace stretto {

/// Attack, decay, sustain and release. Each stage takes exactly its time, which may change on the way.
class Envelope {
public:
    /// How much of each stage passes in a frame, and the level to sustain.
    struct Shape {
        Shape(double attackSeconds, double decaySeconds, double sustainLevel, double releaseSeconds,
              int sampleRate) noexcept
            : attack(1 / std::max(1.0, attackSeconds * sampleRate)),
              cut(1 / (shortestFallSeconds * sampleRate)),
              decay(1 / (std::max(decaySeconds, shortestFallSeconds) * sampleRate)),
              release(1 / (std::max(releaseSeconds, shortestFallSeconds) * sampleRate)),
              sustain(sustainLevel) {}

        double attack;
        double cut;
        double decay;
        double release;
        double sustain;
    };

    /// A new envelope is at the start of its attack, and its first level is already above 0.
    double next(const Shape& shape) noexcept {
        if (stage_ == Stage::attack) {
            level_ = std::min(1.0, level_ + shape.attack);
            if (level_ == 1)
                stage_ = Stage::decay;
        } else if (stage_ == Stage::decay) {
            level_ = shape.sustain + (1 - shape.sustain) * fall(shape.decay);
        } else {
            level_ = releasedAt_ * fall(stage_ == Stage::cut ? shape.cut : shape.release);
        }
        return level_;
    }

    void release() noexcept { beginFall(Stage::release); }
    /// Releases as fast as it can.
    void cut() noexcept { beginFall(Stage::cut); }

    double level() const noexcept { return level_; }
    bool isFinished() const noexcept { return stage_ >= Stage::release && level_ == 0; }

private:
    /// Any faster and a fall would click.
    static constexpr double shortestFallSeconds = 0.0025;

    enum class Stage { attack, decay, release, cut };

    void beginFall(Stage stage) noexcept {
        stage_ = stage;
        releasedAt_ = level_;
        remaining_ = 1;
    }

    /// From 1 to 0. A cube sounds much like an exponential, and unlike one it ends.
    double fall(double step) noexcept {
        remaining_ = std::max(0.0, remaining_ - step);
        return remaining_ * remaining_ * remaining_;
    }

    Stage stage_ = Stage::attack;
    double level_ = 0;
    double releasedAt_ = 0;
    double remaining_ = 1;
};

} // namespace stretto
