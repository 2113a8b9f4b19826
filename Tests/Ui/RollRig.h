#pragma once

#include "Support/Songs.h"
#include "Ui/PianoRoll/PianoRoll.h"
#include "WindowRig.h"

namespace stretto::ui {

/// The window with its piano roll open, snapping to eighth notes. The General MIDI track "part" is selected,
/// whose clip of four bars has C4 on beat 1, E4 on beat 2 and G4 on beat 4, each a beat long on channel 3.
class RollRig : public WindowRig {
public:
    using Notes = std::vector<Note>;
    using Events = std::vector<SequenceEvent>;

    static constexpr int channel = 2;

    RollRig() {
        session.setSnap(*std::ranges::find(snaps, "1/8", &Snap::name));
        show({part({note(1, 1, 60), note(2, 1, 64), note(4, 1, 67)})});
    }

    /// The piano roll ends its notes as it goes, which has to be while `heard` is there.
    ~RollRig() {
        showDockTab(session, DockTab::closed);
        settle();
    }

    static Note note(double start, double length, int pitch, int velocity = 96) {
        return noteAt(start, length, pitch, channel, velocity);
    }

    static Track part(Notes notes, Events events = {}) {
        Track made = midiTrack("part", std::move(notes), std::move(events));
        std::get<MidiClip>(made.clips[0].content).length = Beats{16};
        return made;
    }

    /// Opens the piano roll afresh on a song that has "part".
    void show(const std::vector<Track>& tracks) {
        showDockTab(session, DockTab::closed);
        session.edit("Replace", [&](const Project&) { return songOf(tracks); });
        session.selectTrack("part");
        settle();
        press('p');
        roll().audition.output = [this](const TrackId&, const MidiView& message) {
            heard.push_back(toHex(message.bytes()));
        };
    }

    RollView& roll() { return find<PianoRoll>({"Piano roll"}).view(); }
    const MidiClip& clip() const { return *track("part").clips.at(0).midi(); }
    const Notes& notes() const { return clip().sequence->notes; }
    const Events& events() const { return clip().sequence->events; }
    const ItemIndices& selected() { return roll().clip.selection().notes; }

    /// `beat` is the song's.
    Pixel at(double beat, int key) {
        return view.getLocalPoint(&find({"Piano roll", "Notes"}),
                                  Pixel(roll().axis().pixelOf(Beats{beat}),
                                        roll().keys().topOf(key) + roll().keys().rowHeight() / 2));
    }

    /// Presses a button and drags, without letting go.
    void hold(Pixel from, Pixel to, Keys keys = Keys::leftButtonModifier) {
        sendMouse(from, keys.withoutMouseButtons());
        sendMouse(from, keys);
        sendMouse(to, keys);
    }

    void rightDrag(Pixel from, Pixel to) {
        hold(from, to, Keys::rightButtonModifier);
        sendMouse(to, {});
    }

    void passFrames(int count) {
        for (; count > 0; --count)
            session.tick();
    }

    /// Each message that was auditioned, in hex.
    std::vector<std::string> heard;
};

} // namespace stretto::ui
