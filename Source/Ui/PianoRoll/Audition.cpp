#include "Ui/PianoRoll/Audition.h"

namespace stretto::ui {

Audition::Audition(Session& session)
    : Observer(session), output([&session](const TrackId& track, const MidiView& message) {
          session.playback().audition(track, message);
      }) {}

void Audition::hold(const TrackId& track, std::span<const Note> notes) {
    silence();
    track_ = track;
    sounding_.assign(notes.begin(), notes.end());
    isHeld_ = true;
    framesHeard_ = 0;
    for (const Note& note : sounding_)
        output(track_, MidiView::noteOn(note.channel, note.pitch, note.velocity));
}

void Audition::silence() {
    for (const Note& note : std::exchange(sounding_, {}))
        output(track_, MidiView::noteOff(note.channel, note.pitch));
}

void Audition::tick() {
    constexpr int shortestFrames = Session::framesPerSecond / 5;
    if (!sounding_.empty() && ++framesHeard_ >= shortestFrames && !isHeld_)
        silence();
}

} // namespace stretto::ui
