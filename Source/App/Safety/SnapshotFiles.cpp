#include "App/Safety/SnapshotFiles.h"

#include "Core/SafeWriting.h"
#include "Formats/ProjectFile.h"
#include "Formats/ProjectFile/StoredPath.h"
#include "Model/Edits.h"
#include "Model/TrackTree.h"

#include <nlohmann/json.hpp>

#include <set>

namespace stretto {
namespace {

constexpr int snapshotVersion = 1;
/// On the project it holds the header, and on a MIDI clip the place of its notes.
constexpr std::string_view recoveryKey = "strettoRecovery";
constexpr std::string_view packPrefix = "notes-";
/// Fewer take no time to speak of, and are written afresh in each snapshot.
constexpr std::size_t rowsWorthPacking = 50'000;
/// Keeps a pack far below the limit for a project file.
constexpr std::size_t rowsThatFillPack = 1'000'000;

using Sequences = std::unordered_map<const MidiSequence*, Shared<MidiSequence>>;

Sequences sequencesOf(const Project& project) {
    Sequences sequences;
    for (const PlacedTrack& track : placeTracks(project))
        for (const Clip& clip : track->clips)
            if (const MidiClip* midi = clip.midi())
                sequences.try_emplace(midi->sequence.get(), midi->sequence);
    return sequences;
}

std::size_t rowsIn(const MidiSequence& sequence) {
    return sequence.notes.size() + sequence.events.size() + sequence.lyrics.size() +
           sequence.metaEvents.size();
}

bool areWorthPacking(const Sequences& sequences) {
    std::size_t rows = 0;
    for (const auto& [address, sequence] : sequences)
        rows += rowsIn(*sequence);
    return rows >= rowsWorthPacking;
}

Project withMidiClips(Project project, const std::function<void(MidiClip&, UnknownKeys&)>& change) {
    const auto hasAny = [](const Track& track) {
        return track.type == TrackType::midi && !track.clips.empty();
    };
    return withTracksWhere(std::move(project), hasAny, [&](Track& track) {
        for (Clip& clip : track.clips)
            change(std::get<MidiClip>(clip.content), clip.unknown);
    });
}

/// Null when there is none.
nlohmann::json takeRecoveryKey(UnknownKeys& keys) {
    const auto found = std::ranges::find(keys, recoveryKey, &UnknownKeys::value_type::first);
    if (found == keys.end())
        return {};
    nlohmann::json value = nlohmann::json::parse(found->second);
    keys.erase(found);
    return value;
}

} // namespace

Path SnapshotFiles::packFile(int number) const {
    return folder_ / fmt::format("{}{}.stretto", packPrefix, number);
}

bool SnapshotFiles::isBulky(const Project& project) {
    return areWorthPacking(sequencesOf(project));
}

void SnapshotFiles::pack(const Project& project) {
    Sequences fresh = sequencesOf(project);
    std::erase_if(places_, [&](const auto& place) { return fresh.erase(place.first) == 0; });
    if (!areWorthPacking(fresh))
        return;
    for (auto next = fresh.begin(); next != fresh.end();) {
        Track track{.type = TrackType::midi};
        for (std::size_t rows = 0; next != fresh.end() && rows < rowsThatFillPack; ++next) {
            rows += rowsIn(*next->second);
            track.clips.push_back({.content = MidiClip{.sequence = next->second}});
        }
        writeFileAtomically(packFile(++lastPack_), writeProject(withTrackAdded({}, track), folder_));
        for (std::size_t index = 0; index < track.clips.size(); ++index) {
            const Shared<MidiSequence>& sequence = track.clips[index].midi()->sequence;
            places_.emplace(sequence.get(), Place{sequence, lastPack_, index});
        }
    }
}

void SnapshotFiles::removeUnusedPacks() const {
    std::set<int> numbers;
    for (const auto& [address, place] : places_)
        numbers.insert(place.pack);
    std::vector<Path> unused = contentsOf(folder_);
    for (const int number : numbers)
        std::erase(unused, packFile(number));
    std::error_code ignored;
    for (const Path& file : unused)
        if (file.filename().string().starts_with(packPrefix))
            std::filesystem::remove(file, ignored);
}

void SnapshotFiles::write(const Snapshot& snapshot) {
    pack(snapshot.project);
    const Shared<MidiSequence> nothing;
    Project outline = withMidiClips(snapshot.project, [&](MidiClip& clip, UnknownKeys& keys) {
        takeRecoveryKey(keys);
        if (const auto found = places_.find(clip.sequence.get()); found != places_.end()) {
            keys.emplace_back(recoveryKey, fmt::format("[{}, {}]", found->second.pack, found->second.index));
            clip.sequence = nothing;
        }
    });

    nlohmann::json header{{"version", snapshotVersion}};
    if (!snapshot.file.empty()) {
        header["file"] = projectfile::toStoredPath(snapshot.file, folder_);
        header["fingerprint"] = snapshot.fingerprint;
    }
    takeRecoveryKey(outline.unknown);
    outline.unknown.emplace_back(recoveryKey, header.dump());
    writeFileAtomically(mainFile(), writeProject(outline, folder_));
    removeUnusedPacks();
}

void SnapshotFiles::clear(const Project& project) {
    std::error_code error;
    if (std::filesystem::remove(mainFile(), error); error)
        throw Error("cannot remove {}: {}", mainFile().string(), error.message());
    pack(project);
    removeUnusedPacks();
}

Snapshot SnapshotFiles::readOutline() const {
    Snapshot snapshot{openFile(mainFile()).project};
    try {
        const nlohmann::json header = takeRecoveryKey(snapshot.project.unknown);
        if (header.at("version") != snapshotVersion)
            throw Error("{}: it is in version {} of the recovery format, and needs a newer Stretto",
                        mainFile().string(), header.at("version").dump());
        if (header.contains("file")) {
            snapshot.file = projectfile::fromStoredPath(header.at("file").get<std::string>(), folder_);
            snapshot.fingerprint = header.at("fingerprint");
        }
    } catch (const nlohmann::json::exception&) {
        throw Error(R"({}: its "{}" is missing or damaged)", mainFile().string(), recoveryKey);
    }
    return snapshot;
}

Snapshot SnapshotFiles::read() {
    Snapshot snapshot = readOutline();
    std::map<int, Project> packs;
    snapshot.project = withMidiClips(snapshot.project, [&](MidiClip& clip, UnknownKeys& keys) {
        const nlohmann::json place = takeRecoveryKey(keys);
        if (place.is_null())
            return;
        if (!place.is_array() || place.size() != 2 || !place[0].is_number_unsigned() ||
            !place[1].is_number_unsigned())
            throw Error("{}: {} is not a place in a pack", mainFile().string(), place.dump());
        const int number = place[0];
        const std::size_t index = place[1];
        if (!packs.contains(number))
            packs[number] = openFile(packFile(number)).project;
        const Tracks& tracks = packs[number].tracks();
        if (tracks.empty() || index >= tracks[0]->clips.size() || !tracks[0]->clips[index].midi())
            throw Error("{}: some of its notes are missing", packFile(number).string());
        clip.sequence = tracks[0]->clips[index].midi()->sequence;
        places_.emplace(clip.sequence.get(), Place{clip.sequence, number, index});
        lastPack_ = std::max(lastPack_, number);
    });
    return snapshot;
}

} // namespace stretto
