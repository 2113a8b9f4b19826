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

unsigned attackWindowFor(const StretchRecipe& recipe) {
    return std::max(std::bit_ceil((rateForStretcher(recipe) + 31) / 32), 1024U);
}

} // namespace

TimeStage::TimeStage(const StretchRecipe& recipe, StretchQuality quality, TimeMap map,
                     const StageStarter& startInput, Frames start)
    : map_(std::move(map)),
      attackWindow_(attackWindowFor(recipe)),
      // getStartDelay() will not do: with the short window it includes half of the read-ahead.
      halfWindow_(attackWindowFor(recipe) / (quality == StretchQuality::best ? 1 : 2)),
      // Every window that reaches `start` takes part, or the audio would fade in.
      takenAt_(std::llround(std::floor(map_.inputAt(static_cast<double>((start - halfWindow_).value))))),
      putAt_(std::llround(placeFor(static_cast<double>(takenAt_.value)))),
      runUp_(start - putAt_ + halfWindow_),
      stretcher_(rateForStretcher(recipe), recipe.channels(), std::make_shared<SilentLogger>(),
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
    // Even a change in the last bit can alter its hop, and the wrong hop makes it see an attack in a steady
    // tone.
    if (const double ratio = ratioToFollowMap(); std::abs(ratio / stretcher_.getTimeRatio() - 1) > 1e-6)
        stretcher_.setTimeRatio(ratio);
    stretcher_.process(wanted.channels().data(), wanted.frames, false);
    putAt_ += Frames{stretcher_.available()};
}

std::pair<double, double> TimeStage::ratioAfter(double input) const {
    const double output = map_.outputAt(input);
    const double step = std::clamp(map_.inputAt(output + attackWindow_ / 2) - input, 2.0, 2 * attackWindow_);
    return {(map_.outputAt(input + step) - output) / step, step};
}

double TimeStage::placeFor(double input) const {
    // An attack is made as soon as a window sees it coming, and its distance from that window's middle is not
    // stretched. So slowed audio would be early, and hurried audio late, by about this much.
    const double earliness = attackWindow_ / 8 * std::clamp(ratioAfter(input).first - 1, -0.25, 1.5);
    return map_.outputAt(input) + earliness;
}

double TimeStage::ratioToFollowMap() const {
    constexpr double mostRatio = 2.0 * Stretch::greatestFactor;
    const auto taken = static_cast<double>(takenAt_.value);
    const auto [steady, step] = ratioAfter(taken);
    // A steady ratio sounds best, so a drift that nobody could hear is left alone.
    const double drift = static_cast<double>(putAt_.value) - placeFor(taken);
    const double ratio = std::abs(drift) < attackWindow_ / 64 + steady ? steady : steady - drift / step;
    return std::clamp(std::max(ratio, steady / 2), 1 / mostRatio, mostRatio);
}

} // namespace stretto::media
