#include "Notation/Render/Sheet.h"

#include <bit>

namespace stretto::notation {
namespace {

bool startsPiece(const Slot& slot) {
    return slot.kind != Slot::Kind::dash || slot.followsBreath;
}

void beam(std::span<WrittenValue> values) {
    const auto isBeamed = [](const WrittenValue& value) { return !value.isRest() && value.duration > 4; };
    for (auto first = values.begin(); first != values.end();) {
        const auto end = std::find_if_not(first, values.end(), isBeamed);
        if (end - first >= 2)
            first->opensBeam = std::prev(end)->closesBeam = true;
        first = std::find_if(end, values.end(), isBeamed);
    }
}

class SheetWriter {
public:
    explicit SheetWriter(const Score& score) : score_(score) {}

    Sheet write() && {
        for (const Measure& measure : score_.form.measures) {
            const Index first = sizeOf(sheet_.beats);
            wholeBeats_ = 0;
            for (const Span slots : measure.beats.of(score_.rhythm.beats))
                addBeat(slots);
            sheet_.measures.push_back({first, sizeOf(sheet_.beats)});
        }
        if (score_.melody.endsOnBreath)
            addBreath();
        return std::move(sheet_);
    }

private:
    void cutIntoPieces(Span slots) {
        pieces_.clear();
        for (Index slot = slots.begin; slot < slots.end; ++slot) {
            if (slot == slots.begin || startsPiece(score_.melody.slots[slot]))
                pieces_.push_back({slot, slot});
            ++pieces_.back().end;
        }
    }

    Span captionsIn(Span slots) const {
        const auto from = [&captions = score_.melody.captions](Index slot) {
            return static_cast<Index>(std::ranges::lower_bound(captions, slot, {}, &Caption::slot) -
                                      captions.begin());
        };
        return {from(slots.begin), from(slots.end)};
    }

    void addBeat(Span slots) {
        cutIntoPieces(slots);
        if (pieces_.size() == 1 && wholeBeats_ > 0 && wholeBeats_ < 4 && captionsIn(slots).size() == 0 &&
            sheet_.values.back().note == score_.rhythm.sounding[slots.begin]) {
            ++wholeBeats_;
            sheet_.values.back().duration = wholeBeats_ == 4 ? 1 : 2;
            sheet_.values.back().isDotted = wholeBeats_ == 3;
            return;
        }
        wholeBeats_ = pieces_.size() == 1 ? 1 : 0;

        Index divisor = 0;
        for (const Span piece : pieces_)
            divisor = std::gcd(divisor, piece.size());
        const Index count = slots.size() / divisor;
        const Index inTimeOf = std::bit_floor(count);
        Span values{sizeOf(sheet_.values)};
        for (const Span piece : pieces_)
            addPiece(piece, piece.size() / divisor, 4 * inTimeOf);
        values.end = sizeOf(sheet_.values);
        beam(values.of(sheet_.values));
        sheet_.beats.push_back({values, static_cast<int>(count), static_cast<int>(inTimeOf)});
    }

    /// It lasts `units` of the duration `unit`.
    void addPiece(Span piece, Index units, Index unit) {
        const Slot& slot = score_.melody.slots[piece.begin];
        if (slot.followsBreath)
            addBreath();
        WrittenValue value{.note = score_.rhythm.sounding[piece.begin],
                           .place = slot.place,
                           .captions = captionsIn(piece),
                           .isFirst = slot.kind == Slot::Kind::pitch};
        value.isLast = !value.isRest();
        while (units > 0) {
            const Index plain = std::bit_floor(units);
            value.duration = static_cast<int>(unit / plain);
            value.isDotted = plain > 1 && units >= plain + plain / 2;
            units -= value.isDotted ? plain + plain / 2 : plain;
            if (!value.isRest() && !value.isFirst)
                sheet_.values.back().isLast = false;
            sheet_.values.push_back(value);
            value.isFirst = false;
            value.captions = {};
        }
    }

    void addBreath() {
        if (!sheet_.values.empty() && !sheet_.values.back().isRest())
            sheet_.values.back().hasBreath = true;
    }

    const Score& score_;
    Sheet sheet_;
    std::vector<Span> pieces_;
    /// How many the last value stands for, or 0 if the next beat cannot join it.
    int wholeBeats_ = 0;
};

} // namespace

Sheet sheetOf(const Score& score) {
    constexpr std::int64_t lowestTrebleMean = 57;
    constexpr std::size_t mostBlanksInFull = 1'000'000;
    Sheet sheet = SheetWriter(score).write();
    std::int64_t pitchSum = 0;
    for (const TimedNote& note : score.rhythm.notes)
        pitchSum += note.pitch.midi();
    sheet.hasBassClef = pitchSum < lowestTrebleMean * std::ssize(score.rhythm.notes);
    // A few verses cost only a few times the melody, however long it is.
    sheet.isSparse = score.melody.verseCount > 8 && score.melody.verseCount * sheet.values.size() >
                                                        score.melody.syllables.size() + mostBlanksInFull;
    return sheet;
}

Decorations decorationsOf(const WrittenValue& value, const Score& score) {
    if (!value.isFirst && !value.isLast)
        return {};
    const TypedNote& note = score.melody.notes[value.note];
    Decorations decorations{.hasMordent = value.isFirst && note.hasMordent,
                            .opensSlur = value.isFirst && note.slur == SlurPart::first,
                            .closesSlur = value.isLast && note.slur == SlurPart::last};
    const std::vector<GraceNote>& graceNotes = score.melody.graceNotes;
    for (const GraceNote& grace : std::ranges::equal_range(graceNotes, value.note, {}, &GraceNote::note))
        if (grace.isAfter ? value.isLast : value.isFirst)
            (grace.isAfter ? decorations.graceAfter : decorations.graceBefore)
                .push_back(score.rhythm.graceNotes[&grace - graceNotes.data()]);
    return decorations;
}

} // namespace stretto::notation
