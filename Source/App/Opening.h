#pragma once

#include "Core/Error.h"
#include "Model/Project.h"

// Any thread. A file is told by its content, and every Error and warning starts with its name.

namespace stretto {

class ScratchFolder;

enum class FileKind { project, midi, audio, notation, dawproject };

/// Throws an Error, saying what the file seems to be, when it is none of these.
FileKind identify(const Path& file);

/// Runs `work`, and puts the file's name before any Error that it throws. Running out of memory is one.
template <typename Work>
auto concerning(const Path& file, const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw Error("{}: {}", file.string(), error.what());
    } catch (const std::bad_alloc&) {
        throw Error("{}: there is not enough memory for all that it holds", file.string());
    }
}

/// Puts the file's name before each.
Warnings naming(const Path& file, Warnings warnings);

/// All of a file of that kind, unless it is past the limit for one. Its Error does not name the file.
Bytes readWithinLimit(const Path& file, FileKind kind);

/// The file's name without its extension, as valid UTF-8.
std::string nameOf(const Path& file);

/// The project's name, or else its file's, or else "Untitled".
std::string titleOf(const Project& project, const Path& file);

/// For when there is no time to look inside.
bool hasMidiExtension(const Path& file);

/// The parameters of a built-in type of processor, or nothing for any other.
std::optional<ParameterTable> builtInParameters(std::string_view type);

struct OpenedFile {
    Path file{};
    FileKind kind = FileKind::project;
    /// A MIDI file becomes a metatrack, with its tempo map. An audio or notation file becomes a track.
    Project project{};
    Warnings warnings{};
    /// Of a project's bytes as they were read, by which a save can tell that another has changed them.
    std::string fingerprint{};
    /// The audio that came out of a DAWproject, which lasts only as long as this. Null when there is none.
    std::shared_ptr<const ScratchFolder> unpacked{};
};

OpenedFile openFile(const Path& file);

/// Replaces whatever is there, as writeProjectFile() does, and brings any unpacked audio beside the file.
/// Returns the project as it was written.
Project saveOpenedFile(OpenedFile opened, const Path& file);

} // namespace stretto
