#include "App/SheetMusic.h"

#include "App/Opening.h"
#include "Formats/NotationFile.h"
#include "Notation/Render/LilyPond.h"
#include "Notation/Render/VexFlow.h"

namespace stretto {
namespace {

std::optional<std::string> sheetMusicOf(const notation::Score& score, std::string_view extension,
                                        const Progress& progress) {
    if (extension != ".pdf")
        return extension == ".ly" ? toLilyPond(score) : toVexFlow(score);
    const std::optional<Engraving> engraving = engrave(toLilyPond(score), std::nullopt, progress);
    return engraving ? std::optional(std::string(asText(engraving->pdf))) : std::nullopt;
}

} // namespace

bool isSheetMusicName(const Path& file) {
    const std::string extension = lowerCaseExtension(file);
    return extension == ".ly" || extension == ".json" || extension == ".pdf";
}

std::optional<Warnings> convertToSheetMusic(const Path& file, const Path& output, const Progress& progress) {
    const std::string extension = lowerCaseExtension(output);
    const FileKind kind = identify(file);
    Warnings warnings;
    const std::optional<std::string> contents = concerning(file, [&] {
        if (std::error_code absent; equivalent(file, output, absent))
            throw Error("the output would replace it");
        if (kind != FileKind::notation)
            throw Error("only a melody in text notation can be converted to {}", extension);
        const NotationFile melody = readNotation(readWithinLimit(file, kind));
        warnings = naming(file, melody.warnings());
        return sheetMusicOf(melody.score, extension, progress);
    });
    if (!contents)
        return std::nullopt;
    writeFileAtomically(output, *contents);
    return warnings;
}

} // namespace stretto
