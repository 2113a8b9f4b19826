#include "Model/Metatracks/Relocation.h"

#include "Model/Edits.h"
#include "Model/Metatracks/Folding.h"
#include "Model/Metatracks/SharedSynths.h"
#include "Model/Metatracks/Thawing.h"
#include "Model/Routing.h"

namespace stretto {
namespace {

/// What some nested metatracks do to a track inside them.
struct Surroundings {
    Transform transform;
    GroupLevel level;
    bool mute = false;
    bool solo = false;
};

/// What was folded into a metatrack that clips play.
struct SourceChange {
    const Track* source = nullptr;
    Transform transform;
    double gainDb = 0;
};

class Relocation {
public:
    Relocation(const TrackIndex& index, std::size_t parent, Losses& losses)
        : index_(index), parent_(parent), losses_(losses) {}

    Track relocated(std::size_t track) {
        const std::size_t common = index_.commonAncestor(index_[track].parent, parent_);
        const Surroundings from = cross(index_[track].parent, common, "leaves", "would no longer");
        const Surroundings to = cross(parent_, common, "enters", "would now");
        const Transform transform{to.transform.toInner(from.transform.offset),
                                  from.transform.speed / to.transform.speed,
                                  from.transform.pitch - to.transform.pitch};

        Track moved = *index_[track].track;
        if (moved.type == TrackType::midi && transform.pitch != 0)
            transpose(moved, track, common, from, to);
        foldTransform(moved, transform, losses_);
        const FaderChange fader = foldLevel(moved, from.level, to.level, losses_);
        if (to.mute && !from.mute && !moved.mute)
            losses_.add(R"("{}" would be silenced by a muted metatrack)", moved.label());
        moved.mute = moved.mute || (from.mute && !to.mute);
        moved.solo = moved.solo || (from.solo && !to.solo);
        if (!index_.clipsOf(track).empty())
            noteSourceChange(track, transform, fader);
        return moved;
    }

    Project withClipsKept(Project project) {
        const auto playsChangedSource = [this](const Clip& clip) {
            return clip.metatrack() && sourceChanges_.contains(clip.metatrack()->metatrack);
        };
        return withTracksWhere(
            std::move(project),
            [&](const Track& track) { return std::ranges::any_of(track.clips, playsChangedSource); },
            [&](Track& track) {
                for (Clip& clip : track.clips) {
                    if (!playsChangedSource(clip))
                        continue;
                    auto& placement = std::get<MetatrackClip>(clip.content);
                    const SourceChange& change = sourceChanges_.at(placement.metatrack);
                    unfoldFromClip(placement, *change.source, change.transform, change.gainDb, losses_);
                }
            });
    }

private:
    /// The metatracks from `inner` up to, and not including, `outer`.
    Surroundings cross(std::size_t inner, std::size_t outer, std::string_view verb, std::string_view would) {
        Surroundings crossed;
        for (; inner != outer; inner = index_[inner].parent) {
            const Track& group = *index_[inner].track;
            crossed.transform = group.transform.around(crossed.transform);
            crossed.level.include(group);
            crossed.mute = crossed.mute || group.mute;
            crossed.solo = crossed.solo || group.solo;

            const auto lose = [&](bool applies, std::string_view what) {
                if (applies)
                    losses_.add(R"(what {} "{}" {} {})", verb, group.label(), would, what);
            };
            lose(!group.effects.empty(), "pass through its effects");
            lose(!group.sends.empty(), "be in its sends");
            lose(isAutomated(group, AutomationLane::volume) || isAutomated(group, AutomationLane::pan),
                 "follow its automation");
            lose(!index_.clipsOf(inner).empty(), "be heard in its clips");
        }
        return crossed;
    }

    /// Each pitch that a track's content is heard at, in its own place or through clips.
    std::set<double> pitchesOf(std::size_t track) const {
        if (track == 0)
            return {0};
        std::set<double> pitches;
        for (const double outer : pitchesOf(index_[track].parent))
            pitches.insert(outer + index_[track]->transform.pitch);
        for (const auto& [player, clip] : index_.clipsOf(track))
            for (const double outer : pitchesOf(player))
                pitches.insert(outer + clip->shape.pitch + index_[track]->transform.pitch);
        return pitches;
    }

    void transpose(Track& moved, std::size_t track, std::size_t common, const Surroundings& from,
                   const Surroundings& to) {
        const int semitones = index_[track].transform.semitones() - index_[parent_].transform.semitones();
        for (const double outer : pitchesOf(common))
            if (std::lround(outer + from.transform.pitch) - std::lround(outer + to.transform.pitch) !=
                semitones)
                losses_.add(R"(in some metatrack clips the notes of "{}" would round to another semitone)",
                            moved.label());
        if (semitones != 0)
            transposeNotes(moved, semitones, index_, track, losses_);
    }

    bool sendsOutside(std::size_t source) const {
        std::set<std::size_t> senders = index_.sourcesPlayedBy(source);
        senders.insert(source);
        return std::ranges::any_of(senders, [&](std::size_t sender) {
            return std::ranges::any_of(index_.busesOutside(sender),
                                       [&](std::size_t bus) { return !index_.holds(source, bus); });
        });
    }

    void noteSourceChange(std::size_t track, const Transform& transform, const FaderChange& fader) {
        const Track& source = *index_[track].track;
        sourceChanges_[source.id] = {&source, transform, fader.volumeDb};
        if (fader.movesPan)
            losses_.add(R"(the clips of "{}" would follow its new pan)", source.label());
        if (fader.volumeDb != 0 && sendsOutside(track))
            losses_.add(R"(the clips of "{}" would send to buses at another level)", source.label());
    }

    const TrackIndex& index_;
    std::size_t parent_;
    Losses& losses_;
    std::map<TrackId, SourceChange> sourceChanges_;
};

} // namespace

Project withTracksRelocated(const Project& project, const TrackIndex& index,
                            const std::vector<std::size_t>& tracks, std::size_t parent, std::size_t place,
                            Losses& losses) {
    const Track& holder = *index[parent].track;
    if (holder.type != TrackType::metatrack)
        throw Error(R"("{}" is not a metatrack, so it cannot hold other tracks)", holder.label());

    Relocation relocation(index, parent, losses);
    Tracks arriving;
    std::set<TrackId> leaving;
    for (const std::size_t track : tracks) {
        if (index.holds(track, parent))
            throw Error(R"("{}" cannot be put inside itself)", index[track]->label());
        arriving.emplace_back(relocation.relocated(track));
        leaving.insert(index[track]->id);
    }

    const auto leaves = [&](const Shared<Track>& child) { return leaving.contains(child->id); };
    const auto above = std::span(holder.children).first(std::min(place, holder.children.size()));
    const auto stayingAbove = std::ranges::count_if(above, std::not_fn(leaves));
    const Project emptied = withTracksWhere(
        project, [&](const Track& track) { return std::ranges::any_of(track.children, leaves); },
        [&](Track& track) { std::erase_if(track.children, leaves); });
    return relocation.withClipsKept(withTrack(emptied, holder.id, [&](Track& track) {
        track.children.insert(track.children.begin() + stayingAbove, arriving.begin(), arriving.end());
    }));
}

void compareArrangements(const Project& before, const Project& after, Losses& losses) {
    const TrackIndex was(before);
    const TrackIndex now(after);
    compareEventOrder(was, now, losses);
    if (std::ranges::none_of(was.all(), [](const PlacedTrack& track) { return track->solo; }))
        return;

    const std::vector<bool> wasHeard = Routing(withAllThawed(before)).audible();
    const std::vector<bool> isHeard = Routing(withAllThawed(after)).audible();
    for (std::size_t track = 0; track < was.all().size(); ++track)
        if (const auto same = now.find(was[track]->id);
            same && was[track]->type != TrackType::metatrack && wasHeard[track] != isHeard[*same])
            losses.add(R"(with the solos and mutes as they are, "{}" would {} be heard)", was[track]->label(),
                       wasHeard[track] ? "no longer" : "now");
}

} // namespace stretto
