#pragma once

#include "Media/Stretching/Stage.h"

#include <rubberband/RubberBandStretcher.h>

namespace stretto::media {

/// A recipe's anchors, as seen from one side of the resampler that changes its pitch.
struct TimeMap {
    double outputAt(double input) const { return recipe->outputAt(input / inputScale) * outputScale; }
    double inputAt(double output) const { return recipe->inputAt(output / outputScale) * inputScale; }

    const StretchRecipe* recipe;
    double inputScale;
    double outputScale;
};

/// Changes time and keeps pitch. Rubber Band runs one window at a time, and is steered along the map by
/// counting what has gone in and come out, so that no error adds up.
class TimeStage final : public Stage {
public:
    TimeStage(TimeMap map, StretchQuality quality, const StageStarter& startInput, Frames start);

    void pull(const AudioBlock& block, OpenReaders& readers) override;

private:
    void processWindow(OpenReaders& readers);
    double ratioToFollowMap() const;

    TimeMap map_;
    /// How far the middle of Rubber Band's window is from its start, both going in and coming out.
    Frames halfWindow_;
    /// Where the middle of the next window is put, and where it is taken from.
    Frames putAt_;
    Frames takenAt_;
    Frames runUp_;
    RubberBand::RubberBandStretcher stretcher_;
    std::unique_ptr<Stage> input_;
    AudioBuffer fed_;
};

} // namespace stretto::media
