#include "Ui/Recording/RecordButtons.h"

#include "App/Takes/Recorder.h"
#include "Ui/Recording/RecordCommands.h"

namespace stretto::ui {
namespace {

void paintRecordDot(juce::Graphics& g, const Button& button, float size, juce::Colour unlit) {
    g.setColour(button.getToggleState() ? theme::seam : unlit);
    g.fillEllipse(button.getLocalBounds().toFloat().withSizeKeepingCentre(size, size));
}

} // namespace

RecordButton::RecordButton(Session& session) : Button("Record", std::nullopt), Observer(session) {
    litColour = theme::danger;
}

void RecordButton::tick() {
    constexpr int framesInBlink = Session::framesPerSecond / 4;
    const EngineStatus& status = session().status();
    const Region& punch = session().project().punch;
    const bool records = session().workspace().recorder().isRecording();
    const bool waits = status.isWaiting || (punch.isActive() && !punch.span.contains(status.position));
    framesWaited_ = records && waits ? framesWaited_ + 1 : 0;
    setLit(records && framesWaited_ / framesInBlink % 2 == 0);
}

void RecordButton::paintButton(juce::Graphics& g, bool isPointedAt, bool isHeld) {
    paintFace(g, isPointedAt, isHeld);
    paintRecordDot(g, *this, 12, theme::danger);
}

ArmSwitch::ArmSwitch(Session& session, const TrackId& track)
    : Switch(
          session, "Arm for recording", std::nullopt, "",
          [&session, track] { return session.track(track)->input.armed; },
          [&session, track](bool on) { setArmed(session, {track}, on); }) {
    litColour = theme::danger;
    restingColour = theme::hover;
}

void ArmSwitch::paintButton(juce::Graphics& g, bool isPointedAt, bool isHeld) {
    paintFace(g, isPointedAt, isHeld);
    paintRecordDot(g, *this, 8, isPointedAt ? theme::danger : theme::dimText);
}

} // namespace stretto::ui
