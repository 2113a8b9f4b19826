#include "Ui/Dock/ProcessorDisplays.h"

#include "Dsp/Effects/EqResponse.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

constexpr Quantity eqHertzAxis{
    {.min = 20, .max = 20'000, .unit = ParameterUnit::hertz, .scale = ParameterScale::logarithmic}};
constexpr Quantity eqGainAxis{{.min = -24, .max = 24, .unit = ParameterUnit::decibels}};

} // namespace

EqCurve::EqCurve(Session& session, std::vector<Binding> parameters)
    : Observer(session), parameters_(std::move(parameters)), values_(parameters_.size()) {
    setTitle("EQ curve");
    setTooltip("Drag a handle to set its band's frequency and gain.\nThe wheel sets its Q, and a "
               "double-click resets it.");
    // In the table, each band's gain follows its frequency, and then comes its Q if it has one.
    for (std::size_t index = 0; index < parameters_.size(); ++index)
        if (const ParameterUnit unit = parameters_[index].quantity.spec.unit; unit == ParameterUnit::hertz)
            bands_.push_back({index, index + 1});
        else if (unit != ParameterUnit::decibels)
            bands_.back().q = index;
    EqCurve::tick();
}

void EqCurve::tick() {
    for (std::size_t index = 0; index < values_.size(); ++index)
        if (const double value = parameters_[index].read(); std::exchange(values_[index], value) != value)
            repaint();
}

juce::Point<float> EqCurve::placeOf(double hertz, double decibels) const {
    return juce::Point(eqHertzAxis.positionOf(hertz) * getWidth(),
                       (1 - eqGainAxis.positionOf(decibels)) * getHeight())
        .toFloat();
}

juce::Point<float> EqCurve::handleOf(Band band) const {
    return placeOf(values_[band.hertz], values_[band.gain]);
}

std::optional<EqCurve::Band> EqCurve::bandAt(juce::Point<float> place) const {
    constexpr float reach = 16;
    const auto distance = [&](Band band) { return handleOf(band).getDistanceFrom(place); };
    const Band nearest = std::ranges::min(bands_, {}, distance);
    return distance(nearest) < reach ? std::optional(nearest) : std::nullopt;
}

void EqCurve::pointAt(std::optional<Band> band) {
    if (std::exchange(held_, band) == band)
        return;
    gesture_ = session().newGesture();
    repaint();
}

void EqCurve::set(std::size_t parameter, double value) {
    if (!parameters_[parameter].isAutomated())
        parameters_[parameter].write(value, gesture_);
}

void EqCurve::mouseMove(const juce::MouseEvent& event) {
    pointAt(bandAt(event.position));
}

void EqCurve::mouseDown(const juce::MouseEvent& event) {
    pointAt(bandAt(event.position));
    gesture_ = session().newGesture();
}

void EqCurve::mouseDrag(const juce::MouseEvent& event) {
    if (!held_ || event.mods.isPopupMenu() || !event.mouseWasDraggedSinceMouseDown())
        return;
    set(held_->hertz, eqHertzAxis.roundValueAt(static_cast<double>(event.x) / getWidth()));
    set(held_->gain, eqGainAxis.roundValueAt(1 - static_cast<double>(event.y) / getHeight()));
}

void EqCurve::mouseDoubleClick(const juce::MouseEvent&) {
    if (held_)
        for (std::size_t index = held_->hertz; index <= held_->q.value_or(held_->gain); ++index)
            set(index, parameters_[index].quantity.spec.defaultValue);
}

void EqCurve::mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) {
    pointAt(bandAt(event.position));
    if (!held_ || !held_->q) {
        Component::mouseWheelMove(event, wheel);
        return;
    }
    const Binding& q = parameters_[*held_->q];
    set(*held_->q, q.quantity.roundValueAt(q.quantity.positionOf(q.read()) + wheel.deltaY / 5));
}

void EqCurve::paintGrid(juce::Graphics& g) const {
    fillRounded(g, getLocalBounds(), theme::well);
    for (const auto& [hertz, label] :
         {std::pair{100, "100"}, std::pair{1'000, "1k"}, std::pair{10'000, "10k"}}) {
        const int x = juce::roundToInt(placeOf(hertz, 0).x);
        fillBox(g, {x, 0, 1, getHeight()}, theme::barLine);
        drawText(g, label, {x + 3, getHeight() - 15, 24, 12}, theme::scaleMark, theme::dimText);
    }
    for (const auto& [decibels, label] : {std::pair{12, "+12"}, std::pair{0, "0"}, std::pair{-12, "−12"}}) {
        const int y = juce::roundToInt(placeOf(0, decibels).y);
        fillBox(g, {0, y, getWidth(), 1}, theme::barLine);
        drawText(g, label, {4, y - 13, 24, 12}, theme::scaleMark, theme::dimText);
    }
}

void EqCurve::paint(juce::Graphics& g) {
    paintGrid(g);
    juce::Path curve;
    for (int x = 0; x <= getWidth(); ++x) {
        const double hertz = eqHertzAxis.valueAt(static_cast<double>(x) / getWidth());
        const juce::Point<float> place =
            placeOf(hertz, eqResponseDb(values_, hertz, session().project().sampleRate));
        if (x == 0)
            curve.startNewSubPath(place);
        else
            curve.lineTo(place);
    }
    g.setColour(theme::accent);
    g.strokePath(curve, juce::PathStrokeType(2));
    curve.lineTo(placeOf(eqHertzAxis.spec.max, 0));
    curve.lineTo(placeOf(eqHertzAxis.spec.min, 0));
    curve.closeSubPath();
    g.setColour(theme::accent.withAlpha(0.15f));
    g.fillPath(curve);

    g.setColour(theme::text);
    for (const Band band : bands_) {
        const float size = band == held_ ? 14 : 10;
        g.fillEllipse(juce::Rectangle(size, size).withCentre(handleOf(band)));
    }
}

ReductionMeter::ReductionMeter(Session& session, std::string effectId)
    : Observer(session), effectId_(std::move(effectId)) {
    setTitle("Gain reduction");
    setTooltip("Gain reduction, in dB");
}

void ReductionMeter::tick() {
    const int tenths = juce::roundToInt(10 * std::abs(session().playback().gainReductionDb(effectId_)));
    if (std::exchange(tenthsOfDb_, tenths) != tenths)
        repaint();
}

void ReductionMeter::paint(juce::Graphics& g) {
    constexpr int fullScaleTenths = 240;
    auto area = getLocalBounds();
    drawText(g, "GR", area.removeFromTop(16), theme::caption, theme::dimText, juce::Justification::centred);
    drawText(g, fmt::format("{:.1f}", tenthsOfDb_ / 10.0), area.removeFromBottom(16), theme::caption,
             theme::text, juce::Justification::centred);
    const auto bar = area.withSizeKeepingCentre(theme::gap, area.getHeight() - theme::gap);
    fillBox(g, bar, theme::seam);
    fillBox(g, bar.withHeight(bar.getHeight() * std::min(tenthsOfDb_, fullScaleTenths) / fullScaleTenths),
            theme::accent);
}

} // namespace stretto::ui
