#include "Model/Sequences/NoteIndex.h"

#include <numeric>

namespace stretto {

NoteIndex::NoteIndex(const Shared<MidiSequence>& sequence)
    : sequence_(sequence), notes_(sequence->notes.size()) {
    std::iota(notes_.begin(), notes_.end(), 0);
    fillRows();
}

NoteIndex::NoteIndex(const Shared<MidiSequence>& sequence, const ItemIndices& notes)
    : sequence_(sequence), notes_(notes.size()) {
    std::ranges::transform(notes, notes_.begin(),
                           [](std::size_t index) { return static_cast<std::uint32_t>(index); });
    fillRows();
}

void NoteIndex::fillRows() {
    std::array<std::size_t, midiKeys> counts{};
    for (const std::uint32_t index : notes_)
        ++counts[(*this)[index].pitch];
    for (int key = 0; key < midiKeys; ++key) {
        rows_[key].starts.reserve(counts[key]);
        rows_[key].endsSoFar.reserve(counts[key]);
        rows_[key].notes.reserve(counts[key]);
    }
    velocities_.reserve(notes_.size());
    for (const std::uint32_t index : notes_) {
        const Note& note = (*this)[index];
        Row& row = rows_[note.pitch];
        row.starts.push_back(note.start);
        row.endsSoFar.push_back(row.notes.empty() ? note.end() : std::max(note.end(), row.endsSoFar.back()));
        row.notes.push_back(index);
        velocities_.push_back(note.velocity);
    }
}

std::optional<std::vector<std::size_t>> NoteIndex::findUpTo(std::size_t most, const NoteArea& area) const {
    std::vector<std::size_t> found;
    for (int key = std::max(0, area.lowest); key <= std::min(midiKeys - 1, area.highest); ++key) {
        const Row& row = rows_[key];
        std::size_t place = std::ranges::lower_bound(row.endsSoFar, area.span.start) - row.endsSoFar.begin();
        for (; place < row.starts.size() && row.starts[place] < area.span.end; ++place) {
            if (row.starts[place] < area.span.start && (*this)[row.notes[place]].end() <= area.span.start)
                continue;
            if (found.size() == most)
                return std::nullopt;
            found.push_back(row.notes[place]);
        }
    }
    return found;
}

ItemIndices NoteIndex::find(const NoteArea& area) const {
    ItemIndices found = *findUpTo(SIZE_MAX, area);
    std::ranges::sort(found);
    return found;
}

std::optional<NoteArea> NoteIndex::areaOf(Interval<Beats> span) const {
    std::optional<NoteArea> area;
    for (int key = 0; key < midiKeys; ++key) {
        const Row& row = rows_[key];
        const auto first = std::ranges::lower_bound(row.endsSoFar, span.start) - row.endsSoFar.begin();
        const auto end = std::ranges::lower_bound(row.starts, span.end) - row.starts.begin();
        if (first >= end)
            continue;
        const Interval<Beats> heard = span.intersection({row.starts[first], row.endsSoFar[end - 1]});
        const NoteArea below = area.value_or(NoteArea{heard, key});
        area = {{std::min(below.span.start, heard.start), std::max(below.span.end, heard.end)},
                below.lowest,
                key};
    }
    return area;
}

std::span<const std::uint32_t> NoteIndex::startingIn(Interval<Beats> span) const {
    const auto startOf = [this](std::uint32_t index) { return (*this)[index].start; };
    const auto first = std::ranges::lower_bound(notes_, span.start, {}, startOf);
    return {first, std::ranges::lower_bound(first, notes_.end(), span.end, {}, startOf)};
}

void NoteIndex::markSlices(int key, Beats start, Beats length, Beats extension,
                           std::span<std::uint8_t> slices) const {
    const Row& row = rows_[key];
    std::size_t begun = std::ranges::lower_bound(row.starts, start) - row.starts.begin();
    Beats from = start;
    for (std::size_t slice = 0; slice < slices.size(); ++slice) {
        const Beats until = start + length * static_cast<double>(slice + 1);
        const std::size_t earlier = begun;
        while (begun < row.starts.size() && row.starts[begun] < until)
            ++begun;
        slices[slice] = begun > earlier || (begun > 0 && row.endsSoFar[begun - 1] + extension > from) ? 1 : 0;
        from = until;
    }
}

int NoteIndex::loudestIn(Interval<Beats> span) const {
    const std::span<const std::uint32_t> notes = startingIn(span);
    std::uint8_t loudest = 0;
    for (const std::uint8_t velocity :
         std::span(velocities_).subspan(notes.data() - notes_.data(), notes.size()))
        loudest = std::max(loudest, velocity);
    return loudest;
}

} // namespace stretto
