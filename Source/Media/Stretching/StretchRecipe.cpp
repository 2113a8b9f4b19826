#include "Media/Stretching/StretchRecipe.h"

namespace stretto::media {
namespace {

using AnchorSide = Frames Stretch::Anchor::*;

double followAnchors(const std::vector<Stretch::Anchor>& anchors, AnchorSide from, AnchorSide to,
                     double frame) {
    const auto at = [](const Stretch::Anchor& anchor, AnchorSide side) {
        return static_cast<double>((anchor.*side).value);
    };
    const auto next =
        std::ranges::upper_bound(anchors, frame, {}, [&](const auto& anchor) { return at(anchor, from); });
    const bool isOutside = frame < 0 || next == anchors.end();
    const Stretch::Anchor before = isOutside || next == anchors.begin() ? Stretch::Anchor{} : *(next - 1);
    const Stretch::Anchor after = isOutside ? anchors.back() : *next;
    return std::lerp(at(before, to), at(after, to),
                     (frame - at(before, from)) / (at(after, from) - at(before, from)));
}

bool anchorsRiseToTheEnd(const Stretch& stretch) {
    Stretch::Anchor last;
    for (const Stretch::Anchor& anchor : stretch.anchors) {
        if (anchor.input <= last.input || anchor.output <= last.output)
            return false;
        last = anchor;
    }
    return !stretch.anchors.empty() && last.input == stretch.part.length();
}

bool isPossibleFactor(double factor) {
    // Lengths are rounded to whole frames, which can carry a short part past the limit.
    constexpr double greatest = Stretch::greatestFactor * 1.5;
    return factor >= 1 / greatest && factor <= greatest;
}

} // namespace

StretchRecipe::StretchRecipe(std::shared_ptr<FileSource> original, Stretch stretch)
    : original_(std::move(original)), stretch_(std::move(stretch)) {
    if (stretch_.part.start < -never || stretch_.part.end > never || !anchorsRiseToTheEnd(stretch_))
        throw Error("it cannot be stretched, since its time does not run forwards from start to end");
    if (!isPossibleFactor(speed()))
        throw Error("it cannot be played at a speed of {:.3g}: the limits are 1/{} and {}", speed(),
                    Stretch::greatestFactor, Stretch::greatestFactor);
    if (!isPossibleFactor(pitch()))
        throw Error("it cannot be shifted by {:g} semitones: the limit is {:g} either way",
                    stretch_.semitones, 12 * std::log2(Stretch::greatestFactor));
    if (!isPossibleFactor(pitch() / speed()))
        throw Error("it cannot be both played at a speed of {:.3g} and shifted by {:g} semitones", speed(),
                    stretch_.semitones);
    if (toSeconds(length(), original_->sampleRate()) > Seconds{Stretch::mostHours * 60 * 60})
        throw Error("it would be stretched to more than {} hours", Stretch::mostHours);
}

double StretchRecipe::outputAt(double input) const {
    return followAnchors(stretch_.anchors, &Stretch::Anchor::input, &Stretch::Anchor::output, input);
}

double StretchRecipe::inputAt(double output) const {
    return followAnchors(stretch_.anchors, &Stretch::Anchor::output, &Stretch::Anchor::input, output);
}

} // namespace stretto::media
