#pragma once

#include "Midi/MidiPortDirectory.h"
#include "Model/FileReferences.h"

namespace stretto {

/// Something that a project names and this machine does not have. The project keeps naming it.
struct MissingThing {
    enum class Kind { audio, soundFont, port, plugin };

    Kind kind = Kind::audio;
    /// A path, a port's name, a plug-in's name or id, or a processor's type.
    std::string name{};
    /// The labels of the tracks that use it.
    std::vector<std::string> tracks{};

    bool isFile() const { return kind == Kind::audio || kind == Kind::soundFont; }
    bool operator==(const MissingThing&) const = default;
};

// These look at the disk and the ports, so they may be slow. Any thread.

/// Those that are absent, unreadable, or not of their kind, in order of path.
std::vector<MissingThing> findMissingFiles(const Project& project);

/// Files, then ports, then plug-ins.
std::vector<MissingThing> findMissing(const Project& project, MidiPortDirectory& ports);

/// Throws an Error, which names the file, unless it can be read as that kind.
void requireUsable(const Path& file, MissingThing::Kind kind);

} // namespace stretto
