#pragma once

#include "Core/AudioBlock.h"

namespace stretto {

/// An audio file as stereo at the engine's rate, readable at any frame. Its samples are always finite.
class AudioSource {
public:
    AudioSource() = default;
    AudioSource(const AudioSource&) = delete;
    AudioSource& operator=(const AudioSource&) = delete;
    virtual ~AudioSource() = default;

    virtual Frames length() const noexcept = 0;

    /// Audio thread. Fills `block` from `start` on, with silence outside the file. Frames that the disk
    /// has not delivered yet are silent too, and then it returns false.
    virtual bool read(Frames start, const AudioBlock& block) const noexcept = 0;
};

} // namespace stretto
