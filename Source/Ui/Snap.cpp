#include "Ui/Snap.h"

#include "Core/Changes.h"
#include "Ui/Arrangement/TimeAxis.h"

namespace stretto::ui {

Interval<Beats> Snap::cellAt(const MeterMap& meter, Beats beat, double pixelsPerBeat) const {
    // A beat that rounding has left just short of a line is on it.
    beat = std::max(Beats{0}, beat) + Beats{1e-9};
    const Interval<Beats> bar = meter.barAt(beat).span;
    if (kind == Kind::bar)
        return bar;
    if (noteValue) {
        const double count = std::max(0.0, std::floor((beat - bar.start).value / noteValue->value));
        return {bar.start + *noteValue * count, std::min(bar.end, bar.start + *noteValue * (count + 1))};
    }
    const TimeAxis axis{pixelsPerBeat};
    const std::vector<GridLine> lines = axis.grid(meter, axis.xOf(beat), axis.xOf(beat));
    const std::size_t index = std::min(indexInForce(lines, beat, &GridLine::beat), lines.size() - 2);
    return {lines[index].beat, lines[index + 1].beat};
}

Beats Snap::nearest(const MeterMap& meter, Beats beat, double pixelsPerBeat) const {
    if (!isOn())
        return beat;
    const Interval<Beats> cell = cellAt(meter, beat, pixelsPerBeat);
    return beat - cell.start <= cell.end - beat ? cell.start : cell.end;
}

} // namespace stretto::ui
