#include "Ui/Arrangement/TimeAxis.h"

namespace stretto::ui {
namespace {

constexpr double minNumberSpacing = 56;
constexpr double minLineSpacing = 14;

/// The lines after the first in one bar: its pulses, or their halves, quarters and so on.
void addLinesWithin(const Bar& bar, double pixelsPerBeat, Interval<Beats> wanted, std::optional<Beats> chosen,
                    std::vector<GridLine>& lines) {
    const double pulses = bar.meter.pulseLength().value * pixelsPerBeat / minLineSpacing;
    const bool hasRoom = chosen && chosen->value * pixelsPerBeat >= minLineSpacing / 2;
    if (pulses < 1 && !hasRoom)
        return;
    const Beats step = hasRoom ? *chosen : bar.meter.pulseLength() / std::exp2(std::floor(std::log2(pulses)));
    const auto first = static_cast<std::int64_t>((wanted.start - bar.span.start).value / step.value);
    for (std::int64_t index = std::max<std::int64_t>(1, first);; ++index) {
        const Beats beat = bar.span.start + step * static_cast<double>(index);
        if (beat + step / 1024.0 >= bar.span.end || beat > wanted.end + step)
            return;
        lines.push_back({beat});
    }
}

} // namespace

TimeAxis TimeAxis::zoomed(double factor, double x) const {
    const double scale = std::clamp(pixelsPerBeat * factor, minPixelsPerBeat, maxPixelsPerBeat);
    return {scale, std::max(0.0, beatAt(x).value * scale - x)};
}

std::vector<GridLine> TimeAxis::grid(const MeterMap& meter, double left, double right,
                                     std::optional<Beats> step) const {
    // By the meter in the middle of the song, since the first bar is often only an upbeat.
    const MeterChange& usual = meter.changes()[meter.changes().size() / 2];
    const double barPixels = std::max(Beats{2}, usual.barLength()).value * pixelsPerBeat;
    const auto barsPerNumber = static_cast<std::int64_t>(
        std::bit_ceil(static_cast<std::uint64_t>(minNumberSpacing / barPixels) + 1));
    const std::int64_t barsPerLine = std::max<std::int64_t>(1, barsPerNumber / 4);

    const Interval wanted{std::max(Beats{0}, beatAt(left)), beatAt(right)};
    std::vector<GridLine> lines;
    for (std::int64_t index = (meter.barAt(wanted.start).number - 1) / barsPerLine * barsPerLine;;
         index += barsPerLine) {
        const Bar bar = meter.bar(index + 1);
        lines.push_back({bar.span.start, index % barsPerNumber == 0 ? bar.number : 0});
        if (bar.span.start > wanted.end)
            return lines;
        if (barsPerNumber == 1)
            addLinesWithin(bar, pixelsPerBeat, wanted, step, lines);
    }
}

} // namespace stretto::ui
