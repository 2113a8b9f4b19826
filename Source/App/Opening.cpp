#include "App/Opening.h"

#include "App/DawprojectOpening.h"
#include "App/DawprojectSaving.h"
#include "App/Safety/Saving.h"
#include "App/ScratchFolder.h"
#include "Core/Limits.h"
#include "Core/TextDecoding.h"
#include "Dsp/ProcessorType.h"
#include "Formats/Dawproject/Archive.h"
#include "Formats/FileGuess.h"
#include "Formats/MidiFile/MidiFileReader.h"
#include "Formats/MidiFile/MidiImport.h"
#include "Formats/NotationFile.h"
#include "Formats/ProjectFile.h"
#include "Media/AudioFileInfo.h"
#include "Model/Edits.h"

namespace stretto {
namespace {

constexpr std::size_t bytesToIdentify = 65'536;

Path folderOf(const Path& file) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(file).parent_path());
}

Project openMidiFile(const Path& file, Warnings& warnings) {
    const MidiFile song = readMidiFile(readWithinLimit(file, FileKind::midi));
    warnings = song.warnings;
    return importMidiFile(song, nameOf(file));
}

Project openAudioFile(const Path& file, Warnings& warnings) {
    const AudioFileInfo info = probeAudioFile(file);
    warnings = info.warnings;
    Project project{.name = nameOf(file)};
    if (info.sampleRate >= limits::minSampleRate && info.sampleRate <= limits::maxSampleRate)
        project.sampleRate = info.sampleRate;
    const Clip clip{.content = AudioClip{.file = folderOf(file) / file.filename()}};
    return withTrackAdded(project, {.type = TrackType::audio, .name = project.name, .clips = {clip}});
}

Project openProjectFile(OpenedFile& opened) {
    const Bytes contents = readWithinLimit(opened.file, FileKind::project);
    Project project =
        readProject(contents, followLinks(opened.file).parent_path(), builtInParameters, opened.warnings);
    opened.fingerprint = fingerprintOf(asText(contents));
    return project;
}

Project openNotationFile(const Path& file, Warnings& warnings) {
    const NotationFile melody = readNotation(readWithinLimit(file, FileKind::notation));
    warnings = melody.warnings();
    return importNotation(melody, nameOf(file));
}

} // namespace

FileKind identify(const Path& file) {
    return concerning(file, [&] {
        const Bytes start = readFile(file, bytesToIdentify);
        const std::string extension = lowerCaseExtension(file);
        if (hasMidiExtension(file) || looksLikeMidi(start))
            return FileKind::midi;
        // One that is named so is owed the reason why its archive cannot be read.
        if (dawproject::looksLikeDawproject(file, start) ||
            (extension == dawprojectExtension && asText(start).starts_with("PK")))
            return FileKind::dawproject;
        if (isCertainlyNotation(start))
            return FileKind::notation;
        if (looksLikeProject(start))
            return FileKind::project;
        if (looksLikeAudio(file))
            return FileKind::audio;
        // One whose first brace has been lost in an edit is owed a line and a column.
        if (extension == ".stretto" && asText(start).find(R"("version")") != std::string_view::npos)
            return FileKind::project;
        if (mayBeNotation(start))
            return FileKind::notation;
        const std::string guess = guessWhatFileIs(start);
        throw Error("not a project, a MIDI file, a typed melody or an audio file that Stretto reads{}{}",
                    guess.empty() ? "" : ": it is ", guess);
    });
}

Warnings naming(const Path& file, Warnings warnings) {
    for (std::string& warning : warnings)
        warning.insert(0, file.string() + ": ");
    return warnings;
}

Bytes readWithinLimit(const Path& file, FileKind kind) {
    std::pair<std::size_t, const char*> limitOfKind{limits::projectFileBytes, "project"};
    if (kind == FileKind::midi)
        limitOfKind = {limits::midiFileBytes, "MIDI"};
    if (kind == FileKind::notation)
        limitOfKind = {limits::notationBytes, "notation"};
    const auto [limit, name] = limitOfKind;
    if (sizeOfFile(file) > limit)
        throw Error("it is larger than {} MB, the limit for a {} file", limit / limits::megabyte, name);
    return readFile(file, limit);
}

std::string nameOf(const Path& file) {
    const std::string stem = file.stem().string();
    return toUtf8(stem, guessEncoding(stem));
}

std::string titleOf(const Project& project, const Path& file) {
    if (!project.name.empty())
        return project.name;
    return file.empty() ? "Untitled" : nameOf(file);
}

bool hasMidiExtension(const Path& file) {
    return std::ranges::count(std::array{".mid", ".midi", ".kar", ".rmi", ".smf"}, lowerCaseExtension(file)) >
           0;
}

std::optional<ParameterTable> builtInParameters(std::string_view type) {
    const ProcessorType* found = findProcessorType(type);
    return found ? std::optional(found->parameters) : std::nullopt;
}

OpenedFile openFile(const Path& file) {
    OpenedFile opened{.file = file, .kind = identify(file)};
    opened.project = concerning(file, [&] {
        if (opened.kind == FileKind::midi)
            return openMidiFile(file, opened.warnings);
        if (opened.kind == FileKind::audio)
            return openAudioFile(file, opened.warnings);
        if (opened.kind == FileKind::notation)
            return openNotationFile(file, opened.warnings);
        if (opened.kind == FileKind::dawproject)
            return openDawproject(opened);
        return openProjectFile(opened);
    });
    opened.warnings = naming(file, std::move(opened.warnings));
    return opened;
}

Project saveOpenedFile(OpenedFile opened, const Path& file) {
    SaveOptions options;
    if (opened.unpacked)
        options.recoveryRoot = opened.unpacked->path();
    SavedProject saved = writeProjectFile(std::move(opened.project), file, options);
    if (!saved.doubt.empty())
        throw Error("{}", saved.doubt);
    return std::move(saved.project);
}

} // namespace stretto
