#include "App/Safety/Saving.h"

#include "App/Opening.h"
#include "App/Safety/FileNames.h"
#include "App/Safety/Gathering.h"
#include "App/Safety/Generations.h"
#include "Core/FileLocks.h"
#include "Core/Limits.h"
#include "Formats/ProjectFile.h"
#include "Media/CacheFiles.h"

#include <fmt/chrono.h>

namespace stretto {
namespace {

constexpr std::chrono::seconds patienceForOtherSaver{30};

bool isAFile(const Path& path) {
    std::error_code unreadable;
    return std::filesystem::is_regular_file(path, unreadable);
}

void requireUnchanged(const Path& file, const std::string& expected) {
    if (!isAFile(file))
        return;
    if (expected.empty())
        throw ChangedOnDisk("{} exists already", file.string());
    const Bytes contents = concerning(file, [&] { return readFile(file, limits::projectFileBytes + 1); });
    if (fingerprintOf(asText(contents)) != expected)
        throw ChangedOnDisk("{} has changed since it was opened or last saved here", file.string());
}

Project stampedNow(Project project) {
    project.modified = fmt::format("{:%FT%TZ}", fmt::gmtime(std::time(nullptr)));
    if (project.created.empty())
        project.created = project.modified;
    return project;
}

/// Not being able to keep the old work is no reason to lose the new, unless the old is someone else's.
Path tryToKeepGeneration(const Path& file, bool isOwnWork, Warnings& warnings) {
    try {
        return isAFile(file) ? keepGeneration(file) : Path();
    } catch (const Error& error) {
        if (!isOwnWork)
            throw Error("what {} holds now could not be kept: {}", file.string(), error.what());
        warnings.push_back(fmt::format("the save before this one was not kept: {}", error.what()));
        return {};
    }
}

void commitSave(AtomicFile& output, const Path& file, const SaveOptions& options, SavedProject& saved) {
    const Path generation = options.keepsGeneration
                                ? tryToKeepGeneration(file, options.expected.has_value(), saved.warnings)
                                : Path();
    try {
        output.commit();
        if (options.keepsGeneration)
            pruneGenerations(file);
    } catch (const UnconfirmedWrite& doubt) {
        saved.doubt = doubt.what();
    } catch (const Error&) {
        std::error_code ignored;
        std::filesystem::remove(generation, ignored);
        throw;
    }
}

} // namespace

std::string fingerprintOf(std::string_view contents) {
    return media::checksumOf(contents);
}

Path usualRecoveryRoot() {
    return followLinks(dataFolder() / "recovery");
}

SavedProject writeProjectFile(Project project, const Path& file, const SaveOptions& options) {
    const Path folder = followLinks(file).parent_path();
    AtomicFile output(file);
    const FileLock turn(folder, patienceForOtherSaver);
    if (turn.wasRefused())
        throw Error("cannot write {}: another program is still saving in its folder", file.string());
    if (options.expected)
        requireUnchanged(file, *options.expected);
    removeAbandonedParts(folder);

    SavedProject saved;
    Gathering gathering(renderFolderOf(file), Duplication::linkOrCopy);
    for (const auto& [audio, use] : filesOf(project))
        if (isInside(audio, options.recoveryRoot) && isAFile(audio))
            saved.moves.emplace(audio, gathering.bring(audio).value());
    saved.project = stampedNow(withFilesMoved(std::move(project), saved.moves));

    const std::string text = writeProject(saved.project, folder);
    if (text.size() > limits::projectFileBytes)
        throw Error("cannot write {}: it would be larger than {} MB, the limit for a project file",
                    file.string(), limits::projectFileBytes / limits::megabyte);
    saved.fingerprint = fingerprintOf(text);
    output.write(asBytes(text));
    commitSave(output, file, options, saved);
    gathering.keep();
    return saved;
}

} // namespace stretto
