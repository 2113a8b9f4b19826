#include "Cli/Commands.h"

#include "App/DawprojectSaving.h"
#include "App/MidiSaving.h"
#include "App/Opening.h"
#include "App/SheetMusic.h"
#include "Cli/Terminal.h"
#include "Core/Level.h"
#include "Host/Interrupt.h"

namespace stretto::cli {

Project openAndWarn(const Path& file) {
    OpenedFile opened = openFile(file);
    printWarnings(opened.warnings);
    // A command plays its songs until the program ends.
    static std::vector<std::shared_ptr<const ScratchFolder>> unpackedAudio;
    unpackedAudio.push_back(opened.unpacked);
    return std::move(opened.project);
}

Settings loadSettingsAndWarn() {
    Warnings warnings;
    Settings settings = loadSettings(settingsFolder(), warnings);
    printWarnings(warnings);
    return settings;
}

void render(const Path& file, ExportSettings settings) {
    const Project project = openAndWarn(file);
    if (settings.soundFont.empty())
        settings.soundFont = loadSettingsAndWarn().soundFont;

    const std::optional<ExportReport> report = concerning(
        file, [&] { return exportAudio(project, settings, showingProgress(settings.file.string())); });
    if (!report)
        throw Error("interrupted, so {} was not written", settings.file.string());

    printWarnings(report->warnings);
    const AudioLevels& levels = report->levels;
    printResult(
        fmt::format("{}: {:.3f} s at {} Hz, {}{}", settings.file.string(),
                    toSeconds(levels.frames, report->sampleRate).value, report->sampleRate,
                    levels.peak > 0 ? fmt::format("peak {:.2f} dBFS", dbFromGain(levels.peak)) : "silent",
                    levels.lufs ? fmt::format(", {:.1f} LUFS", *levels.lufs) : ""));
    for (const Path& stem : report->stems)
        printResult(stem.string());
}

void convert(const Path& file, const Path& output, int midiFormat) {
    OpenedFile opened = openFile(file);
    // Only a project is sure to lose nothing on its way through.
    if (std::error_code absent; opened.kind != FileKind::project && equivalent(file, output, absent))
        throw Error("{}: the output would replace it", file.string());
    printWarnings(opened.warnings);
    catchInterrupts();
    if (isNameOfMidiFile(output)) {
        printWarnings(saveMidiFile(opened.project, output, midiFormat));
    } else if (lowerCaseExtension(output) == dawprojectExtension) {
        const std::optional<Warnings> changes =
            saveDawproject(opened.project, output, STRETTO_VERSION, showingProgress(output.string()));
        if (!changes)
            throw Error("interrupted, so {} was not written", output.string());
        printWarnings(naming(output, *changes));
    } else {
        saveOpenedFile(std::move(opened), output);
    }
}

void convertNotation(const Path& file, const Path& output) {
    const std::optional<Warnings> warnings =
        convertToSheetMusic(file, output, showingProgress(output.string()));
    if (!warnings)
        throw Error("interrupted, so {} was not written", output.string());
    printWarnings(*warnings);
}

} // namespace stretto::cli
