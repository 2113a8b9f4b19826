#pragma once

#include "Media/Stretching/Stage.h"

#include <rubberband/RubberBandStretcher.h>

namespace stretto::media {

/// Where a stage's input is heard in its output, and the reverse.
struct TimeMap {
    std::function<double(double)> outputAt;
    std::function<double(double)> inputAt;
};

/// Changes time and keeps pitch. Rubber Band runs one window at a time, and is steered along the map by
/// counting what has gone in and come out, so that no error adds up.
class TimeStage final : public Stage {
public:
    /// Below this ratio of output to input, Rubber Band's windows overlap too little to keep a tone's pitch.
    static constexpr double leastCleanRatio = 1.0 / 8;

    TimeStage(const StretchRecipe& recipe, StretchQuality quality, TimeMap map,
              const StageStarter& startInput, Frames start);

    void pull(const AudioBlock& block, OpenReaders& readers) override;

private:
    void processWindow(OpenReaders& readers);
    /// The map's ratio over the next few windows, and how much input that is.
    std::pair<double, double> ratioAfter(double input) const;
    /// Where a window from there belongs.
    double placeFor(double input) const;
    double ratioToFollowMap() const;

    TimeMap map_;
    /// The length of the window in which Rubber Band finds attacks.
    double attackWindow_;
    /// How far the middle of its longest window is from the start, both going in and coming out.
    Frames halfWindow_;
    /// Where the middle of the next window is taken from, and where it is put.
    Frames takenAt_;
    Frames putAt_;
    Frames runUp_;
    RubberBand::RubberBandStretcher stretcher_;
    std::unique_ptr<Stage> input_;
    AudioBuffer fed_;
};

} // namespace stretto::media
