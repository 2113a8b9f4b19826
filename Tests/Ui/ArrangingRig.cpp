#include "ArrangingRig.h"

#include "Ui/Dock/DockTab.h"

namespace stretto::ui {

ArrangingRig::ArrangingRig() {
    Project song = withTrack(
        project(), "voice", [](Track& voice) { voice.clips.push_back({Beats{20}, voice.clips[0].content}); });
    song = withTrackAdded(song, {.id = "choir", .name = "Choir", .colour = "#00ff00"}, masterId, 2);
    song = withTrackAdded(song, {.id = "keys", .type = TrackType::midi, .name = "Keys"}, masterId, 3);
    workspace.replaceSong(song, folder / "song.stretto");
    showDockTab(session, DockTab::closed);
    settle();
}

Pixel ArrangingRig::headerOf(std::string_view name, double share) {
    juce::Component& row = find({"Tracks", name});
    return view.getLocalPoint(&row, Pixel(theme::headerWidth - 4, juce::roundToInt(row.getHeight() * share)));
}

ArrangingRig::Starts ArrangingRig::startsOn(std::string_view id) const {
    Starts starts;
    for (const Clip& clip : track(id).clips)
        starts.push_back(clip.start.value);
    return starts;
}

void ArrangingRig::seek(double beat) {
    session.playback().seek(Beats{beat});
    settle();
}

void ArrangingRig::change(std::string_view id, const std::function<void(Track&)>& edit) {
    session.editTrack("Prepare", id, edit);
    settle();
}

void ArrangingRig::sendHeld(Keys keys) {
    Keys::currentModifiers = keys;
    view.getPeer()->handleMouseEvent(juce::MouseInputSource::InputSourceType::mouse, held_.toFloat(), keys,
                                     juce::MouseInputSource::defaultPressure,
                                     juce::MouseInputSource::defaultOrientation,
                                     juce::Time::currentTimeMillis() + 3'600'000);
}

void ArrangingRig::hold(Pixel from, Pixel to) {
    held_ = from;
    sendHeld({});
    sendHeld(Keys::leftButtonModifier);
    held_ = to;
    sendHeld(Keys::leftButtonModifier);
    session.tick();
}

void ArrangingRig::letGo() {
    sendHeld({});
    settle();
}

} // namespace stretto::ui
