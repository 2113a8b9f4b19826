#include "Model/Metatracks/FrozenContent.h"

#include <fmt/core.h>

namespace stretto {
namespace {

/// A bus in `track` that is sent sound from outside it, by a track or by a clip.
std::optional<std::size_t> busFedFromOutside(const TrackIndex& index, std::size_t track) {
    if (std::ranges::none_of(index.subtree(track),
                             [](const auto& inner) { return inner->type == TrackType::bus; }))
        return std::nullopt;
    std::set<std::size_t> playedOutside;
    for (std::size_t sender = 0; sender < index.all().size(); ++sender) {
        if (index.holds(track, sender))
            continue;
        for (const Send& send : index[sender]->sends)
            if (index.holds(track, send.bus))
                return index.find(send.bus);
        if (!index[sender]->clips.empty())
            playedOutside.merge(index.sourcesPlayedBy(sender));
    }
    // A clip of a metatrack around the track has its own copy of the track's buses.
    return index.busFedBy(playedOutside, track);
}

} // namespace

bool isFaderLane(const AutomationLane& lane) {
    return lane.target == AutomationLane::volume || lane.target == AutomationLane::pan;
}

Track beforeItsFader(Track track) {
    track.volumeDb = track.pan = 0;
    track.mute = track.solo = false;
    track.sends.clear();
    std::erase_if(track.automation, isFaderLane);
    return track;
}

bool isPartlySoloed(const TrackIndex& index, std::size_t track) {
    for (std::size_t outer = track; outer != 0; outer = index[outer].parent)
        if (index[outer]->solo)
            return false;
    return std::ranges::any_of(index.subtree(track), [](const PlacedTrack& inner) { return inner->solo; });
}

std::vector<std::size_t> deviceMatesOf(const TrackIndex& index, std::size_t track) {
    std::set<std::string_view> devices;
    for (const PlacedTrack& inner : index.subtree(track))
        if (!inner->device.empty())
            devices.insert(inner->device);
    std::vector<std::size_t> mates;
    for (std::size_t other = 0; !devices.empty() && other < index.all().size(); ++other)
        if (devices.contains(index[other]->device))
            mates.push_back(other);
    return mates;
}

bool playsAnyTrack(const TrackIndex& index, std::size_t track,
                   const std::function<bool(const Track&)>& test) {
    const auto holdsOne = [&](std::size_t top) {
        return std::ranges::any_of(index.subtree(top),
                                   [&](const PlacedTrack& inner) { return test(*inner.track); });
    };
    return holdsOne(track) || std::ranges::any_of(index.sourcesPlayedBy(track), holdsOne);
}

std::optional<std::string> obstacleToFreezing(const TrackIndex& index, std::size_t track) {
    const std::string& name = index[track]->label();
    if (track == 0)
        return "the master is the whole song: export it instead";
    if (index[track]->type == TrackType::bus)
        return fmt::format(R"("{}" is a bus, and its sound comes from other tracks)", name);
    if (const auto bus = busFedFromOutside(index, track))
        return fmt::format(R"("{}" holds the bus "{}", which is sent sound from outside it)", name,
                           index[*bus]->label());
    for (const std::size_t source : index.sourcesPlayedBy(track))
        if (const auto bus = index.holds(track, source) ? std::nullopt : index.busFedByWayOfOutside(source))
            return fmt::format(R"("{}" plays "{}", whose bus "{}" is sent sound from outside it)", name,
                               index[source]->label(), index[*bus]->label());
    const auto makesAudio = [](const Track& inner) {
        return inner.port.empty() &&
               std::ranges::any_of(inner.clips, [](const Clip& clip) { return !clip.metatrack(); });
    };
    if (playsAnyTrack(index, track, makesAudio))
        return std::nullopt;
    if (playsAnyTrack(index, track, [](const Track& inner) { return !inner.port.empty(); }))
        return fmt::format(R"("{}" plays only to a MIDI port, so its sound is made outside Stretto)", name);
    return fmt::format(R"("{}" has no clips to play)", name);
}

} // namespace stretto
