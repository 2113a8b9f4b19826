#include "Notation/Rhythm.h"

namespace stretto::notation {
namespace {

Spelling spellOrFail(Pitch pitch, Spelling tonic, Place place) {
    if (const std::optional<Spelling> spelling = spell(pitch, tonic))
        return *spelling;
    throw NotationError(place, "this note is too high or too low: MIDI has only the pitches 0 to 127");
}

std::vector<Span> beatsOf(std::span<const Slot> slots) {
    std::vector<Span> beats;
    for (Index slot = 0; slot < slots.size(); ++slot) {
        if (slots[slot].startsBeat)
            beats.push_back({slot, slot});
        ++beats.back().end;
    }
    return beats;
}

} // namespace

Rhythm timeMelody(const Melody& melody, Spelling tonic) {
    if (melody.system == System::western)
        tonic = {};
    Rhythm rhythm{.beats = beatsOf(melody.slots)};
    rhythm.sounding.reserve(melody.slots.size());
    rhythm.notes.reserve(melody.notes.size());

    // The machine's whole state: the note that a dash would prolong.
    Index sounding = silence;
    for (std::int64_t beat = 0; beat < std::ssize(rhythm.beats); ++beat) {
        const std::span slots = rhythm.beats[beat].of(melody.slots);
        const std::int64_t count = std::ssize(slots);
        if (count > mostSlotsInBeat)
            throw NotationError(
                slots.front().place,
                fmt::format("this beat is divided into {}, and {} is the most: a space ends a beat", count,
                            mostSlotsInBeat));
        for (std::int64_t share = 0; share < count; ++share) {
            const Slot& slot = slots[share];
            if (slot.kind == Slot::Kind::pitch) {
                sounding = sizeOf(rhythm.notes);
                rhythm.notes.push_back(
                    {.start = Fraction(beat * count + share, count),
                     .pitch = spellOrFail(melody.notes[sounding].pitch, tonic, slot.place)});
            } else if (slot.kind == Slot::Kind::rest || slot.followsBreath || slot.followsBreak) {
                sounding = silence;
            }
            if (sounding != silence)
                rhythm.notes[sounding].end = Fraction(beat * count + share + 1, count);
            rhythm.sounding.push_back(sounding);
        }
    }
    for (const GraceNote& grace : melody.graceNotes)
        rhythm.graceNotes.push_back(spellOrFail(grace.pitch, tonic, grace.place));
    return rhythm;
}

} // namespace stretto::notation
