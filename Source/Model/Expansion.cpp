#include "Model/Expansion.h"

#include "Model/NodeKey.h"
#include "Model/Routing.h"
#include "Model/TurnTaking.h"

namespace stretto {
namespace {

class Expander {
public:
    Expander(const Project& project, const AudioLengths& audioLengths, Tails tails)
        : tempo_(*project.tempo),
          audioLengths_(audioLengths),
          tails_(tails),
          routing_(project),
          timing_(project, audioLengths),
          rank_(routing_.tracks().size()) {
        for (std::size_t rank = 0; rank < rank_.size(); ++rank)
            rank_[routing_.renderOrder()[rank]] = rank;
    }

    Expansion run() {
        constexpr Beats always{std::numeric_limits<double>::infinity()};
        addCopy({.turns = {{{-always, always}, always}}}, 0, 0, {Transform{}});
        return std::move(result_);
    }

private:
    /// Which tracks a copy holds. They follow one another, in placeTracks() and among the instances.
    struct Scope {
        Interval<std::size_t> originals;
        std::size_t firstInstance = 0;
    };

    /// `outerTransforms` has one for each turn.
    void addCopy(Expansion::Copy copy, std::size_t source, std::size_t host,
                 const std::vector<Transform>& outerTransforms) {
        const std::vector<PlacedTrack>& tracks = routing_.tracks();
        Scope scope{{source, source + 1}, result_.instances.size()};
        while (scope.originals.end < tracks.size() &&
               tracks[scope.originals.end].depth > tracks[source].depth)
            ++scope.originals.end;
        scopes_.push_back(scope);
        result_.copies.push_back(std::move(copy));

        std::vector<std::size_t> added;
        for (std::size_t original = source; original < scope.originals.end; ++original) {
            added.push_back(result_.instances.size());
            const std::size_t parent =
                original == source ? host : scope.firstInstance + tracks[original].parent - source;
            addInstance(original, parent,
                        original == source ? outerTransforms : result_.instances[parent].transforms);
        }
        // Nothing feeds a copy from outside, so each can be rendered before all that it lies in.
        for (const std::size_t instance : added)
            addCopiesFor(instance);
        std::ranges::sort(
            added, {}, [this](std::size_t instance) { return rank_[result_.instances[instance].original]; });
        std::ranges::copy(added, std::back_inserter(result_.renderOrder));
    }

    void addInstance(std::size_t original, std::size_t parent, std::vector<Transform> transforms) {
        const Track& track = *routing_.tracks()[original].track;
        const std::size_t copy = result_.copies.size() - 1;
        Expansion::Instance instance{original, copy, parent, nodeKey(result_.copies[copy].key, track.id)};
        for (Transform& transform : transforms)
            transform = transform.around(track.transform);
        instance.transforms = std::move(transforms);
        if (original != 0 && result_.instances[parent].role != Expansion::Role::live)
            instance.role = Expansion::Role::insideFrozen;
        else if (copy == 0 && track.frozen && hasItsFiles(*track.frozen))
            instance.role = Expansion::Role::frozen;
        for (const std::size_t bus : routing_.sendTargets(original))
            instance.sendTargets.push_back(nearestInstanceOf(bus, copy));
        result_.instances.push_back(std::move(instance));
    }

    bool hasItsFiles(const Freeze& freeze) const {
        return audioLengths_(freeze.file) && std::ranges::all_of(freeze.sends, [this](const auto& send) {
                   return audioLengths_(send.second).has_value();
               });
    }

    /// A bus inside a source is copied with it.
    std::size_t nearestInstanceOf(std::size_t original, std::size_t copy) const {
        while (!scopes_[copy].originals.contains(original))
            copy = result_.copies[copy].outer;
        return scopes_[copy].firstInstance + original - scopes_[copy].originals.start;
    }

    void addCopiesFor(std::size_t host) {
        const std::size_t original = result_.instances[host].original;
        std::map<std::size_t, std::vector<Entry>> entriesBySource;
        auto source = routing_.clipSources(original).begin();
        for (const Clip& clip : routing_.tracks()[original]->clips)
            if (clip.metatrack())
                if (const std::size_t sourceIndex = *source++; !clip.mute)
                    addEntries(clip, result_.instances[host], entriesBySource[sourceIndex]);

        for (auto& [sourceIndex, entries] : entriesBySource) {
            const Track& track = *routing_.tracks()[sourceIndex].track;
            int number = 0;
            for (const std::vector<Entry>& turns :
                 takeTurns(std::move(entries), track, timing_, tempo_, tails_)) {
                Expansion::Copy copy{.outer = result_.instances[host].copy,
                                     .key = nodeKey(result_.instances[host].key, track.id, number++),
                                     .gain = gainCurveOf(turns, tempo_)};
                std::vector<Transform> transforms;
                for (const Entry& entry : turns) {
                    copy.turns.push_back(entry.turn);
                    transforms.push_back(entry.transform);
                }
                addCopy(std::move(copy), sourceIndex, host, transforms);
            }
        }
    }

    void addEntries(const Clip& clip, const Expansion::Instance& host, std::vector<Entry>& entries) const {
        const auto passes = static_cast<std::size_t>(passCount(*clip.metatrack()));
        for (std::size_t turn = 0; turn < host.transforms.size(); ++turn) {
            const Interval<Beats> span = timing_.span(clip, host.transforms[turn]);
            for (std::size_t number = 0; number < passes; ++number) {
                const Pass pass = passOf(clip, host.transforms[turn], number);
                const Interval<Beats> window =
                    pass.window.intersection(result_.copies[host.copy].turns[turn].window);
                if (const Beats end = std::min(window.end, span.end); end > window.start)
                    entries.push_back({pass.transform, {window, end}, &clip.metatrack()->shape, span});
            }
        }
    }

    const TempoMap& tempo_;
    const AudioLengths& audioLengths_;
    Tails tails_;
    Routing routing_;
    ClipTiming timing_;
    /// Each track's place in the render order.
    std::vector<std::size_t> rank_;
    /// By copy.
    std::vector<Scope> scopes_;
    Expansion result_;
};

} // namespace

Expansion expand(const Project& project, const AudioLengths& audioLengths, Tails tails) {
    return Expander(project, audioLengths, tails).run();
}

Audibility audibleInstances(const Expansion& expansion, std::span<const PlacedTrack> tracks) {
    std::vector<SoloNode> nodes;
    nodes.reserve(expansion.instances.size());
    // A clip plays its source whether or not that is muted, and a solo stays where it was set.
    for (const Expansion::Instance& instance : expansion.instances) {
        const PlacedTrack& track = tracks[instance.original];
        nodes.push_back({instance.parent, instance.sendTargets,
                         track->mute && !expansion.isTopOfCopy(nodes.size()),
                         track->solo && instance.copy == 0});
    }
    return audibleAmong(nodes, expansion.renderOrder);
}

} // namespace stretto
