#include "Model/Sequences/ValueStroke.h"

namespace stretto {

void ValueStroke::lineTo(Beats beat, double value) {
    if (beat != pen_)
        points_.erase(points_.upper_bound(std::min(beat, pen_)), points_.lower_bound(std::max(beat, pen_)));
    points_[beat] = value;
    pen_ = beat;
}

double ValueStroke::valueAt(Beats beat) const {
    const auto after = points_.lower_bound(beat);
    if (after == points_.begin())
        return after->second;
    const auto before = std::prev(after);
    if (after == points_.end())
        return before->second;
    return std::lerp(before->second, after->second,
                     (beat - before->first).value / (after->first - before->first).value);
}

} // namespace stretto
