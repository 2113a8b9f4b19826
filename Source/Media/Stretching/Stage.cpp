#include "Media/Stretching/Stage.h"

#include "Media/Stretching/TimeStage.h"

#include <utility>

namespace stretto::media {
namespace {

/// The part in the order in which it is heard, with silence around it.
class PartStage final : public Stage {
public:
    PartStage(const StretchRecipe& recipe, Frames start) : recipe_(recipe), position_(start) {}

    void pull(const AudioBlock& block, OpenReaders& readers) override {
        const Stretch& stretch = recipe_.stretch();
        const Interval<Frames> audible = stretch.part.intersection({{}, recipe_.original().length()});
        block.clear();
        for (int frame = 0; frame < block.frames; ++frame, position_ += Frames{1}) {
            const Frames inFile =
                stretch.reversed ? stretch.part.end - Frames{1} - position_ : stretch.part.start + position_;
            if (!audible.contains(inFile))
                continue;
            // Whole pages, since only those are sure to have the same samples however they are reached.
            if (const std::int64_t index = inFile.value / Page::frames;
                std::exchange(loaded_, index) != index)
                recipe_.original().decode(index, page_, readers);
            block.left[frame] = page_.left[inFile.value % Page::frames];
            block.right[frame] = page_.right[inFile.value % Page::frames];
        }
    }

private:
    const StretchRecipe& recipe_;
    Frames position_;
    std::int64_t loaded_ = -1;
    Page page_{};
};

/// Plays its input faster by the pitch's ratio, as a tape would.
class PitchStage final : public Stage {
public:
    PitchStage(const StretchRecipe& recipe, const StageStarter& startInput, Frames start)
        : resampler_(recipe.pitch(), 1, recipe.channels()),
          runUp_(std::llround(Resampler::reach / std::min(recipe.pitch(), 1.0))),
          input_(startInput(
              Frames{std::llround(static_cast<double>((start - runUp_).value) * recipe.pitch())})) {}

    void pull(const AudioBlock& block, OpenReaders& readers) override {
        if (runUp_ > Frames{})
            skip(std::exchange(runUp_, {}), readers);
        for (int done = resampler_.process(fed_.first(0), block); done < block.frames;) {
            input_->pull(fed_.block(), readers);
            done += resampler_.process(fed_.block(), block.slice(done, block.frames - done));
        }
    }

private:
    Resampler resampler_;
    Frames runUp_;
    std::unique_ptr<Stage> input_;
    AudioBuffer fed_;
};

class OutputStage final : public Stage {
public:
    OutputStage(std::unique_ptr<Stage> input, bool isMono) : input_(std::move(input)), isMono_(isMono) {}

    void pull(const AudioBlock& block, OpenReaders& readers) override {
        input_->pull(block, readers);
        if (isMono_)
            std::copy_n(block.left, block.frames, block.right);
        for (float* side : block.channels())
            silenceNonFinite(std::span(side, block.frames));
    }

private:
    std::unique_ptr<Stage> input_;
    bool isMono_;
};

/// Rubber Band smears attacks least on the side of the resampler that has more frames, but takes longer
/// there.
bool shiftsBeforeStretching(const StretchRecipe& recipe, StretchQuality quality) {
    const double pitch = recipe.pitch();
    if (pitch > 1)
        return quality == StretchQuality::soonest || pitch > 2;
    return std::min(pitch, pitch / recipe.speed()) >= TimeStage::leastCleanRatio;
}

StageStarter withPitchStage(StageStarter input, const StretchRecipe& recipe) {
    if (recipe.pitch() == 1)
        return input;
    return [&recipe, input = std::move(input)](Frames start) {
        return std::make_unique<PitchStage>(recipe, input, start);
    };
}

StageStarter withTimeStage(StageStarter input, const StretchRecipe& recipe, StretchQuality quality,
                           TimeMap map) {
    return [&recipe, quality, input = std::move(input), map = std::move(map)](Frames start) {
        return std::make_unique<TimeStage>(recipe, quality, map, input, start);
    };
}

} // namespace

std::unique_ptr<Stage> startStretching(const StretchRecipe& recipe, StretchQuality quality, Frames start) {
    // How many frames the last time stage takes for one of the part's, and makes for one of the result's.
    const bool shiftsFirst = shiftsBeforeStretching(recipe, quality);
    double inputScale = shiftsFirst ? 1 / recipe.pitch() : 1;
    const double outputScale = shiftsFirst ? 1 : recipe.pitch();

    StageStarter chain = [&](Frames from) { return std::make_unique<PartStage>(recipe, from); };
    if (shiftsFirst)
        chain = withPitchStage(chain, recipe);
    for (constexpr double least = TimeStage::leastCleanRatio;
         outputScale / inputScale / recipe.speed() < least * 0.99; inputScale *= least)
        chain = withTimeStage(
            chain, recipe, quality,
            {[](double input) { return input * least; }, [](double output) { return output / least; }});
    chain = withTimeStage(
        chain, recipe, quality,
        {[=, &recipe](double input) { return recipe.outputAt(input / inputScale) * outputScale; },
         [=, &recipe](double output) { return recipe.inputAt(output / outputScale) * inputScale; }});
    if (!shiftsFirst)
        chain = withPitchStage(chain, recipe);
    return std::make_unique<OutputStage>(chain(start), recipe.channels() == 1);
}

} // namespace stretto::media
