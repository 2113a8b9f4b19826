#include "Model/OutputEdits.h"

#include "Model/Edits.h"
#include "Model/TrackTree.h"

#include <set>

namespace stretto {

std::vector<const Track*> midiTracksIn(const Track& track) {
    if (track.type == TrackType::midi)
        return {&track};
    std::vector<const Track*> players;
    for (const Shared<Track>& child : track.children)
        std::ranges::copy(midiTracksIn(*child), std::back_inserter(players));
    return players;
}

Project withPortOfEach(Project project, std::span<const TrackId> players, const std::string& port) {
    const std::set<TrackId> chosen(players.begin(), players.end());
    return withTracksWhere(
        std::move(project),
        [&](const Track& track) { return track.type == TrackType::midi && chosen.contains(track.id); },
        [&](Track& player) { player.port = port; });
}

Project withInstrumentOfEach(Project project, std::span<const TrackId> players, std::string_view type,
                             const Path& file) {
    for (const TrackId& id : players) {
        const Track* player = findTrack(project, id);
        std::optional<ProcessorSettings> instrument;
        if (!type.empty()) {
            const bool hasIt = player != nullptr && player->instrument && player->instrument->type == type;
            instrument = hasIt ? *player->instrument : ProcessorSettings{.type = std::string(type)};
            instrument->file = file;
        }
        project = withInstrument(std::move(project), id, std::move(instrument));
    }
    return project;
}

} // namespace stretto
