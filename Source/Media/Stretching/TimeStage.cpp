#include "Media/Stretching/TimeStage.h"

#include <bit>
#include <utility>

namespace stretto::media {
namespace {

using Stretcher = RubberBand::RubberBandStretcher;

struct SilentLogger final : Stretcher::Logger {
    void log(const char* /*message*/) override {}
    void log(const char* /*message*/, double /*value*/) override {}
    void log(const char* /*message*/, double /*first*/, double /*second*/) override {}
};

unsigned rateForStretcher(const StretchRecipe& recipe) {
    return static_cast<unsigned>(std::clamp(recipe.original().sampleRate(), 8'000, 192'000));
}

Stretcher::Options optionsFor(StretchQuality quality) {
    return Stretcher::OptionProcessRealTime | Stretcher::OptionEngineFiner |
           Stretcher::OptionChannelsTogether |
           (quality == StretchQuality::best ? Stretcher::OptionWindowStandard : Stretcher::OptionWindowShort);
}

/// getStartDelay() will not do: with the short window it includes half of the read-ahead.
Frames halfWindowOf(unsigned sampleRate, StretchQuality quality) {
    const unsigned shortWindow = std::max(std::bit_ceil(sampleRate / 32), 1024U);
    return Frames{quality == StretchQuality::best ? shortWindow : shortWindow / 2};
}

} // namespace

TimeStage::TimeStage(TimeMap map, StretchQuality quality, const StageStarter& startInput, Frames start)
    : map_(map),
      halfWindow_(halfWindowOf(rateForStretcher(*map.recipe), quality)),
      // Every window that reaches `start` takes part, or the audio would fade in.
      putAt_(start - halfWindow_),
      takenAt_(std::llround(map.inputAt(static_cast<double>(putAt_.value)))),
      runUp_(halfWindow_ * 2),
      stretcher_(rateForStretcher(*map.recipe), map.recipe->channels(), std::make_shared<SilentLogger>(),
                 optionsFor(quality), ratioToFollowMap()),
      input_(startInput(takenAt_ - halfWindow_)),
      fed_(static_cast<int>(stretcher_.getSamplesRequired())) {}

void TimeStage::pull(const AudioBlock& block, OpenReaders& readers) {
    if (runUp_ > Frames{})
        skip(std::exchange(runUp_, {}), readers);
    for (int done = 0; done < block.frames;) {
        if (stretcher_.available() == 0)
            processWindow(readers);
        // Asked for more than it has, it complains on stderr, past any logger.
        const AudioBlock next = block.slice(done, std::min(stretcher_.available(), block.frames - done));
        done += static_cast<int>(stretcher_.retrieve(next.channels().data(), next.frames));
    }
}

void TimeStage::processWindow(OpenReaders& readers) {
    // What it asks for replaces what the last window moved on by, except that the first starts from nothing.
    const AudioBlock wanted = fed_.first(static_cast<int>(stretcher_.getSamplesRequired()));
    if (wanted.frames < fed_.block().frames)
        takenAt_ += Frames{wanted.frames};
    input_->pull(wanted, readers);
    stretcher_.setTimeRatio(ratioToFollowMap());
    stretcher_.process(wanted.channels().data(), wanted.frames, false);
    putAt_ += Frames{stretcher_.available()};
}

double TimeStage::ratioToFollowMap() const {
    constexpr double mostRatio = 2.0 * Stretch::greatestFactor;
    const auto taken = static_cast<double>(takenAt_.value);
    const auto put = static_cast<double>(putAt_.value);
    // Aims for the map a few windows on, in whichever of input and output passes sooner.
    const double reach = static_cast<double>(halfWindow_.value) / 2;
    const double onMap = map_.outputAt(taken);
    const double step = std::clamp(map_.inputAt(onMap + reach) - taken, 2.0, 4 * reach);
    const double steady = (map_.outputAt(taken + step) - onMap) / step;
    // A steady ratio sounds best, so a drift that nobody could hear is left alone.
    const double drift = put - onMap;
    const double ratio = std::abs(drift) < reach / 32 + steady ? steady : steady - drift / step;
    return std::clamp(std::max(ratio, steady / 2), 1 / mostRatio, mostRatio);
}

} // namespace stretto::media
