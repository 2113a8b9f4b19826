#include "Model/Metatracks/Thawing.h"

#include "Model/Edits.h"
#include "Model/Metatracks/FrozenContent.h"

namespace stretto {
namespace {

/// What of a track itself is in audio that is rendered from it.
Track audiblePart(Track track) {
    if (!track.port.empty())
        return {.id = track.id, .type = track.type, .solo = track.solo, .sends = track.sends};
    track.name.clear();
    track.colour.clear();
    track.collapsed = false;
    // A track that is armed has to play live.
    track.input = {.armed = track.input.armed};
    track.children.clear();
    for (Clip& clip : track.clips)
        clip.name.clear();
    track.frozen.reset();
    std::erase_if(track.automation, [](const AutomationLane& lane) { return lane.points->empty(); });
    return track;
}

bool soundAlike(const Track& first, const Track& second) {
    return &first == &second ||
           (audiblePart(first) == audiblePart(second) &&
            std::ranges::equal(first.children, second.children,
                               [](const auto& one, const auto& other) { return soundAlike(*one, *other); }));
}

bool sendTheSameEvents(const Clip& first, const Clip& second) {
    const MidiClip* one = first.midi();
    const MidiClip* other = second.midi();
    return one != nullptr && other != nullptr && first.start == second.start && first.mute == second.mute &&
           one->offset == other->offset && one->length == other->length &&
           (one->sequence.get() == other->sequence.get() || one->sequence->events == other->sequence->events);
}

class FreezeCheck {
public:
    FreezeCheck(const Project& before, const Project& after)
        : was_(before),
          now_(after),
          sameTime_(before.tempo == after.tempo && before.sampleRate == after.sampleRate) {}

    const TrackIndex& before() const { return was_; }

    bool holds(std::string_view id) const {
        const auto was = was_.find(id);
        const auto now = now_.find(id);
        return was && now && sameTime_ && was_[*was].transform == now_[*now].transform &&
               sameContent(*was_[*was].track, *now_[*now].track) &&
               isPartlySoloed(was_, *was) == isPartlySoloed(now_, *now) && sameSources(*was) &&
               sameMates(*was, *now) && !obstacleToFreezing(now_, *now);
    }

private:
    static bool sameContent(const Track& was, const Track& now) {
        return &was == &now || soundAlike(beforeItsFader(was), beforeItsFader(now));
    }

    bool sameSources(std::size_t track) const {
        const auto asPlayed = [](Track source) {
            source.mute = source.solo = false;
            return source;
        };
        return std::ranges::all_of(was_.sourcesPlayedBy(track), [&](std::size_t source) {
            const auto now = now_.find(was_[source]->id);
            return now && (was_[source].track == now_[*now].track ||
                           soundAlike(asPlayed(*was_[source].track), asPlayed(*now_[*now].track)));
        });
    }

    static std::vector<std::size_t> matesWithEvents(const TrackIndex& index, std::size_t track) {
        std::vector<std::size_t> mates = deviceMatesOf(index, track);
        std::erase_if(mates, [&](std::size_t mate) {
            return std::ranges::none_of(index[mate]->clips, [](const Clip& clip) {
                return clip.midi() && !clip.midi()->sequence->events.empty();
            });
        });
        return mates;
    }

    bool sameMates(std::size_t wasTrack, std::size_t nowTrack) const {
        return std::ranges::equal(
            matesWithEvents(was_, wasTrack), matesWithEvents(now_, nowTrack),
            [this](std::size_t was, std::size_t now) {
                return was_[was]->id == now_[now]->id && was_[was]->device == now_[now]->device &&
                       was_[was].transform == now_[now].transform &&
                       std::ranges::equal(was_[was]->clips, now_[now]->clips, sendTheSameEvents);
            });
    }

    TrackIndex was_;
    TrackIndex now_;
    bool sameTime_;
};

bool holdsAFreeze(const Track& track) {
    return track.frozen || std::ranges::any_of(track.children, [](const Shared<Track>& child) {
               return holdsAFreeze(*child);
           });
}

void thaw(Track& track) {
    track.frozen.reset();
}

} // namespace

Project withTrackThawed(Project project, std::string_view track) {
    return withTrack(std::move(project), track, thaw);
}

Project withAllThawed(Project project) {
    return withTracksWhere(
        std::move(project), [](const Track& track) { return track.frozen.has_value(); }, thaw);
}

std::optional<std::string> obstacleToFreezing(const Project& project, std::string_view track) {
    const TrackIndex index(project);
    return obstacleToFreezing(index, index.require(track));
}

bool freezeHolds(const Project& before, const Project& after, std::string_view track) {
    return FreezeCheck(before, after).holds(track);
}

Project withStaleFreezesThawed(const Project& before, Project after, Warnings& notices) {
    if (!holdsAFreeze(*after.master))
        return after;
    const FreezeCheck check(before, after);
    const auto isStale = [&](const Track& track) {
        // A freeze that the edit itself brought was made for the project as it is now.
        const auto was = track.frozen ? check.before().find(track.id) : std::nullopt;
        return was && check.before()[*was]->frozen == track.frozen && !check.holds(track.id);
    };
    return withTracksWhere(after, isStale, [&](Track& track) {
        notices.push_back(fmt::format(R"("{}" is no longer frozen, because the edit affects what it plays)",
                                      track.label()));
        thaw(track);
    });
}

} // namespace stretto
