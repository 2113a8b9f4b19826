#include "Notation/Render/PlayedNotes.h"

namespace stretto::notation {
namespace {

std::string sungOn(const Melody& melody, Index note, bool isSecondPass) {
    std::string text;
    for (const Syllable& syllable : melody.syllablesOf(note)) {
        if (syllable.verse > (isSecondPass ? 1 : 0))
            break;
        text = syllable.withHyphen();
    }
    return text;
}

} // namespace

const PlayedNote* PlayedNotes::noteAt(Beats beat) const {
    const auto next =
        std::ranges::upper_bound(notes, beat, {}, [](auto& note) { return note.start.beats(); });
    if (next == notes.begin())
        return nullptr;
    const PlayedNote& note = *std::prev(next);
    return beat < (note.start + note.length).beats() ? &note : nullptr;
}

PlayedNotes playOut(const Score& score) {
    const std::vector<TimedNote>& written = score.rhythm.notes;
    const auto firstNoteFrom = [&](Fraction beat) {
        return static_cast<Index>(std::ranges::lower_bound(written, beat, {}, &TimedNote::start) -
                                  written.begin());
    };
    PlayedNotes played;
    Fraction time;
    for (const auto& [beats, isSecondPass] : score.form.passages) {
        for (Index index = firstNoteFrom(beats.begin), end = firstNoteFrom(beats.end); index < end; ++index) {
            const TimedNote& note = written[index];
            // A note that is held into a first ending is cut short the second time.
            played.notes.push_back({time + (note.start - beats.begin),
                                    std::min<Fraction>(note.end, beats.end) - note.start, note.pitch.midi(),
                                    index, sungOn(score.melody, index, isSecondPass)});
        }
        time = time + beats.size();
    }
    played.length = time.beats();
    return played;
}

MidiSequence toSequence(const PlayedNotes& played, const Heading& heading) {
    MidiSequence sequence;
    sequence.notes.reserve(played.notes.size());
    for (const PlayedNote& note : played.notes) {
        // Each end is rounded by itself, so that a note ends just where the next one starts.
        const Beats start = note.start.beats();
        sequence.notes.push_back({.start = start,
                                  .length = (note.start + note.length).beats() - start,
                                  .pitch = static_cast<std::uint8_t>(note.pitch),
                                  .velocity = 96});
        if (!note.syllable.empty())
            sequence.lyrics.push_back({start, note.syllable});
    }

    constexpr std::uint8_t keySignature = 0x59;
    const bool isMinor = heading.mode.fifths == -3;
    if (const int fifths = heading.fifths(); (fifths != 0 || isMinor) && std::abs(fifths) <= 7)
        sequence.metaEvents.push_back(
            {.type = keySignature, .data = {static_cast<char>(fifths), static_cast<char>(isMinor)}});
    return sequence;
}

} // namespace stretto::notation
