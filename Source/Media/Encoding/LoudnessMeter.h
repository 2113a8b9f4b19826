#pragma once

#include <ebur128.h>

#include <cmath>
#include <memory>
#include <optional>
#include <span>

namespace stretto::media {

/// The EBU R 128 loudness of stereo audio, in LUFS.
class LoudnessMeter {
public:
    explicit LoudnessMeter(int sampleRate) : state_(ebur128_init(2, sampleRate, EBUR128_MODE_I)) {
        if (!state_)
            throw std::bad_alloc();
    }

    void add(std::span<const float> interleaved) {
        ebur128_add_frames_float(state_.get(), interleaved.data(), interleaved.size() / 2);
    }

    std::optional<double> integrated() const {
        double lufs = 0;
        const bool measured = ebur128_loudness_global(state_.get(), &lufs) == EBUR128_SUCCESS;
        return measured && std::isfinite(lufs) ? std::optional(lufs) : std::nullopt;
    }

private:
    struct Destroy {
        void operator()(ebur128_state* state) const { ebur128_destroy(&state); }
    };

    std::unique_ptr<ebur128_state, Destroy> state_;
};

} // namespace stretto::media
