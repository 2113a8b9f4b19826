#include "App/MidiSaving.h"

#include "App/Opening.h"
#include "Formats/MidiFile/MidiExport.h"
#include "Formats/MidiFile/MidiFileWriter.h"

namespace stretto {

bool isNameOfMidiFile(const Path& file) {
    const std::string extension = lowerCaseExtension(file);
    return extension == ".mid" || extension == ".midi" || extension == ".kar";
}

Warnings saveMidiFile(const Project& project, const Path& file, int format) {
    Warnings warnings;
    const Bytes bytes = concerning(file, [&] {
        const MidiFile song = exportMidiFile(project, {format, lowerCaseExtension(file) == ".kar"});
        warnings = song.warnings;
        return writeMidiFile(song);
    });
    writeFileAtomically(file, asText(bytes));
    return naming(file, std::move(warnings));
}

} // namespace stretto
