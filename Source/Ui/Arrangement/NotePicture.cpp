#include "Ui/Arrangement/NotePicture.h"

namespace stretto::ui {
namespace {

/// Where each of `count` pitches lies in an area, from the bottom.
class PitchLines {
public:
    PitchLines(juce::Rectangle<int> area, int count, float scale) {
        const int unit = std::max(1, juce::roundToInt(scale));
        thickness_ =
            std::clamp(area.getHeight() / count, area.getHeight() < 16 * unit ? unit : 2 * unit, 6 * unit);
        lowest_ = area.getBottom() - thickness_;
        step_ = static_cast<float>(area.getHeight() - thickness_) / static_cast<float>(count - 1);
    }

    juce::Rectangle<int> of(int rank, int left, int right) const {
        return {left, lowest_ - juce::roundToInt(step_ * static_cast<float>(rank)), right - left, thickness_};
    }

private:
    int thickness_ = 0;
    int lowest_ = 0;
    float step_ = 0;
};

} // namespace

NotePicture::NotePicture(const Shared<MidiSequence>& sequence) : sequence_(sequence) {
    const std::vector<Note>& notes = sequence_->notes;
    if (notes.empty())
        return;
    constexpr int leastRange = 12;
    const auto [lowest, highest] = std::ranges::minmax(notes, {}, &Note::pitch);
    const int padding = std::max(0, leastRange - (highest.pitch - lowest.pitch)) / 2;
    lowest_ = lowest.pitch - padding;
    highest_ = highest.pitch + padding;

    for (std::size_t index = 0; index < notes.size(); ++index) {
        if (index % groupSize == 0)
            groupEnds_.push_back(notes[index].end());
        groupEnds_.back() = std::max(groupEnds_.back(), notes[index].end());
    }
    fillSlices(std::ranges::max(groupEnds_));
}

void NotePicture::fillSlices(Beats end) {
    constexpr std::size_t maxSlices = std::size_t{1} << 20;
    std::vector<Bands> slices(std::min(maxSlices, 2 * sequence_->notes.size()));
    sliceLength_ = std::max(Beats{1}, end) / static_cast<double>(slices.size());
    const auto sliceAt = [&](Beats beat) {
        return static_cast<std::size_t>(
            std::clamp(beat.value / sliceLength_.value, 0.0, static_cast<double>(slices.size() - 1)));
    };
    // Notes come in order, so no band has a slice marked twice, however many long notes overlap.
    std::array<std::size_t, maxBands> marked{};
    for (const Note& note : sequence_->notes) {
        const int band = (note.pitch - lowest_) * bandCount() / pitchCount();
        const std::size_t last = sliceAt(note.end());
        std::size_t& slice = marked[band];
        for (slice = std::max(slice, sliceAt(note.start)); slice <= last; ++slice)
            slices[slice] |= Bands{1} << band;
    }
    for (levels_.push_back(std::move(slices)); levels_.back().size() > 1;) {
        std::vector<Bands> coarser((levels_.back().size() + 1) / 2);
        for (std::size_t slice = 0; slice < levels_.back().size(); ++slice)
            coarser[slice / 2] |= levels_.back()[slice];
        levels_.push_back(std::move(coarser));
    }
}

void NotePicture::paint(Canvas& canvas, juce::Rectangle<int> area, const TimeAxis& axis,
                        const Transform& toProject, Ink ink) const {
    if (groupEnds_.empty() || area.isEmpty())
        return;
    const TimeAxis own{axis.pixelsPerBeat / toProject.speed, -axis.xOf(toProject.offset)};
    if (sliceLength_.value * own.pixelsPerBeat < 1)
        paintSlices(canvas, area, own, ink);
    else
        paintNotes(canvas, area, own, ink);
}

void NotePicture::paintNotes(Canvas& canvas, juce::Rectangle<int> area, const TimeAxis& axis, Ink ink) const {
    const std::span<const Note> notes = sequence_->notes;
    const Interval seen{axis.beatAt(area.getX() - 2), axis.beatAt(area.getRight())};
    const PitchLines lines(area, pitchCount(), canvas.scale());
    // A pixel that a note of the same pitch has covered is not drawn again.
    std::array<int, midiKeys> drawnTo{};
    drawnTo.fill(area.getX());
    const auto paintNote = [&](const Note& note) {
        const int start = axis.pixelOf(note.start);
        const int length = axis.pixelOf(note.end()) - start;
        const int end = std::min(area.getRight(), start + std::max(1, length > 3 ? length - 1 : length));
        int& drawn = drawnTo[note.pitch % midiKeys];
        if (const int left = std::max(start, drawn); left < end) {
            canvas.fillFine(lines.of(note.pitch - lowest_, left, end), ink);
            drawn = end;
        }
    };
    for (std::size_t first = 0; first < notes.size(); first += groupSize) {
        if (groupEnds_[first / groupSize] < seen.start)
            continue;
        for (const Note& note : notes.subspan(first, std::min(groupSize, notes.size() - first))) {
            if (note.start >= seen.end)
                return;
            if (note.end() >= seen.start)
                paintNote(note);
        }
    }
}

void NotePicture::paintSlices(Canvas& canvas, juce::Rectangle<int> area, const TimeAxis& axis,
                              Ink ink) const {
    const double finestInAPixel = 1 / (sliceLength_.value * axis.pixelsPerBeat);
    const int depth = std::min(std::ilogb(finestInAPixel), static_cast<int>(levels_.size()) - 1);
    const std::vector<Bands>& slices = levels_[depth];
    const double inAPixel = std::ldexp(finestInAPixel, -depth);
    const auto sliceAt = [&](int x) {
        return static_cast<std::size_t>(
            std::clamp((x + axis.scroll) * inAPixel, 0.0, static_cast<double>(slices.size())));
    };
    const bool hasRoomForPitch = static_cast<float>(area.getHeight()) > 4 * canvas.scale();
    const PitchLines lines(area, bandCount(), canvas.scale());
    std::array<int, maxBands> starts{};
    Bands before = 0;
    for (int x = area.getX(); x <= area.getRight(); ++x) {
        Bands now = 0;
        if (x < area.getRight())
            for (std::size_t slice = sliceAt(x), end = sliceAt(x + 1); slice < end; ++slice)
                now |= slices[slice];
        if (!hasRoomForPitch)
            now = std::min<Bands>(now, 1);
        for (Bands changed = now ^ before; changed != 0; changed &= changed - 1) {
            const int band = std::countr_zero(changed);
            if ((now >> band & 1) != 0)
                starts[band] = x;
            else
                canvas.fillFine(lines.of(band, starts[band], x), ink);
        }
        before = now;
    }
}

const NotePicture& NotePictures::of(const Shared<MidiSequence>& sequence) {
    return pictures_.try_emplace(sequence.get(), sequence).first->second;
}

} // namespace stretto::ui
