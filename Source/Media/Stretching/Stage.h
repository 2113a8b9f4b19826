#pragma once

#include "Media/Stretching/StretchRecipe.h"

#include <functional>

namespace stretto::media {

/// One step of a stretch, as a stream without an end. Of a mono file, only the left side counts.
class Stage {
public:
    Stage() = default;
    Stage(const Stage&) = delete;
    Stage& operator=(const Stage&) = delete;
    virtual ~Stage() = default;

    /// Fills `block` with what comes next. Throws an Error if the file fails.
    virtual void pull(const AudioBlock& block, OpenReaders& readers) = 0;

protected:
    void skip(Frames count, OpenReaders& readers) {
        AudioBuffer unheard;
        for (; count > Frames{}; count -= Frames{maxBlockFrames})
            pull(unheard.first(static_cast<int>(std::min(count, Frames{maxBlockFrames}).value)), readers);
    }
};

/// Starts a stage at any of its frames. A stage is given one, since only it knows how early its input must
/// start.
using StageStarter = std::function<std::unique_ptr<Stage>(Frames start)>;

/// The whole chain, from the file to finite stereo samples. The recipe must outlive it.
std::unique_ptr<Stage> startStretching(const StretchRecipe& recipe, StretchQuality quality, Frames start);

} // namespace stretto::media
