#include "App/DawprojectOpening.h"

#include "App/DistinctNames.h"
#include "App/Safety/Gathering.h"
#include "App/ScratchFolder.h"
#include "Formats/Dawproject.h"
#include "Formats/Dawproject/Archive.h"
#include "Model/FileReferences.h"

#include <algorithm>
#include <fstream>

namespace stretto {
namespace {

/// No name in the archive becomes a path: each file is made anew, under a name of our own.
class Unpacker {
public:
    explicit Unpacker(OpenedFile& opened)
        : opened_(opened), archive_(opened.file), folder_(followLinks(opened.file).parent_path()) {}

    std::optional<Bytes> read(const std::string& path) {
        const auto entry = archive_.find(path);
        return entry ? std::optional(archive_.read(*entry)) : std::nullopt;
    }

    Path audio(std::string path, bool isExternal) {
        const auto entry = archive_.find(path);
        std::ranges::replace(path, '\\', '/');
        Path outside = (folder_ / path).lexically_normal();
        if (std::error_code absent; isExternal && (!entry || std::filesystem::exists(outside, absent)))
            return outside;
        if (!entry) {
            absent_.push_back(path);
            return folder_ / DistinctNames().nameFor(path);
        }
        const auto [known, isNew] = unpacked_.try_emplace(*entry);
        if (isNew)
            known->second = unpack(*entry, names_.nameFor(path));
        return known->second;
    }

    void warnOfAbsentAudio() const {
        if (!absent_.empty())
            opened_.warnings.push_back(
                fmt::format("the archive lacks {}{}", absent_.front(),
                            absent_.size() > 1 ? fmt::format(" and {} more", absent_.size() - 1) : ""));
    }

private:
    Path unpack(dawproject::Archive::EntryIndex entry, const std::string& name) {
        if (!opened_.unpacked)
            opened_.unpacked = std::make_shared<ScratchFolder>();
        Path file = opened_.unpacked->path() / name;
        std::ofstream output(file, std::ios::binary);
        archive_.unpack(entry, [&](ByteView bytes) {
            if (!(output << asText(bytes)).flush())
                throw Error("its audio cannot be unpacked into {}: {}", file.parent_path().string(),
                            causeOf(errno));
        });
        return file;
    }

    OpenedFile& opened_;
    dawproject::Archive archive_;
    Path folder_;
    DistinctNames names_;
    std::vector<std::string> absent_;
    std::map<dawproject::Archive::EntryIndex, Path> unpacked_;
};

} // namespace

Project openDawproject(OpenedFile& opened) {
    Unpacker unpacker(opened);
    const Bytes song = unpacker.read(std::string(dawproject::projectEntry)).value_or(Bytes());
    const Bytes metadata = unpacker.read(std::string(dawproject::metadataEntry)).value_or(Bytes());
    Project project = readDawproject(song, metadata,
                                     {std::bind_front(&Unpacker::read, &unpacker),
                                      std::bind_front(&Unpacker::audio, &unpacker), builtInParameters},
                                     opened.warnings);
    unpacker.warnOfAbsentAudio();
    if (project.name.empty())
        project.name = nameOf(opened.file);
    return project;
}

void keepUnpackedAudio(OpenedFile& opened, const Path& folder) {
    Gathering gathering(folder, Duplication::linkOrCopy);
    FileMoves moves;
    for (const auto& [file, use] : filesOf(opened.project))
        if (isInside(file, opened.unpacked->path()))
            moves.emplace(file, gathering.bring(file).value());
    opened.project = withFilesMoved(opened.project, moves);
    gathering.keep();
    opened.unpacked.reset();
}

} // namespace stretto
