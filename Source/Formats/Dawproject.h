#pragma once

#include "Formats/ProjectFile.h"

// The XML of a DAWproject, as docs/dawproject.md describes it. These do no I/O: Dawproject/Archive.h and
// Dawproject/Packing.h have the ZIP file around it.

namespace stretto {

namespace dawproject {

inline constexpr std::string_view projectEntry = "project.xml";
inline constexpr std::string_view metadataEntry = "metadata.xml";

/// Begins the comment on an arrangement of ours, since the format has no other place for the rate.
inline constexpr std::string_view sampleRateNote = "Sample rate: ";
/// The comment on Warps of ours that give a clip a speed, and do not tie it to the tempo.
inline constexpr std::string_view steadySpeedNote = "Steady speed";

/// What the XML refers to. Any of these may throw an Error.
struct Attachments {
    /// A plug-in's state, or nothing when the archive lacks it.
    std::function<std::optional<Bytes>(const std::string& path)> state;
    /// Where the project is to find an audio file. It is asked once for each.
    std::function<Path(const std::string& path, bool isExternal)> audio;
    ParameterLookup parametersOf;
};

struct AudioFacts {
    int sampleRate = 0;
    int channels = 0;
    Seconds length{};
};

struct WritingContext {
    /// Stretto's own.
    std::string version;
    /// Nothing for a file that cannot be read.
    std::function<std::optional<AudioFacts>(const Path&)> factsOf;
    /// Gives a file its name in the archive, which no other has.
    std::function<std::string(const Path&)> entryNameOf;
    ParameterLookup parametersOf;
};

struct Entry {
    std::string name;
    /// The bytes themselves, or the file that has them.
    std::variant<std::string, Path> contents;
};

} // namespace dawproject

/// The result passes validate(). Throws an Error that names the cause, and for faulty XML its line and
/// column.
Project readDawproject(ByteView projectXml, ByteView metadataXml, const dawproject::Attachments& attachments,
                       Warnings& warnings);

/// All that goes into the archive. `song` is that of a PlainSong whose excerpts have been rendered.
std::vector<dawproject::Entry> writeDawproject(const Project& song, const dawproject::WritingContext& context,
                                               Warnings& warnings);

} // namespace stretto
