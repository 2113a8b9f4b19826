#include "Ui/Controls/TrackControls.h"

#include "Model/Edits.h"
#include "Model/SendEdits.h"

namespace stretto::ui {

Icon iconOf(TrackType type) {
    constexpr std::array icons{Icon::audio, Icon::midi, Icon::metatrack, Icon::bus};
    return icons.at(static_cast<std::size_t>(type));
}

TrackName::TrackName(Session& session, TrackId track) : Observer(session), track_(std::move(track)) {
    setTitle("Track name");
    setFont(theme::strongBody.font());
    setBorderSize({0, 2, 0, 0});
    setEditable(false, track_ != masterId);
    setWantsKeyboardFocus(false);
    TrackName::refresh();
}

void TrackName::refresh() {
    if (!isBeingEdited())
        setText(toJuce(session().track(track_)->label()), juce::dontSendNotification);
    setTooltip(track_ == masterId ? "The sum of all tracks" : getText() + "\nDouble-click to rename");
}

void TrackName::textWasEdited() {
    session().editTrack("Rename Track", track_,
                        [this](Track& track) { track.name = getText().trim().toStdString(); });
}

void TrackName::paint(juce::Graphics& g) {
    fillRounded(g, getLocalBounds(), findColour(backgroundColourId));
    if (isBeingEdited())
        return;
    g.setFont(getFont());
    g.setColour(findColour(textColourId));
    g.drawText(getText(), getBorderSize().subtractedFrom(getLocalBounds()), getJustificationType());
}

MuteSwitch::MuteSwitch(Session& session, const TrackId& track)
    : Switch(
          session, "Mute", std::nullopt, "M", [&session, track] { return session.track(track)->mute; },
          [&session, track](bool on) {
              session.editTrack(on ? "Mute" : "Unmute", track, [on](Track& changed) { changed.mute = on; });
          }) {
    litColour = theme::mute;
    restingColour = theme::hover;
}

SoloSwitch::SoloSwitch(Session& session, const TrackId& track)
    : Switch(
          session, "Solo", std::nullopt, "S", [&session, track] { return session.track(track)->solo; },
          [&session, track](bool on) {
              session.editTrack(on ? "Solo" : "End Solo", track, [on](Track& changed) { changed.solo = on; });
          }) {
    restingColour = theme::hover;
}

FoldButton::FoldButton(Session& session, TrackId track)
    : Button("Collapse or expand", Icon::down), Observer(session), track_(std::move(track)) {
    restingColour = {};
    onClick = [this, &session] {
        session.editTrack(session.track(track_)->collapsed ? "Expand" : "Collapse", track_,
                          [](Track& changed) { changed.collapsed = !changed.collapsed; });
    };
    FoldButton::refresh();
}

void FoldButton::refresh() {
    setIcon(session().track(track_)->collapsed ? Icon::right : Icon::down);
}

SendControl::SendControl(Session& session, TrackId track, std::size_t index)
    : Observer(session),
      track_(std::move(track)),
      index_(index),
      level_(session, bindSendLevel(session, track_, index), ValueControl::Style::bar),
      preFader_(
          session, "Send before the fader", std::nullopt, "Pre", [this] { return send().preFader; },
          [this, &session](bool on) {
              session.edit("Change Send", [&](const Project& project) {
                  return withSend(project, track_, index_, [on](Send& changed) { changed.preFader = on; });
              });
          }) {
    level_.extendMenu = [this, &session](juce::PopupMenu& menu) {
        menu.addSeparator();
        menu.addItem("Remove Send", [this, &session] {
            session.edit("Remove Send",
                         [this](const Project& project) { return withSendRemoved(project, track_, index_); });
        });
    };
    preFader_.restingColour = theme::hover;
    addAndMakeVisible(level_);
    addAndMakeVisible(preFader_);
    SendControl::refresh();
}

Send SendControl::send() const {
    const std::vector<Send>& sends = session().track(track_)->sends;
    return index_ < sends.size() ? sends[index_] : Send{};
}

void SendControl::refresh() {
    const ShownTrack& bus = session().track(send().bus);
    level_.setCaption(bus->label());
    level_.setTint(bus.colour);
}

void SendControl::resized() {
    const bool isNarrow = getWidth() < theme::stripWidth;
    auto area = getLocalBounds();
    preFader_.setButtonText(isNarrow ? "P" : "Pre");
    preFader_.setBounds(area.removeFromRight(isNarrow ? 16 : 36));
    level_.setBounds(area.withTrimmedRight(isNarrow ? 1 : theme::halfGap));
}

} // namespace stretto::ui
