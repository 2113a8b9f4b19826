#include "App/FileReport.h"
#include "Cli/Commands.h"
#include "Cli/Terminal.h"
#include "Core/Level.h"

#include <nlohmann/json.hpp>

namespace stretto::cli {
namespace {

using Json = nlohmann::ordered_json;

Json toJson(const MidiFileSummary& song) {
    return {{"kind", "midi"},
            {"format", song.format},
            {"division", song.division},
            {"trackCount", song.trackNames.size()},
            {"trackNames", song.trackNames},
            {"noteCount", song.noteCount},
            {"lastNoteOnSeconds", song.lastNoteOn ? Json(song.lastNoteOn->value) : Json()},
            {"durationSeconds", song.duration.value}};
}

Json toJson(const AudioFileScan& audio) {
    return {{"kind", "audio"},
            {"rate", audio.info.sampleRate},
            {"channels", audio.info.channels},
            {"frames", audio.info.frames.value},
            {"peak", audio.peak},
            {"durationSeconds", audio.info.length().value}};
}

Json toJson(const ProjectSummary& project) {
    return {{"kind", "project"},
            {"name", project.name},
            {"trackCount", project.trackCount},
            {"depth", project.depth},
            {"durationSeconds", project.duration.value},
            {"missingFiles", project.missingFiles}};
}

std::string dumped(const Json& json) {
    return json.dump(-1, ' ', true, Json::error_handler_t::replace);
}

template <typename Summary>
std::string jsonText(const Summary& summary, const Warnings& warnings) {
    Json json = toJson(summary);
    json["warnings"] = warnings;
    return dumped(json);
}

/// The notes are written one by one, because a tree of millions would take gigabytes.
std::string jsonText(const NotationSummary& melody, const Warnings&) {
    std::string text = dumped({{"kind", "notation"},
                               {"title", melody.heading.title},
                               {"author", melody.heading.author},
                               {"system", notation::systemNames[static_cast<std::size_t>(melody.system)]},
                               {"tempo", melody.heading.bpm()},
                               {"metadata", melody.heading.metadata},
                               {"beats", melody.played.length.value},
                               {"durationSeconds", melody.duration.value},
                               {"warnings", melody.warnings}});
    text.pop_back();
    text += R"(,"notes":[)";
    for (const notation::PlayedNote& note : melody.played.notes)
        text += fmt::format(R"({}{{"start":"{}","length":"{}","pitch":{},"syllable":{}}})",
                            text.ends_with('[') ? "" : ",", note.start.text(), note.length.text(), note.pitch,
                            note.syllable.empty() ? "null" : dumped(note.syllable));
    return text += "]}";
}

template <typename Value>
void printRow(std::string_view label, const Value& value) {
    printResult(fmt::format("{:<10}{}", label, value));
}

void printSummary(const MidiFileSummary& song) {
    printRow("Kind", fmt::format("MIDI file, format {}, division {}", song.format, song.division));
    printRow("Length", clockTime(song.duration));
    printRow("Notes", song.noteCount);
    printRow("Tracks", song.trackNames.size());
    for (std::size_t index = 0; index < song.trackNames.size(); ++index)
        if (!song.trackNames[index].empty())
            printRow(fmt::format("{:>6}", index + 1), song.trackNames[index]);
}

void printSummary(const AudioFileScan& audio) {
    printRow("Kind", "audio");
    printRow("Length",
             fmt::format("{} ({} frames)", clockTime(audio.info.length()), audio.info.frames.value));
    printRow("Rate", fmt::format("{} Hz", audio.info.sampleRate));
    printRow("Channels", audio.info.channels);
    printRow("Peak", audio.peak > 0 ? fmt::format("{:.2f} dBFS", dbFromGain(audio.peak)) : "silent");
}

void printSummary(const ProjectSummary& project) {
    printRow("Kind", "project");
    if (!project.name.empty())
        printRow("Name", project.name);
    printRow("Length", clockTime(project.duration));
    printRow("Tracks", project.trackCount);
    printRow("Depth", project.depth);
    for (const Path& file : project.missingFiles)
        printRow("Missing", file.string());
}

void printSummary(const NotationSummary& melody) {
    const notation::Heading& heading = melody.heading;
    printRow("Kind",
             fmt::format("notation, {}", notation::systemNames[static_cast<std::size_t>(melody.system)]));
    if (!heading.title.empty())
        printRow("Title", heading.title);
    if (!heading.author.empty())
        printRow("Author", heading.author);
    printRow("Length", fmt::format("{} ({} beats at {} bpm)", clockTime(melody.duration),
                                   melody.played.length.value, heading.bpm()));
    printRow("Notes", melody.played.notes.size());
    for (const auto& [name, value] : heading.metadata)
        printRow(name + ' ', value);
}

} // namespace

void info(const Path& file, bool asJson) {
    const FileReport report = reportOn(file);
    printWarnings(report.warnings);
    if (!asJson) {
        std::visit([](const auto& summary) { printSummary(summary); }, report.summary);
        return;
    }
    printResult(
        std::visit([&](const auto& summary) { return jsonText(summary, report.warnings); }, report.summary));
}

} // namespace stretto::cli
