#include "Ui/Arrangement/NotePicture.h"

namespace stretto::ui {
namespace {

/// Where the `rank`th of `count` pitches lies, from the bottom.
juce::Range<int> pitchRows(juce::Rectangle<int> area, int rank, int count) {
    const int thickness = std::clamp(area.getHeight() / count, area.getHeight() < 16 ? 1 : 2, 6);
    const int top = area.getBottom() - thickness - (area.getHeight() - thickness) * rank / (count - 1);
    return {top, top + thickness};
}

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

    endsSoFar_.reserve(notes.size());
    for (const Note& note : notes)
        endsSoFar_.push_back(endsSoFar_.empty() ? note.end() : std::max(endsSoFar_.back(), note.end()));
    fillSlices();
}

void NotePicture::fillSlices() {
    constexpr std::size_t maxSlices = std::size_t{1} << 17;
    slices_.resize(std::min(maxSlices, 2 * sequence_->notes.size()));
    sliceLength_ = std::max(Beats{1}, endsSoFar_.back()) / static_cast<double>(slices_.size());
    const auto sliceAt = [this](Beats beat) {
        return static_cast<std::size_t>(
            std::clamp(beat.value / sliceLength_.value, 0.0, static_cast<double>(slices_.size() - 1)));
    };
    // Notes come in order, so no band has a slice marked twice, however many long notes overlap.
    std::array<std::size_t, maxBands> marked{};
    for (const Note& note : sequence_->notes) {
        const int band = (note.pitch - lowest_) * bandCount() / pitchCount();
        std::size_t& slice = marked[band];
        for (slice = std::max(slice, sliceAt(note.start)); slice <= sliceAt(note.end()); ++slice)
            slices_[slice] |= Bands{1} << band;
    }
}

void NotePicture::paint(juce::Graphics& g, juce::Rectangle<int> area, const TimeAxis& axis,
                        const Transform& toProject) const {
    if (endsSoFar_.empty() || area.isEmpty())
        return;
    const TimeAxis own{axis.pixelsPerBeat / toProject.speed, -axis.xOf(toProject.offset)};
    if (sliceLength_.value * own.pixelsPerBeat < 1)
        paintSlices(g, area, own);
    else
        paintNotes(g, area, own);
}

void NotePicture::paintNotes(juce::Graphics& g, juce::Rectangle<int> area, const TimeAxis& axis) const {
    const std::vector<Note>& notes = sequence_->notes;
    const Beats last = axis.beatAt(area.getRight());
    auto note = notes.begin() +
                (std::ranges::lower_bound(endsSoFar_, axis.beatAt(area.getX() - 2)) - endsSoFar_.begin());
    // A pixel that a note of the same pitch has covered is not drawn again.
    std::array<int, midiKeys> drawnTo{};
    drawnTo.fill(area.getX());
    for (; note != notes.end() && note->start < last; ++note) {
        const int start = axis.pixelOf(note->start);
        const int length = axis.pixelOf(note->end()) - start;
        const int end = std::min(area.getRight(), start + std::max(1, length > 3 ? length - 1 : length));
        int& drawn = drawnTo[note->pitch % midiKeys];
        const int left = std::max(start, drawn);
        if (end <= left)
            continue;
        const juce::Range<int> rows = pitchRows(area, note->pitch - lowest_, pitchCount());
        g.fillRect(left, rows.getStart(), end - left, rows.getLength());
        drawn = end;
    }
}

void NotePicture::paintSlices(juce::Graphics& g, juce::Rectangle<int> area, const TimeAxis& axis) const {
    const auto sliceAt = [&](int x) {
        return static_cast<std::size_t>(std::clamp(std::ceil(axis.beatAt(x).value / sliceLength_.value), 0.0,
                                                   static_cast<double>(slices_.size())));
    };
    const bool hasRoomForPitch = area.getHeight() > 4;
    std::array<int, maxBands> starts{};
    Bands before = 0;
    for (int x = area.getX(); x <= area.getRight(); ++x) {
        Bands now = 0;
        if (x < area.getRight())
            for (std::size_t slice = sliceAt(x), end = sliceAt(x + 1); slice < end; ++slice)
                now |= slices_[slice];
        if (!hasRoomForPitch)
            now = std::min<Bands>(now, 1);
        for (Bands changed = now ^ before; changed != 0; changed &= changed - 1) {
            const int band = std::countr_zero(changed);
            const juce::Range<int> rows = pitchRows(area, band, bandCount());
            if ((now >> band & 1) != 0)
                starts[band] = x;
            else
                g.fillRect(starts[band], rows.getStart(), x - starts[band], rows.getLength());
        }
        before = now;
    }
}

const NotePicture& NotePictures::of(const Shared<MidiSequence>& sequence) {
    return pictures_.try_emplace(sequence.get(), sequence).first->second;
}

} // namespace stretto::ui
