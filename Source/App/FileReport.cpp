#include "App/FileReport.h"

#include "App/Safety/Missing.h"
#include "Formats/MidiFile/MidiFileReader.h"
#include "Formats/NotationFile.h"
#include "Model/ClipTiming.h"

#include <set>

namespace stretto {

ProjectSummary summarise(const Project& project) {
    ProjectSummary summary{.name = project.name};
    std::set<Path> missing;
    for (const MissingThing& file : findMissingFiles(project))
        missing.insert(file.name);
    ProbedFiles probed;
    const Beats end = contentEnd(project, [&](const Path& file) {
        if (!probed.infoOf(file))
            missing.insert(file);
        return probed.lengthOf(file);
    });
    summary.duration = project.tempo->secondsAt(end);
    summary.missingFiles = {missing.begin(), missing.end()};

    const std::vector<PlacedTrack> tracks = placeTracks(project);
    summary.trackCount = tracks.size() - 1;
    for (const PlacedTrack& track : tracks)
        if (track->type == TrackType::metatrack)
            summary.depth = std::max(summary.depth, track.depth);
    return summary;
}

FileReport reportOn(const Path& file) {
    const FileKind kind = identify(file);
    if (kind == FileKind::project || kind == FileKind::dawproject) {
        const OpenedFile opened = openFile(file);
        return {concerning(file, [&] { return summarise(opened.project); }), opened.warnings};
    }
    return concerning(file, [&]() -> FileReport {
        if (kind == FileKind::audio) {
            const AudioFileScan scan = scanAudioFile(file);
            return {scan, naming(file, scan.info.warnings)};
        }
        if (kind == FileKind::notation) {
            const NotationFile melody = readNotation(readWithinLimit(file, kind));
            NotationSummary summary{melody.score.heading, melody.score.melody.system, playOut(melody.score)};
            summary.duration = Seconds{summary.played.length.value * 60 / summary.heading.bpm()};
            summary.warnings = melody.warnings();
            return {std::move(summary), naming(file, melody.warnings())};
        }
        const MidiFile song = readMidiFile(readWithinLimit(file, kind));
        return {summarise(song), naming(file, song.warnings)};
    });
}

} // namespace stretto
