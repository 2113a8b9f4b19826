#pragma once

#include <algorithm>

namespace stretto {

/// Attack, decay, sustain and release. Each stage takes exactly its time, which may change on the way.
class Envelope {
public:
    /// Any faster and a fall would click.
    static constexpr double shortestFallSeconds = 0.0025;

    struct Shape {
        double attackSeconds = 0;
        double decaySeconds = 0;
        double sustain = 1;
        double releaseSeconds = 0;
    };

    /// A new envelope is at the start of its attack, and its first level is already above 0.
    double next(const Shape& shape, double frameSeconds) noexcept {
        if (stage_ == Stage::attack) {
            level_ = std::min(1.0, level_ + frameSeconds / std::max(shape.attackSeconds, frameSeconds));
            if (level_ == 1)
                stage_ = Stage::decay;
        } else if (stage_ == Stage::decay) {
            level_ = shape.sustain + (1 - shape.sustain) * fall(shape.decaySeconds, frameSeconds);
        } else {
            level_ = releasedAt_ * fall(stage_ == Stage::cut ? 0 : shape.releaseSeconds, frameSeconds);
        }
        return level_;
    }

    void release() noexcept { beginFall(Stage::release); }
    /// Releases as fast as it can.
    void cut() noexcept { beginFall(Stage::cut); }

    double level() const noexcept { return level_; }
    bool isFinished() const noexcept { return stage_ >= Stage::release && level_ == 0; }

private:
    enum class Stage { attack, decay, release, cut };

    void beginFall(Stage stage) noexcept {
        stage_ = stage;
        releasedAt_ = level_;
        remaining_ = 1;
    }

    /// From 1 to 0. A cube sounds much like an exponential, and unlike one it ends.
    double fall(double seconds, double frameSeconds) noexcept {
        if (remaining_ > 0)
            remaining_ = std::max(0.0, remaining_ - frameSeconds / std::max(seconds, shortestFallSeconds));
        return remaining_ * remaining_ * remaining_;
    }

    Stage stage_ = Stage::attack;
    double level_ = 0;
    double releasedAt_ = 0;
    double remaining_ = 1;
};

} // namespace stretto
