// Seeds: Tests/Samples/*.mid ../shared/corpus/midi/*/*

#include "Formats/MidiFile/MidiFileReader.h"
#include "Formats/MidiFile/MidiFileSummary.h"
#include "Formats/MidiFile/MidiImport.h"
#include "Fuzzing.h"
#include "Model/Validation.h"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stretto;
    MidiFile file;
    try {
        file = readMidiFile({data, size});
    } catch (const MidiFileError& error) {
        fuzz::require(error.offset() <= size, "an error's offset is inside the file");
        return 0;
    }
    fuzz::require(summarise(file).trackNames.size() == file.tracks.size(), "each track has a name");
    validate(importMidiFile(file, "Song"));
    return 0;
}
