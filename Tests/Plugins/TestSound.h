#pragma once

#include <array>
#include <atomic>
#include <cmath>
#include <cstddef>

namespace stretto::test {

/// What the test plug-ins do in every format: a gain and a delay, which they call their latency.
class TestSound {
public:
    static constexpr int longestDelay = 1000;
    enum Parameter { gain, delay, parameterCount };
    /// The parameters, and then a second gain that only the state has.
    using State = std::array<float, 3>;

    float operator[](std::size_t index) const { return values_[index]; }
    void set(std::size_t index, double value) { values_[index] = static_cast<float>(value); }
    State state() const { return {values_[0], values_[1], values_[2]}; }
    void setState(const State& state) {
        for (std::size_t index = 0; index < state.size(); ++index)
            values_[index] = state[index];
    }

    int wantedLatency() const { return static_cast<int>(std::lround(values_[delay])); }
    /// The delay changes only here.
    void restart() {
        latency = wantedLatency();
        lines_ = {};
    }

    float next(std::size_t channel, float input) {
        Line& line = lines_[channel];
        line.samples[line.written++ % line.samples.size()] = input * values_[gain] * values_[parameterCount];
        return line.samples[(line.written - 1 - latency) % line.samples.size()];
    }

    std::atomic<int> latency = 0;

private:
    struct Line {
        std::array<float, 1024> samples{};
        std::size_t written = 0;
    };

    std::array<std::atomic<float>, 3> values_{1, 0, 1};
    std::array<Line, 2> lines_{};
};

} // namespace stretto::test
