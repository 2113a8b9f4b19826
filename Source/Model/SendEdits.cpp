#include "Model/SendEdits.h"

#include "Core/Error.h"
#include "Model/Edits.h"
#include "Model/Routing.h"
#include "Model/TrackEdits.h"

namespace stretto {
namespace {

std::vector<Send>::iterator requireSend(Track& sender, std::size_t index) {
    if (index >= sender.sends.size())
        throw Error("there is no send {}", index + 1);
    return sender.sends.begin() + static_cast<std::ptrdiff_t>(index);
}

} // namespace

std::vector<TrackId> possibleSends(const Project& project, std::string_view track) {
    const Routing routing(project);
    const std::vector<PlacedTrack>& tracks = routing.tracks();
    // A send would close a cycle if its bus is among all that the track is made from.
    std::vector<bool> isUpstream(tracks.size());
    const auto leadsUpstream = [&](std::size_t index) -> bool { return isUpstream[index]; };
    for (std::size_t position = tracks.size(); position-- > 0;) {
        const std::size_t index = routing.renderOrder()[position];
        if (tracks[index]->id == track || isUpstream[tracks[index].parent] ||
            std::ranges::any_of(routing.sendTargets(index), leadsUpstream))
            isUpstream[index] = true;
        if (isUpstream[index])
            for (const std::size_t source : routing.clipSources(index))
                isUpstream[source] = true;
    }

    std::vector<TrackId> buses;
    for (std::size_t index = 0; index < tracks.size(); ++index)
        if (tracks[index]->type == TrackType::bus && !isUpstream[index])
            buses.push_back(tracks[index]->id);
    if (const Track* sender = findTrack(project, track))
        for (const Send& send : sender->sends)
            std::erase(buses, send.bus);
    return buses;
}

Project withSendAdded(Project project, std::string_view track, const TrackId& bus) {
    return withTrack(std::move(project), track,
                     [&](Track& sender) { sender.sends.push_back({.bus = bus, .gainDb = newSendDb}); });
}

Project withSendToNewBus(Project project, std::string_view track) {
    project = withNewTrack(std::move(project), TrackType::bus);
    const TrackId bus = project.tracks().back()->id;
    return withSendAdded(std::move(project), track, bus);
}

Project withSend(Project project, std::string_view track, std::size_t index,
                 const std::function<void(Send&)>& change) {
    return withTrack(std::move(project), track, [&](Track& sender) { change(*requireSend(sender, index)); });
}

Project withSendRemoved(Project project, std::string_view track, std::size_t index) {
    return withTrack(std::move(project), track,
                     [index](Track& sender) { sender.sends.erase(requireSend(sender, index)); });
}

} // namespace stretto
