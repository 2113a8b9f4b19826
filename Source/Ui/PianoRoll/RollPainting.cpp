#include "Ui/PianoRoll/RollPainting.h"

#include "Core/MidiNames.h"
#include "Ui/Look/Drawing.h"

#include <cstring>

namespace stretto::ui {
namespace {

constexpr std::size_t mostFinishedNotes = 200;
constexpr std::size_t mostSeparateNotes = 4000;

void paintNoteBox(juce::Graphics& g, juce::Rectangle<int> box, juce::Colour colour) {
    fillBox(g, box, theme::seam);
    fillBox(g, box.withTrimmedLeft(1).withTrimmedBottom(1), colour);
}

void paintKeyStrips(juce::Graphics& g, const RollView& view, const NoteIndex& notes, NoteLook look,
                    const NoteChange& change, const NoteArea& area) {
    const juce::Rectangle<int> clip = g.getClipBounds();
    const int left =
        std::max(clip.getX(), view.pixelOf(area.span.start + std::min(change.start, change.end)));
    const int right =
        std::min(clip.getRight(), view.pixelOf(area.span.end + std::max(change.start, change.end)));
    if (right <= left)
        return;
    const juce::PixelARGB ink = noteColour(view, look, Note().velocity).getPixelARGB();
    const int height = view.keys().rowHeight() - 1;
    juce::Image strip(juce::Image::ARGB, right - left, height, false, juce::SoftwareImageType());
    std::vector<std::uint8_t> sounds(right - left);
    std::vector<juce::PixelARGB> line(sounds.size());
    g.setOpacity(1);
    for (int key = std::max(0, area.lowest); key <= std::min(midiKeys - 1, area.highest); ++key) {
        notes.markSlices(key, view.beatAt(left) - change.start, view.pixelLength(), change.end - change.start,
                         sounds);
        if (std::ranges::find(sounds, 1) == sounds.end())
            continue;
        std::ranges::transform(sounds, line.begin(), [ink](std::uint8_t isOn) {
            return isOn != 0 ? ink : juce::PixelARGB(0, 0, 0, 0);
        });
        {
            const juce::Image::BitmapData pixels(strip, juce::Image::BitmapData::writeOnly);
            for (int y = 0; y < height; ++y)
                std::memcpy(pixels.getLinePointer(y), line.data(), line.size() * sizeof(ink));
        }
        g.drawImageAt(strip, left, view.keys().topOf(key + change.semitones));
    }
}

} // namespace

juce::Colour noteColour(const RollView& view, NoteLook look, int velocity) {
    if (look == NoteLook::plain)
        return view.colour().interpolatedWith(theme::well, 0.4f * static_cast<float>(127 - velocity) / 127);
    return look == NoteLook::selected ? theme::text : theme::outline;
}

void paintNote(juce::Graphics& g, const RollView& view, const Note& note, NoteLook look) {
    const juce::Rectangle<int> box =
        view.boxOf(note).getIntersection(view.bounds().expanded(theme::maxKeyHeight));
    const juce::Colour colour = noteColour(view, look, note.velocity);
    if (box.getHeight() < theme::gap || box.getWidth() < theme::gap) {
        paintNoteBox(g, box, colour);
        return;
    }
    fillRounded(g, box.withTrimmedTop(-1).withTrimmedRight(-1), theme::seam, 3);
    fillRounded(g, box.withTrimmedLeft(1).withTrimmedBottom(1), colour, 2);
    const auto label = box.withLeft(std::max(0, box.getX()) + theme::halfGap).withTrimmedBottom(1);
    if (box.getHeight() >= theme::namedKeyHeight && label.getWidth() >= 3 * theme::gap &&
        look != NoteLook::ghost && !view.clip.isDrums())
        drawText(g, midiKeyName(note.pitch), label, theme::scaleMark, theme::seam);
}

void paintNotes(juce::Graphics& g, const RollView& view, const NoteIndex& notes, NoteLook look,
                const NoteChange& change, const std::optional<NoteArea>& within) {
    // Those that the change would bring into sight.
    NoteArea area = view.visibleArea();
    area = {{area.span.start - std::max(change.start, change.end),
             area.span.end - std::min(change.start, change.end)},
            area.lowest - change.semitones,
            area.highest - change.semitones};
    if (within)
        area = {area.span.intersection(within->span), std::max(area.lowest, within->lowest),
                std::min(area.highest, within->highest)};

    const auto found = notes.findUpTo(mostSeparateNotes, area);
    if (!found) {
        paintKeyStrips(g, view, notes, look, change, area);
        return;
    }
    const juce::Rectangle<int> clip = g.getClipBounds().expanded(1);
    for (const std::size_t index : *found) {
        const Note note = change(notes[index]);
        const juce::Rectangle<int> box = view.boxOf(note);
        if (!box.intersects(clip))
            continue;
        if (found->size() <= mostFinishedNotes)
            paintNote(g, view, note, look);
        else
            paintNoteBox(g, box, noteColour(view, look, note.velocity));
    }
}

bool isBlackKey(int key) {
    constexpr std::string_view octave = ".#.#..#.#.#.";
    return octave[key % 12] == '#';
}

void paintTimeLines(juce::Graphics& g, const RollView& view) {
    constexpr int leastSpacing = 6;
    const juce::Rectangle<int> clip = g.getClipBounds();
    const MeterMap& meter = *view.session.project().meter;
    const auto paintLine = [&](Beats heard, juce::Colour colour) {
        fillBox(g, clip.withX(view.axis().pixelOf(heard)).withWidth(1), colour);
    };

    for (const GridLine& line : view.axis().grid(meter, clip.getX(), clip.getRight())) {
        const Bar bar = meter.barAt(line.beat);
        const double pulses = (line.beat - bar.span.start).value / bar.meter.pulseLength().value;
        if (std::abs(std::remainder(pulses, 1.0)) < 1e-6)
            paintLine(line.beat, line.bar > 0 ? theme::outline : theme::barLine);
    }
    for (int x = clip.getX() - 1; x < clip.getRight();) {
        const Beats beat = view.beatAt(x + 0.5);
        const SequenceGrid grid = view.gridAt(beat);
        const Beats line = grid.cellAt(beat).end;
        const bool hasRoom = grid.step.value * view.axis().pixelsPerBeat >= leastSpacing;
        if (hasRoom)
            paintLine(grid.toProject.toOuter(line), theme::beatLine);
        x = std::max(view.pixelOf(line), x + (hasRoom ? 1 : leastSpacing));
    }
}

void shadeOutsideClip(juce::Graphics& g, const RollView& view) {
    if (!view.clip.exists())
        return;
    const juce::Rectangle<int> clip = g.getClipBounds();
    const auto edgeOf = [&](Beats beat) {
        return std::clamp(view.pixelOf(beat), clip.getX(), clip.getRight());
    };
    fillBox(g, clip.withRight(edgeOf(view.clip.window().start)), theme::shade);
    fillBox(g, clip.withLeft(edgeOf(view.clip.window().end)), theme::shade);
}

void paintReadout(juce::Graphics& g, std::string_view text, juce::Point<float> pointer,
                  juce::Rectangle<int> within) {
    const auto box =
        juce::Rectangle(textWidth(text, theme::caption) + 2 * theme::gap, theme::smallControlHeight)
            .withPosition(pointer.roundToInt().translated(2 * theme::gap, -4 * theme::gap))
            .constrainedWithin(within);
    fillRounded(g, box, theme::raised);
    drawText(g, text, box, theme::caption, theme::text, juce::Justification::centred);
}

} // namespace stretto::ui
