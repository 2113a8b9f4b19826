#include "Ui/PianoRoll/RollRuler.h"

#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

class SeekInRoll : public RollGesture {
public:
    SeekInRoll(RollView& view, const RollPointer& pointer) : RollGesture(view) { SeekInRoll::drag(pointer); }

    void drag(const RollPointer& pointer) override {
        const Beats beat =
            std::max(Beats{0}, view().clip.toProject().toOuter(view().snapped(pointer.beat, pointer.held)));
        if (std::exchange(sought_, beat) != beat)
            view().session.playback().seek(beat);
    }

private:
    std::optional<Beats> sought_;
};

} // namespace

RollRuler::RollRuler(RollView& view) : RollPane(view, "Bars", Extent::time) {
    setTooltip("Click to go there. Notes are pasted at the playhead.");
}

std::unique_ptr<RollGesture> RollRuler::begin(const RollPointer& pointer, int) {
    return std::make_unique<SeekInRoll>(view(), pointer);
}

void RollRuler::paint(juce::Graphics& g) {
    constexpr int numberWidth = 56;
    const juce::Rectangle<int> clip = g.getClipBounds();
    const MeterMap& meter = *view().session.project().meter;
    g.fillAll(theme::panel);
    for (const GridLine& line : view().axis().grid(meter, clip.getX() - numberWidth, clip.getRight())) {
        const Bar bar = meter.barAt(line.beat);
        const double pulse = (line.beat - bar.span.start).value / bar.meter.pulseLength().value;
        const bool hasRoom = bar.meter.pulseLength().value * view().axis().pixelsPerBeat >= numberWidth;
        if (line.bar == 0 && (!hasRoom || std::abs(std::remainder(pulse, 1.0)) > 1e-6))
            continue;
        const juce::Rectangle mark(view().axis().pixelOf(line.beat), 0, 1, getHeight() - theme::halfGap);
        const auto label = mark.translated(5, 0).withWidth(numberWidth);
        fillBox(g, mark.withTrimmedTop(line.bar > 0 ? theme::halfGap : 3 * theme::halfGap), theme::outline);
        if (line.bar > 0)
            drawText(g, std::to_string(line.bar), label, theme::caption, theme::text);
        else
            drawText(g, fmt::format("{}.{:.0f}", bar.number, pulse + 1), label, theme::scaleMark,
                     theme::dimText);
    }

    const auto band = getLocalBounds().removeFromBottom(theme::halfGap);
    const Interval<Beats> window = view().clip.window();
    fillBox(g, band, theme::well);
    fillBox(
        g,
        band.withX(view().pixelOf(window.start)).withRight(view().pixelOf(window.end)).withTrimmedBottom(1),
        view().colour());
}

} // namespace stretto::ui
