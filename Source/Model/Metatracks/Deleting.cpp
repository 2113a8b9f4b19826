#include "Model/Metatracks/Deleting.h"

#include "Model/Edits.h"
#include "Model/Metatracks/Losses.h"
#include "Model/Metatracks/TrackIndex.h"

#include <utility>

namespace stretto {
namespace {

/// Which tracks go: those in `chosen`, less the sources of the clips that stay.
std::vector<bool> tracksToGo(const TrackIndex& index, const std::vector<std::size_t>& chosen) {
    std::vector<bool> goes(index.all().size());
    const auto mark = [&](std::size_t top, bool value) {
        for (std::size_t track = top; index.holds(top, track); ++track)
            goes[track] = value;
    };
    for (const std::size_t track : chosen)
        mark(track, true);
    const auto stays = [&](const TrackIndex::ClipOfSource& clip) { return !goes[clip.track]; };
    for (bool spared = true; std::exchange(spared, false);)
        for (std::size_t source = 0; source < goes.size(); ++source)
            if (goes[source] && std::ranges::any_of(index.clipsOf(source), stays)) {
                mark(source, false);
                spared = true;
            }
    return goes;
}

/// What is left in the place of `top`.
Tracks sparedSources(const TrackIndex& index, std::size_t top, const std::vector<bool>& goes,
                     Losses& losses) {
    Tracks spared;
    for (std::size_t track = top; index.holds(top, track); ++track) {
        if (goes[track] || (track != top && !goes[index[track].parent]))
            continue;
        Track source = withoutSolos(*index[track].track);
        source.mute = true;
        losses.add(R"("{}" would be kept, muted, because clips play it)", source.label());
        std::set<std::size_t> senders = index.sourcesPlayedBy(track);
        senders.insert(track);
        for (const std::size_t sender : senders)
            for (const std::size_t bus : index.busesOutside(sender))
                if (goes[bus])
                    losses.add(R"(the clips of "{}" would no longer send to "{}")", source.label(),
                               index[bus]->label());
        spared.emplace_back(std::move(source));
    }
    return spared;
}

} // namespace

Outcome deleteTracks(const Project& project, const std::vector<TrackId>& tracks) {
    const TrackIndex index(project);
    const std::vector<std::size_t> chosen = index.outermost(tracks);
    const std::vector<bool> goes = tracksToGo(index, chosen);
    Losses losses;
    std::map<TrackId, Tracks> replacements;
    for (const std::size_t track : chosen)
        replacements[index[track]->id] = sparedSources(index, track, goes, losses);

    const auto isReplaced = [&](const Shared<Track>& child) { return replacements.contains(child->id); };
    const auto leadsNowhere = [&](const Send& send) { return goes[index.require(send.bus)]; };
    const auto concerns = [&](const Track& track) {
        return std::ranges::any_of(track.children, isReplaced) ||
               std::ranges::any_of(track.sends, leadsNowhere);
    };
    return losses.conclude(project, withTracksWhere(project, concerns, [&](Track& track) {
                               std::erase_if(track.sends, leadsNowhere);
                               for (const Shared<Track>& child : std::exchange(track.children, {}))
                                   std::ranges::copy(isReplaced(child) ? replacements.at(child->id)
                                                                       : Tracks{child},
                                                     std::back_inserter(track.children));
                           }));
}

} // namespace stretto
