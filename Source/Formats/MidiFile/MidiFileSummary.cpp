#include "Formats/MidiFile/MidiFileSummary.h"

#include "Formats/MidiFile/MidiFileText.h"
#include "Formats/MidiFile/MidiFileTiming.h"

namespace stretto {

MidiFileSummary summarise(const MidiFile& file) {
    MidiFileSummary summary{.format = file.format, .division = file.division};
    const MidiFileText text(file);
    Tick lastNoteOn = 0;
    for (const MidiFileTrack& track : file.tracks) {
        summary.trackNames.push_back(text.name(track));
        for (const MidiFileEvent& event : track.events) {
            if (event.isNoteOn()) {
                ++summary.noteCount;
                lastNoteOn = std::max(lastNoteOn, event.tick);
            }
        }
    }

    const Division division(file.division);
    const TempoMap tempo = tempoMapOf(file);
    if (summary.noteCount > 0)
        summary.lastNoteOn = tempo.secondsAt(division.beats(lastNoteOn));
    summary.duration = tempo.secondsAt(division.beats(file.end()));
    return summary;
}

} // namespace stretto
