#include "Ui/Controls/LevelMeter.h"

#include "Ui/Controls/Quantity.h"

namespace stretto::ui {

LevelMeter::LevelMeter(Session& session, TrackId track) : Observer(session), track_(std::move(track)) {
    setTitle(track_ == masterId ? "Master level" : "Level");
    setTooltip(getTitle() + ": peak and RMS\nThe red light means over 0 dB. Click to clear it.");
}

int LevelMeter::pixelsFor(float decibels) const {
    constexpr float floorDb = -72;
    const double position = decibels < floorDb ? 0 : volumeQuantity.positionOf(decibels);
    return juce::roundToInt(position * std::max(getWidth(), getHeight()));
}

void LevelMeter::tick() {
    const MeterLevels& levels = session().levels(track_);
    const Bars bars{{pixelsFor(levels.peak[0]), pixelsFor(levels.peak[1])},
                    {pixelsFor(levels.rms[0]), pixelsFor(levels.rms[1])},
                    levels.hasClipped};
    if (std::exchange(shown_, bars) != bars)
        repaint();
}

juce::Rectangle<int> LevelMeter::stretch(std::size_t side, int from, int to) const {
    const int thickness = (std::min(getWidth(), getHeight()) - 1) / 2;
    const int across = side == 0 ? 0 : thickness + 1;
    const int length = std::max(0, to - from);
    return getHeight() > getWidth() ? juce::Rectangle(across, getHeight() - to, thickness, length)
                                    : juce::Rectangle(from, across, length, thickness);
}

void LevelMeter::paint(juce::Graphics& g) {
    constexpr int lightLength = 4;
    const int length = std::max(getWidth(), getHeight());
    const int hot = pixelsFor(-6);
    const int full = pixelsFor(0);
    for (std::size_t side = 0; side < 2; ++side) {
        const auto drawBar = [&](int end, float alpha) {
            fillBox(g, stretch(side, 0, std::min(end, hot)), theme::signal.withAlpha(alpha));
            fillBox(g, stretch(side, hot, std::min(end, full)), theme::hotSignal.withAlpha(alpha));
            fillBox(g, stretch(side, full, end), theme::danger.withAlpha(alpha));
        };
        fillBox(g, stretch(side, 0, length), theme::seam);
        fillBox(g, stretch(side, full, full + 1), theme::outline);
        drawBar(shown_.peak[side], 0.45f);
        drawBar(shown_.rms[side], 1);
        if (shown_.hasClipped)
            fillBox(g, stretch(side, length - lightLength, length), theme::danger);
    }
}

} // namespace stretto::ui
