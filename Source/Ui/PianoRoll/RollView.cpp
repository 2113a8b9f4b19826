#include "Ui/PianoRoll/RollView.h"

#include "Ui/PianoRoll/RollSettings.h"

namespace stretto::ui {

juce::Rectangle<int> RollView::boxOf(const Note& note) const {
    const int left = pixelOf(note.start);
    return {left, keys_.topOf(note.pitch), std::max(theme::minNoteWidth, pixelOf(note.end()) - left),
            keys_.rowHeight()};
}

NoteArea RollView::visibleArea() const {
    return {{beatAt(-theme::minNoteWidth), beatAt(bounds_.getWidth())},
            keys_.keyAt(bounds_.getHeight() - 1),
            keys_.keyAt(0)};
}

SequenceGrid RollView::gridAt(Beats beat) const {
    const Shared<MeterMap>& meter = session.project().meter;
    const Beats bar = meter->barAt(clip.toProject().toOuter(beat)).span.start;
    return {meter, clip.toProject(), session.snap().cellAt(*meter, bar, axis_.pixelsPerBeat).length()};
}

Beats RollView::snapped(Beats beat, juce::ModifierKeys held) const {
    return snaps(held) ? gridAt(beat).nearest(beat) : beat;
}

void RollView::soundChord(const Note& note, int semitones) {
    constexpr std::size_t mostNotes = 10;
    constexpr Beats together{1.0 / 32};
    if (!auditionOption().isOn(session))
        return;
    const NoteChange transpose{.semitones = semitones};
    std::vector chord{transpose(note)};
    for (const std::size_t index :
         clip.selectedNotes().startingIn({note.start - together, note.start + together})) {
        const Note other = transpose(clip.sequence()->notes[index]);
        if (chord.size() < mostNotes && std::ranges::count(chord, other.pitch, &Note::pitch) == 0)
            chord.push_back(other);
    }
    audition.hold(clip.ref().track, chord);
}

void RollView::setSize(int width, int height) {
    const juce::Rectangle size(std::max(1, width), std::max(1, height));
    if (std::exchange(bounds_, size) != size && staysFitted_)
        fit();
    keepInRange();
}

void RollView::fit() {
    constexpr int spareKeys = 3;
    staysFitted_ = true;
    const Beats start = clip.exists() ? clip.window().start : std::max(Beats{0}, playhead());
    NoteArea area = clip.isDrums() ? NoteArea{{start, start}, 35, 51} : NoteArea{{start, start}, 59, 74};
    if (const auto heard = clip.notes().areaOf(clip.window()))
        area = *heard;
    fitTime(area.span);

    // A drum part is no use without its names.
    const int least = clip.isDrums() ? theme::namedKeyHeight + 2 : theme::minKeyHeight;
    keys_.zoom =
        std::clamp(bounds_.getHeight() / (area.highest - area.lowest + spareKeys), least, theme::keyHeight);
    const int top = keys_.topOf(area.highest);
    const int bottom = keys_.topOf(area.lowest - 1);
    keys_.scroll +=
        std::max((top + bottom - bounds_.getHeight()) / 2, bottom + theme::halfGap - bounds_.getHeight());
    keepInRange();
}

void RollView::fitTime(Interval<Beats> notes) {
    constexpr int leastBars = 4;
    const MeterMap& meter = *session.project().meter;
    const auto barOf = [&](Beats beat) { return meter.barAt(clip.toProject().toOuter(beat)).number; };
    std::int64_t first = barOf(notes.start);
    const std::int64_t last = std::max(first, barOf(notes.end - Beats{1e-3}));
    if (clip.exists())
        first = std::clamp(last + 1 - leastBars, std::min(first, barOf(clip.window().start)), first);
    const Interval shown{meter.bar(first).span.start,
                         meter.bar(std::max(last, first + leastBars - 1)).span.end};
    const int room = std::max(1, bounds_.getWidth() - 2 * theme::gap);
    axis_ = TimeAxis{1}.zoomed(room / shown.length().value, 0);
    axis_.scroll = shown.start.value * axis_.pixelsPerBeat;
}

void RollView::scrollBy(double x, double y) {
    stopFitting();
    axis_.scroll += x;
    keys_.scroll += juce::roundToInt(y);
    keepInRange();
}

void RollView::zoomTime(double factor, double x) {
    const Beats held = axis_.beatAt(x);
    axis_ = axis_.zoomed(factor, x);
    scrollBy(axis_.xOf(held) - x, 0);
}

void RollView::zoomKeys(double factor, double y) {
    const double rowsAbove = (y + keys_.scroll) / keys_.rowHeight();
    keys_.zoom = std::clamp<double>(keys_.zoom * factor, theme::minKeyHeight, theme::maxKeyHeight);
    scrollBy(0, rowsAbove * keys_.rowHeight() - y - keys_.scroll);
}

void RollView::reveal(const Note& note) {
    const double x = axis_.xOf(clip.toProject().toOuter(note.start));
    const int y = keys_.topOf(note.pitch);
    const bool isInTime = x >= 0 && x < bounds_.getWidth() - theme::gap;
    scrollBy(isInTime ? 0 : x - bounds_.getWidth() / 4.0,
             y - std::clamp(y, 0, std::max(0, bounds_.getHeight() - keys_.rowHeight())));
}

juce::Range<double> RollView::timeRange() const {
    const auto pixelsTo = [this](Beats beat) {
        return clip.toProject().toOuter(beat).value * axis_.pixelsPerBeat;
    };
    const double start = std::min(0.0, std::floor(pixelsTo(clip.earliest())));
    return {start, std::max(pixelsTo(clip.window().end), std::max(start, axis_.scroll) + bounds_.getWidth())};
}

void RollView::keepInRange() {
    axis_.scroll = std::max(timeRange().getStart(), std::round(axis_.scroll));
    keys_.scroll =
        std::clamp(keys_.scroll, 0, std::max(0, midiKeys * keys_.rowHeight() - bounds_.getHeight()));
    changed();
}

} // namespace stretto::ui
