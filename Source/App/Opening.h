#pragma once

#include "Core/Error.h"
#include "Model/Project.h"

// Any thread. A file is told by its content, and every Error and warning starts with its name.

namespace stretto {

enum class FileKind { project, midi, audio };

/// Throws an Error, saying what the file seems to be, when it is none of these.
FileKind identify(const Path& file);

struct OpenedFile {
    Path file{};
    FileKind kind = FileKind::project;
    /// A MIDI file becomes a metatrack, with its tempo map. An audio file becomes a track.
    Project project{};
    Warnings warnings{};
};

OpenedFile openFile(const Path& file);

/// Adds the tracks of `imported` to `project`, starting at `start`. They keep their beats. A project that
/// has no tracks yet also takes on the tempo and meter.
Project withImport(Project project, const Project& imported, Beats start = {});

/// Opens `file` as a project, stamps it with the time and writes it atomically.
void saveProject(Project project, const Path& file);

} // namespace stretto
