#include "Ui/Dock/Mixer.h"

namespace stretto::ui {

Mixer::Mixer(Session& session) : Observer(session), master_(session, TrackId(masterId)) {
    setTitle("Mixer");
    addAndMakeVisible(stripArea_);
    addAndMakeVisible(scrollBar_);
    addAndMakeVisible(master_);
    scrollBar_.setTitle("Scroll the strips");
    scrollBar_.addListener(this);
    scrollBar_.setSingleStepSize(theme::stripWidth / 2.0);
}

void Mixer::songOpened() {
    strips_.clear();
    scrollBar_.setCurrentRangeStart(0, juce::dontSendNotification);
}

void Mixer::layOut(int stripsWidth) {
    auto area = getLocalBounds();
    const int room = area.getWidth() - theme::stripWidth - theme::halfGap;
    scrollBar_.setBounds(
        area.removeFromBottom(stripsWidth > room ? theme::scrollBarSize : 0).withWidth(room));
    master_.setBounds(area.removeFromRight(theme::stripWidth));
    stripArea_.setBounds(area.withWidth(room));
}

void Mixer::refresh() {
    std::vector<TrackId> shown;
    for (const ShownTrack& track : session().outline().tracks())
        if (track.depth > 0 && !track.isFoldedAway)
            shown.push_back(track->id);
    layOut(static_cast<int>(shown.size()) * theme::stripWidth);
    const int width = stripArea_.getWidth();
    const auto leftOf = [&](auto strip) {
        return static_cast<int>(strip - shown.begin()) * theme::stripWidth;
    };

    int scroll = juce::roundToInt(scrollBar_.getCurrentRangeStart());
    const TrackId& selected = session().selectedTrack();
    if (const auto strip = std::ranges::find(shown, selected);
        std::exchange(lastSelected_, selected) != selected && strip != shown.end())
        scroll = std::min(leftOf(strip), std::max(scroll, leftOf(strip + 1) - width));
    scrollBar_.setRangeLimits(0, std::max(width, leftOf(shown.end())), juce::dontSendNotification);
    scrollBar_.setCurrentRange(scroll, width, juce::dontSendNotification);
    scroll = juce::roundToInt(scrollBar_.getCurrentRangeStart());

    for (auto strip = shown.begin(); strip != shown.end(); ++strip)
        if (const int x = leftOf(strip) - scroll; x > -theme::stripWidth && x < width)
            strips_.keep(*strip, [&] { return std::make_unique<Strip>(session(), *strip); })
                .setBounds(x, 0, theme::stripWidth, stripArea_.getHeight());
    strips_.dropOthers();
    if (std::exchange(isEmpty_, shown.empty()) != shown.empty())
        repaint();
}

void Mixer::mouseWheelMove(const juce::MouseEvent&, const juce::MouseWheelDetails& wheel) {
    constexpr double pixelsPerTurn = 500;
    scrollBar_.setCurrentRangeStart(scrollBar_.getCurrentRangeStart() -
                                    (wheel.deltaX + wheel.deltaY) * pixelsPerTurn);
}

void Mixer::paint(juce::Graphics& g) {
    g.fillAll(theme::well);
    if (isEmpty_)
        drawText(g, "Each track gets a strip here. Add one from the Track menu, or drop a file.",
                 getLocalBounds(), theme::body, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
