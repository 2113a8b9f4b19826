#pragma once

#include "Ui/Arrangement/TimeAxis.h"
#include "Ui/Look/Theme.h"
#include "Ui/PianoRoll/Audition.h"
#include "Ui/PianoRoll/ShownClip.h"

namespace stretto::ui {

/// Where the keys lie down a view, the highest first.
struct KeyAxis {
    /// A row's height, before it is rounded.
    double zoom = theme::keyHeight;
    /// The pixels that are out of sight above.
    int scroll = 0;

    int rowHeight() const { return juce::roundToInt(zoom); }
    int topOf(int key) const { return (midiKeys - 1 - key) * rowHeight() - scroll; }
    /// The nearest.
    int keyAt(double y) const {
        return std::clamp(midiKeys - 1 - static_cast<int>(std::floor((y + scroll) / rowHeight())), 0,
                          midiKeys - 1);
    }
};

/// What the parts of the piano roll share: the clip, and the part of it that is in sight. The ruler, the
/// notes and the lanes share x, and the keyboard and the notes share y. Beats are the sequence's, but for the
/// axis's, which are the project's.
class RollView {
public:
    explicit RollView(Session& shared) : session(shared), clip(shared), audition(shared) {}

    Session& session;
    ShownClip clip;
    Audition audition;
    /// The length that a note was last dragged to.
    std::optional<Beats> drawnLength;
    /// Set while there is a drag.
    std::function<void()> cancelDrag;
    /// Has all the parts shown afresh.
    std::function<void()> changed = [] {};
    /// Turns the Edit and Notes menus to the piano roll.
    std::function<void()> takeEditMenu = [] {};

    const TimeAxis& axis() const { return axis_; }
    const KeyAxis& keys() const { return keys_; }
    /// Of the notes' part.
    juce::Rectangle<int> bounds() const { return bounds_; }
    juce::Colour colour() const { return session.track(clip.ref().track).colour; }

    int pixelOf(Beats beat) const { return axis_.pixelOf(clip.toProject().toOuter(beat)); }
    Beats beatAt(double x) const { return clip.toProject().toInner(axis_.beatAt(x)); }
    Beats pixelLength() const { return Beats{clip.toProject().speed / axis_.pixelsPerBeat}; }
    juce::Rectangle<int> boxOf(const Note& note) const;
    NoteArea visibleArea() const;
    Beats playhead() const { return clip.toProject().toInner(session.status().position); }

    /// The session's snap, as it is around a beat.
    SequenceGrid gridAt(Beats beat) const;
    bool snaps(juce::ModifierKeys held) const { return session.snap().isOn() && !held.isShiftDown(); }
    Beats snapped(Beats beat, juce::ModifierKeys held) const;

    /// Sounds the selected notes that start with `note`, if the user wants edits heard.
    void soundChord(const Note& note, int semitones = 0);

    void setSize(int width, int height);
    /// Shows all the notes, and goes on doing so through changes of size until the view is used.
    void fit();
    void stopFitting() { staysFitted_ = false; }
    void scrollBy(double x, double y);
    /// These keep what is at `x` or `y` in its place.
    void zoomTime(double factor, double x);
    void zoomKeys(double factor, double y);
    /// Scrolls no further than it takes.
    void reveal(const Note& note);
    /// The pixels of the axis that can be scrolled through.
    juce::Range<double> timeRange() const;

private:
    void fitTime(Interval<Beats> notes);
    void keepInRange();

    TimeAxis axis_;
    KeyAxis keys_;
    juce::Rectangle<int> bounds_{1, 1};
    bool staysFitted_ = true;
};

} // namespace stretto::ui
