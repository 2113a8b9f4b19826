// Seeds: Tests/Samples/*.mid ../shared/corpus/midi/*/*

#include "../Formats/MidiFile/Contents.h"
#include "Core/TextDecoding.h"
#include "Formats/MidiFile/MidiExport.h"
#include "Formats/MidiFile/MidiFileReader.h"
#include "Formats/MidiFile/MidiFileSummary.h"
#include "Formats/MidiFile/MidiFileTiming.h"
#include "Formats/MidiFile/MidiFileWriter.h"
#include "Formats/MidiFile/MidiImport.h"
#include "Fuzzing.h"
#include "Model/Lyrics.h"
#include "Model/Validation.h"

namespace stretto::fuzz {
namespace {

void checkLyrics(const Project& project) {
    const std::vector<LyricLine> lines = lyricsOf(project);
    for (const LyricLine& line : lines) {
        require(!line.syllables.empty(), "a line has a syllable");
        require(isValidUtf8(line.text()), "a line is UTF-8");
        require(std::ranges::none_of(line.text(), [](std::uint8_t byte) { return byte < ' '; }),
                "a line has no control characters");
    }
    require(std::ranges::is_sorted(lines, {}, &LyricLine::start), "lines are in order");
}

MidiFile exportedAndRead(const Project& project, const MidiExportOptions& options) {
    MidiFile again = readMidiFile(writeMidiFile(exportMidiFile(project, options)));
    require(again.warnings.empty(), "what was written is read with no warning");
    return again;
}

void checkSong(const MidiFile& file) {
    const MidiFileSummary summary = summarise(file);
    require(std::ranges::all_of(summary.trackNames, isValidUtf8), "names are UTF-8");
    const Project project = importMidiFile(file, "Song");
    validate(project);
    checkLyrics(project);

    const Project again = importMidiFile(exportedAndRead(project, {}), "Song");
    const double ticksPerBeat = Division(file.division).ticksPerBeat();
    require(test::smf::contentsOf(again, ticksPerBeat) == test::smf::contentsOf(project, ticksPerBeat),
            "export keeps every note, message, tempo and meter");
    require(summarise(exportedAndRead(project, {.format = 0, .isKaraoke = true})).noteCount ==
                summary.noteCount,
            "format 0 keeps every note");
}

} // namespace
} // namespace stretto::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stretto;
    MidiFile file;
    try {
        file = readMidiFile({data, size});
    } catch (const MidiFileError& error) {
        fuzz::require(error.offset() <= size, "an error's offset is inside the file");
        return 0;
    }
    fuzz::checkSong(file);
    return 0;
}
