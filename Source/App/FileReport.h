#pragma once

#include "App/Opening.h"
#include "Formats/MidiFile/MidiFileSummary.h"
#include "Media/AudioFileInfo.h"
#include "Notation/Render/PlayedNotes.h"

namespace stretto {

struct ProjectSummary {
    std::string name{};
    /// At every depth, without the master.
    std::size_t trackCount = 0;
    /// How many metatracks lie inside one another: 0 when there are none.
    int depth = 0;
    /// To the end of the last clip.
    Seconds duration{};
    /// Audio files and sound fonts that cannot be read.
    std::vector<Path> missingFiles{};
};

/// Looks into the project's audio files, so it may be slow.
ProjectSummary summarise(const Project& project);

struct NotationSummary {
    notation::Heading heading{};
    notation::System system{};
    notation::PlayedNotes played{};
    Seconds duration{};
    /// Each starts with its line and column.
    Warnings warnings{};
};

struct FileReport {
    std::variant<MidiFileSummary, AudioFileScan, ProjectSummary, NotationSummary> summary;
    Warnings warnings{};
};

/// Reads all of a file. Errors and warnings start with its name.
FileReport reportOn(const Path& file);

} // namespace stretto
