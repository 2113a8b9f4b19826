#include "Model/Metatracks/Isolating.h"

#include "Model/Metatracks/Copying.h"
#include "Model/Metatracks/FrozenContent.h"

namespace stretto {
namespace {

class Isolator {
public:
    Isolator(const Project& project, std::string_view track)
        : project_(project), index_(project), track_(index_.require(track)), copier_(project) {}

    Isolation run() && {
        std::map<std::size_t, Track> inPlace;
        for (const std::size_t mate : deviceMatesOf(index_, track_))
            if (!index_.holds(track_, mate))
                inPlace[mate] = onlyItsEvents(*index_[mate].track);

        // Sources outside are copied, so that each has its own ways out to the taps.
        std::vector<Track> sources;
        for (const std::size_t source : index_.sourcesPlayedBy(track_))
            if (!index_.holds(track_, source))
                copies_[index_[source]->id] =
                    sources.emplace_back(copier_.asSource(*index_[source].track)).id;
        inPlace[track_] = rewired(beforeItsFader(*index_[track_].track), isPartlySoloed(index_, track_));

        Track master = *Project{}.master;
        for (const auto& [place, track] : inPlace)
            master.children.emplace_back(underItsTransform(track, place));
        for (const Track& source : sources)
            master.children.emplace_back(rewired(source, false));
        for (const auto& [bus, tap] : taps_)
            master.children.emplace_back(Track{.id = tap, .type = TrackType::bus});

        Project isolated = project_;
        isolated.master = std::move(master);
        isolated.loop = {};
        return {std::move(isolated), std::move(taps_)};
    }

private:
    /// A render does not play ports, so it costs no synth.
    static Track onlyItsEvents(const Track& mate) {
        return {.id = mate.id,
                .type = mate.type,
                .mute = true,
                .clips = mate.clips,
                .port = "none",
                .device = mate.device};
    }

    Track underItsTransform(Track track, std::size_t place) {
        const std::size_t parent = index_[place].parent;
        if (parent == 0)
            return track;
        return {.id = copier_.unusedId(index_[parent]->id),
                .type = TrackType::metatrack,
                .children = {std::move(track)},
                .transform = index_[parent].transform};
    }

    Track rewired(Track track, bool keepsSolos) {
        track.solo = track.solo && keepsSolos;
        track.frozen.reset();
        for (Send& send : track.sends) {
            if (!index_.find(send.bus) || index_.holds(track_, send.bus))
                continue;
            if (!taps_.contains(send.bus))
                taps_[send.bus] = copier_.unusedId(send.bus);
            send.bus = taps_[send.bus];
        }
        for (Clip& clip : track.clips)
            if (auto* placement = std::get_if<MetatrackClip>(&clip.content);
                placement && copies_.contains(placement->metatrack))
                placement->metatrack = copies_[placement->metatrack];
        for (Shared<Track>& child : track.children)
            child = rewired(*child, keepsSolos);
        return track;
    }

    const Project& project_;
    TrackIndex index_;
    std::size_t track_;
    Copier copier_;
    std::map<TrackId, TrackId> copies_;
    std::map<TrackId, TrackId> taps_;
};

} // namespace

Isolation isolateTrack(const Project& project, std::string_view track) {
    return Isolator(project, track).run();
}

} // namespace stretto
