#include "Ui/Window/TransportBar.h"

#include "Core/Text.h"
#include "Model/Edits.h"
#include "Model/RulerEdits.h"

namespace stretto::ui {
namespace {

constexpr Quantity tempoQuantity{
    .spec = {.name = "Tempo", .min = TempoMap::minBpm, .max = 999, .defaultValue = 120},
    .step = 1,
    .travel = 3000,
    .wording = [](double bpm) { return fmt::format("{:.2f} bpm", bpm); }};
constexpr Quantity numeratorQuantity{
    .spec = {.name = "Beats in a Bar", .min = 1, .max = MeterChange::maxNumerator, .defaultValue = 4},
    .step = 1,
    .travel = 12 * MeterChange::maxNumerator,
    .wording = [](double count) { return fmt::format("{:.0f}", count); }};
constexpr std::array<std::string_view, 8> denominators{"1", "2", "4", "8", "16", "32", "64", "128"};
constexpr Quantity denominatorQuantity{choiceParameter("", "Note Value of a Beat", denominators, 2)};

Binding bindTempo(Session& session) {
    return bindEdit(
        session, tempoQuantity,
        [&session] { return session.project().tempo->changeAt(session.status().position).bpm; },
        [&session](const Project& project, double bpm) {
            return withTempoAt(project, session.status().position, bpm);
        });
}

MeterChange meterAtPlayhead(const Session& session) {
    return session.project().meter->barAt(session.status().position).meter;
}

Binding bindNumerator(Session& session) {
    return bindEdit(
        session, numeratorQuantity, [&session] { return meterAtPlayhead(session).numerator; },
        [&session](const Project& project, double count) {
            return withMeterAt(project, session.status().position, juce::roundToInt(count),
                               meterAtPlayhead(session).denominator);
        });
}

Binding bindDenominator(Session& session) {
    return bindEdit(
        session, denominatorQuantity, [&session] { return std::log2(meterAtPlayhead(session).denominator); },
        [&session](const Project& project, double index) {
            return withMeterAt(project, session.status().position, meterAtPlayhead(session).numerator,
                               1 << juce::roundToInt(index));
        });
}

} // namespace

TransportBar::Readout::Readout(std::string_view name, theme::TextStyle style,
                               juce::Justification justification)
    : style_(style), justification_(justification) {
    setTitle(toJuce(name));
    setTooltip(toJuce(name));
}

void TransportBar::Readout::show(const std::string& text, juce::Colour colour) {
    if (getDescription() == toJuce(text) && colour == colour_)
        return;
    setDescription(toJuce(text));
    colour_ = colour;
    repaint();
}

void TransportBar::Readout::showProgress(std::optional<int> percent) {
    if (std::exchange(percent_, percent) != percent)
        repaint();
}

void TransportBar::Readout::paint(juce::Graphics& g) {
    if (percent_) {
        const auto bar = getLocalBounds().removeFromBottom(theme::halfGap);
        fillRounded(g, bar, theme::seam, 2);
        fillRounded(g, bar.withWidth(bar.getWidth() * *percent_ / 100), colour_, 2);
    }
    drawText(g, getDescription().toStdString(), getLocalBounds(), style_, colour_, justification_);
}

TransportBar::TransportBar(Session& session, const Commands& commands)
    : Observer(session),
      commands_(commands),
      tempo_(session, bindTempo(session), ValueControl::Style::readout),
      numerator_(session, bindNumerator(session), ValueControl::Style::readout),
      denominator_(session, bindDenominator(session), ValueControl::Style::readout),
      meter_(session, TrackId(masterId)) {
    setTitle("Transport");
    setOpaque(true);
    setMouseClickGrabsKeyboardFocus(false);
    attach(toStart_, "To the Start");
    attach(play_, "Play or Pause");
    attach(stop_, "Stop");
    attach(record_, "Record");
    attach(loop_, "Loop");
    attach(metronome_, "Metronome");
    attach(device_, "Audio Settings…");
    device_.restingColour = {};
    play_.litColour = theme::signal;
    load_.setTooltip("The share of each buffer's time that the engine takes");
    for (Component* child :
         std::initializer_list<Component*>{&position_, &clock_, &tempo_, &numerator_, &denominator_,
                                           &activity_, &load_, &underruns_, &meter_})
        addAndMakeVisible(child);
    cancel_.onClick = [&session] { session.workspace().cancelRendering(); };
    addChildComponent(cancel_);
    addAndMakeVisible(snap_);
    TransportBar::tick();
}

void TransportBar::attach(Button& button, std::string_view command) {
    button.onClick = commands_[command].run;
    button.setTooltip(toJuce(commands_.hint(command)));
    addAndMakeVisible(button);
}

void TransportBar::tick() {
    const Project& project = session().project();
    const EngineStatus& status = session().status();
    play_.setLit(status.playing);
    play_.setIcon(status.playing ? Icon::pause : Icon::play);
    loop_.setLit(commands_["Loop"].isTicked());
    metronome_.setLit(commands_["Metronome"].isTicked());
    position_.show(positionText(*project.meter, status.position), theme::text);
    clock_.show(clockText(project.tempo->secondsAt(status.position)), theme::dimText);
    showActivity();
    if (const bool isBusy = activity_.getDescription().isNotEmpty(); isBusy != activity_.isVisible()) {
        activity_.setVisible(isBusy);
        resized();
    }
    if (frame_++ % (Session::framesPerSecond / 2) == 0)
        showHealth();
}

void TransportBar::showHealth() {
    const EngineStatus& status = session().status();
    // A figure that flickered would keep a stopped window awake.
    constexpr float flicker = 0.05f;
    if (status.playing || std::abs(status.load - shownLoad_) > flicker || status.load < flicker / 10)
        shownLoad_ = status.load;
    load_.show(fmt::format("Load {:.0f}%", 100 * shownLoad_),
               shownLoad_ > 0.8f ? theme::danger : theme::dimText);
    if (!underruns_.isMouseOver())
        underruns_.setTooltip(toJuce("Times that the disk was late or the sound device dropped out\n" +
                                     session().playback().timing().text()));
    underruns_.show(fmt::format("Underruns {}", status.underruns),
                    status.underruns > 0 ? theme::danger : theme::dimText);

    const AudioOutputInfo output = session().playback().outputInfo();
    const juce::String text =
        toJuce(output.name.empty()
                   ? "No sound device"
                   : fmt::format("{} · {} kHz · {:.1f} ms", output.name,
                                 shortNumber(output.sampleRate / 1000.0), output.latency.value * 1000));
    if (text == device_.getButtonText())
        return;
    device_.setButtonText(text);
    device_.setTooltip(text + "\n" + toJuce(commands_.hint("Audio Settings…")));
    device_.setIcon(output.name.empty() ? Icon::warning : Icon::audio);
    device_.restingColour = output.name.empty() ? theme::accent.withAlpha(0.16f) : juce::Colour();
    resized();
}

void TransportBar::showActivity() {
    // Most edits are compiled in a moment, and should not make this flicker.
    constexpr int patience = Session::framesPerSecond / 3;
    framesPreparing_ = session().playback().isPreparing() ? framesPreparing_ + 1 : 0;
    const std::optional<Workspace::Rendering> rendering = session().workspace().rendering();
    cancel_.setVisible(rendering.has_value());
    if (rendering) {
        activity_.show(rendering->name, theme::frost);
        activity_.showProgress(juce::roundToInt(100 * rendering->progress));
        return;
    }
    activity_.showProgress(std::nullopt);
    std::string text;
    if (const Path file = session().workspace().loadingFile(); !file.empty())
        text = "Reading " + file.filename().string();
    else if (framesPreparing_ > patience)
        text = "Loading sounds";
    if (!text.empty())
        activity_.show(text.append(frame_ / 8 % 4, '.'), theme::accent);
    else if (const std::size_t clips = session().playback().stretchesPending(); clips > 0)
        activity_.show("Stretching " + amountOf(clips, "clip"), theme::dimText);
    else
        activity_.show("", theme::dimText);
}

void TransportBar::resized() {
    auto area = getLocalBounds().reduced(theme::gap).translated(0, -1);
    // However many buttons there are, they end where the inspector does.
    const std::initializer_list<Button*> buttons{&toStart_, &play_, &stop_, &record_, &loop_};
    const int pitch = (theme::inspectorWidth - theme::gap) / static_cast<int>(buttons.size());
    for (Button* button : buttons)
        button->setBounds(area.removeFromLeft(pitch).withTrimmedRight(theme::halfGap));
    area.setLeft(theme::inspectorWidth);
    position_.setBounds(area.removeFromLeft(88));
    clock_.setBounds(area.removeFromLeft(96));
    area.removeFromLeft(2 * theme::gap);
    tempo_.setBounds(area.removeFromLeft(104));
    area.removeFromLeft(theme::halfGap);
    numerator_.setBounds(area.removeFromLeft(32));
    area.removeFromLeft(theme::gap);
    denominator_.setBounds(area.removeFromLeft(32));
    metronome_.setBounds(area.removeFromLeft(44).withTrimmedLeft(theme::halfGap));
    snap_.setBounds(
        area.removeFromLeft(SnapChooser::usualWidth + theme::halfGap).withTrimmedLeft(theme::halfGap));
    layOutHealth(area.withTrimmedLeft(theme::gap));
}

/// What is under way takes its room from the device's name, and in a narrow window from the load too.
void TransportBar::layOutHealth(juce::Rectangle<int> area) {
    constexpr int iconWidth = 32;
    constexpr int activityWidth = 280;
    meter_.setBounds(
        area.removeFromRight(std::clamp(area.getWidth() / 5, 56, 144)).reduced(theme::halfGap, 9));
    const bool showsLoad = !activity_.isVisible() || area.getWidth() > activityWidth;
    load_.setVisible(showsLoad);
    underruns_.setVisible(showsLoad);
    auto health = area.removeFromRight(showsLoad ? 96 : 0).withTrimmedLeft(theme::gap);
    load_.setBounds(health.removeFromTop(health.getHeight() / 2));
    underruns_.setBounds(health);

    const int room = area.getWidth() - (activity_.isVisible() ? activityWidth : 0);
    const int named = std::min(280, device_.idealWidth());
    device_.setBounds(area.removeFromRight(room < named ? iconWidth : named).reduced(0, theme::halfGap));
    area = area.withWidth(std::min(area.getWidth(), activityWidth));
    cancel_.setBounds(area.removeFromRight(iconWidth).reduced(theme::halfGap));
    activity_.setBounds(area);
}

void TransportBar::paint(juce::Graphics& g) {
    g.fillAll(theme::panel);
    fillBox(g, getLocalBounds().removeFromBottom(1), theme::seam);
    fillRounded(g, position_.getBounds().withRight(clock_.getRight() + 12), theme::well);
    const auto meter = numerator_.getBounds().getUnion(denominator_.getBounds());
    fillRounded(g, meter, theme::well);
    drawText(g, "/", meter, theme::readout, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
