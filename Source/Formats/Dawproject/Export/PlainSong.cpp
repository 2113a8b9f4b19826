#include "Core/Level.h"
#include "Formats/Dawproject/Curves.h"
#include "Formats/Dawproject/Export/PlainClips.h"
#include "Model/Expansion.h"
#include "Model/Metatracks/Thawing.h"

namespace stretto::dawproject {
namespace {

/// Each playing has the lane from its start until the next one starts.
Points playedPoints(const Points& written, std::span<const Playing> playings) {
    const Points straight =
        playings.size() == 1 ? written : retraced(written, closely(written, std::identity()));
    Points played;
    for (std::size_t turn = 0; turn < playings.size(); ++turn) {
        Points placed = straight;
        for (AutomationPoint& point : placed)
            point.beat = playings[turn].transform.toOuter(point.beat);
        if (playings.size() == 1 || placed.empty())
            return placed;
        const Beats start = playings[turn].window.start;
        if (placed.front().beat > start)
            placed.insert(placed.begin(), {start, placed.front().value, Curve::hold});
        const Beats end = turn + 1 < playings.size() ? playings[turn + 1].window.start
                                                     : Beats{std::numeric_limits<double>::infinity()};
        std::ranges::copy(within(placed, {start, end}), std::back_inserter(played));
    }
    return played;
}

/// Makes a track of each instance of the project's expansion.
class TreeSimplifier {
public:
    explicit TreeSimplifier(Simplifying& work)
        : work_(work),
          expansion_(expand(work.project, work.audioLengths)),
          children_(expansion_.instances.size()),
          taps_(expansion_.copies.size()) {
        for (std::size_t instance = 1; instance < children_.size(); ++instance)
            children_[expansion_.instances[instance].parent].push_back(instance);
    }

    Track trackOf(std::size_t index) {
        const Expansion::Instance& instance = expansion_.instances[index];
        const Track& original = *work_.index[instance.original].track;
        const std::vector<Playing> playings = playingsOf(instance);
        Track track = original;
        track.id = idOf(index);
        track.name = index == 0 ? original.name : original.label();
        track.transform = {};
        track.children.clear();
        track.mute = original.mute && !expansion_.isTopOfCopy(index);
        track.solo = original.solo && instance.copy == 0;
        if (!track.device.empty())
            track.device = fmt::format("{} {}", instance.copy, track.device);
        for (std::size_t send = 0; send < track.sends.size(); ++send)
            track.sends[send] = sendFrom(instance.copy, instance.sendTargets[send], track.sends[send]);
        for (AutomationLane& lane : track.automation)
            lane.points = playedPoints(*lane.points, playings);
        track.clips = track.type == TrackType::midi ? plainMidiClips(original, topOf(index), playings, work_)
                                                    : plainAudioClips(original, playings, work_);
        remarkOn(original);

        if (track.type == TrackType::audio && !children_[index].empty()) {
            track.type = TrackType::metatrack;
            if (!track.clips.empty())
                track.children.emplace_back(Track{
                    .id = track.id + " clips", .name = track.name, .clips = std::exchange(track.clips, {})});
        }
        for (const std::size_t child : children_[index]) {
            if (expansion_.isTopOfCopy(child))
                addCopy(child, track);
            else
                track.children.emplace_back(trackOf(child));
        }
        return track;
    }

private:
    static TrackId idOf(std::size_t instance) {
        return instance == 0 ? TrackId(masterId) : std::to_string(instance);
    }

    static TrackId idOfTap(std::size_t copy, std::size_t bus) { return fmt::format("{} from {}", bus, copy); }

    const Track& topOf(std::size_t instance) const {
        while (instance != 0 && !expansion_.isTopOfCopy(instance))
            instance = expansion_.instances[instance].parent;
        return *work_.index[expansion_.instances[instance].original].track;
    }

    std::vector<Playing> playingsOf(const Expansion::Instance& instance) const {
        std::vector<Playing> playings;
        playings.reserve(instance.transforms.size());
        for (const Expansion::Turn& turn : expansion_.copies[instance.copy].turns)
            playings.push_back({instance.transforms[playings.size()],
                                {std::max(Beats{0}, turn.window.start), std::max(Beats{0}, turn.window.end)},
                                turn.end});
        return playings;
    }

    void remarkOn(const Track& original) {
        if (original.transform != Transform{})
            work_.remarks.add("the speed, pitch and offset of metatracks are applied to what they hold",
                              original.label());
        for (const Clip& clip : original.clips)
            if (clip.metatrack())
                work_.remarks.add(clip.mute
                                      ? "muted metatrack clips are left out"
                                      : "metatrack clips became groups, with copies of the tracks they play",
                                  original.label());
    }

    /// Nothing when the level of the copy's clips moves.
    std::optional<double> steadyLevelOf(std::size_t copy) const {
        const Points& gain = *expansion_.copies[copy].gain;
        if (std::ranges::adjacent_find(gain, std::not_equal_to(), &AutomationPoint::value) != gain.end())
            return std::nullopt;
        return gain.empty() ? 0 : dbFromGain(gain.front().value);
    }

    /// A send that leaves a copy follows the level of its clips. If that moves, it goes by way of a tap: a
    /// bus whose fader moves likewise.
    Send sendFrom(std::size_t copy, std::size_t bus, Send send) {
        for (; copy != expansion_.instances[bus].copy; copy = expansion_.copies[copy].outer) {
            const std::optional<double> level = steadyLevelOf(copy);
            if (!level) {
                taps_[copy].insert(bus);
                send.bus = idOfTap(copy, bus);
                return send;
            }
            if (send.gainDb > silenceDb)
                send.gainDb = std::min(maxGainDb, send.gainDb + *level);
        }
        send.bus = idOf(bus);
        return send;
    }

    Track atLevelOf(std::size_t copy, Track track) const {
        if (const std::optional<double> level = steadyLevelOf(copy))
            track.volumeDb = *level;
        else
            track.automation = {{std::string(AutomationLane::volume),
                                 retraced(*expansion_.copies[copy].gain, toDecibels(dbFromGain))}};
        return track;
    }

    void addCopy(std::size_t top, Track& host) {
        const std::size_t copy = expansion_.instances[top].copy;
        Track played = trackOf(top);
        const TrackId id = played.id;
        const std::string name = played.name;
        if (steadyLevelOf(copy) != 0)
            played = atLevelOf(copy, {.id = id + " level",
                                      .type = TrackType::metatrack,
                                      .name = name + " (clip level)",
                                      .children = {std::move(played)}});
        host.children.emplace_back(std::move(played));

        // The taps are heard only through their sends.
        Track silent{.id = id + " taps",
                     .type = TrackType::metatrack,
                     .name = name + " (sends)",
                     .volumeDb = silenceDb};
        for (const std::size_t bus : taps_[copy])
            silent.children.emplace_back(
                atLevelOf(copy, {.id = idOfTap(copy, bus),
                                 .type = TrackType::bus,
                                 .name = "To " + work_.index[expansion_.instances[bus].original]->label(),
                                 .sends = {sendFrom(expansion_.copies[copy].outer, bus, {})}}));
        if (!silent.children.empty())
            host.children.emplace_back(std::move(silent));
    }

    Simplifying& work_;
    Expansion expansion_;
    /// By instance.
    std::vector<std::vector<std::size_t>> children_;
    /// By copy: the buses outside it that it needs a tap for.
    std::vector<std::set<std::size_t>> taps_;
};

} // namespace

PlainSong plainSongOf(const Project& project, const AudioLengths& audioLengths, const Path& excerptFolder,
                      Warnings& warnings) {
    const Project thawed = withAllThawed(project);
    Simplifying work{thawed, audioLengths, excerptFolder};
    Project plain = thawed;
    plain.master = TreeSimplifier(work).trackOf(0);
    plain = withPartsMerged(plain, work.remarks);

    work.remarks.appendTo(warnings);
    std::ranges::copy(work.losses.conclude(thawed, thawed).losses, std::back_inserter(warnings));
    return {std::move(plain), std::move(work.excerpts)};
}

} // namespace stretto::dawproject
