#include "Model/FileReferences.h"

#include "Model/Edits.h"
#include "Model/TrackTree.h"

namespace stretto {
namespace {

/// `AnyTrack` may be const.
template <typename AnyTrack, typename Visit>
void forEachFileOf(AnyTrack& track, const Visit& visit) {
    for (auto& clip : track.clips)
        if (auto* audio = std::get_if<AudioClip>(&clip.content))
            visit(audio->file, FileUse::Kind::audio);
    if (track.frozen) {
        visit(track.frozen->file, FileUse::Kind::audio);
        for (auto& send : track.frozen->sends)
            visit(send.second, FileUse::Kind::audio);
    }
    if (track.instrument && !track.instrument->file.empty())
        visit(track.instrument->file, FileUse::Kind::soundFont);
    for (auto& effect : track.effects)
        if (!effect.file.empty())
            visit(effect.file, FileUse::Kind::audio);
}

} // namespace

std::map<Path, FileUse> filesOf(const Project& project) {
    std::map<Path, FileUse> uses;
    for (const PlacedTrack& placed : placeTracks(project)) {
        forEachFileOf(*placed.track, [&](const Path& file, FileUse::Kind kind) {
            FileUse& use = uses.try_emplace(file, FileUse{kind}).first->second;
            if (use.tracks.empty() || use.tracks.back() != placed->label())
                use.tracks.push_back(placed->label());
        });
    }
    return uses;
}

Project withFilesMoved(Project project, const FileMoves& moves) {
    const auto namesAny = [&](const Track& track) {
        bool found = false;
        forEachFileOf(track, [&](const Path& file, FileUse::Kind) { found = found || moves.contains(file); });
        return found;
    };
    return withTracksWhere(std::move(project), namesAny, [&](Track& track) {
        forEachFileOf(track, [&](Path& file, FileUse::Kind) {
            if (const auto move = moves.find(file); move != moves.end())
                file = move->second;
        });
    });
}

} // namespace stretto
