#include "RandomSongs.h"

#include "Engine/Renderer.h"
#include "Model/Validation.h"

namespace stretto::test {

Stereo mixOf(const Project& project, double seconds) {
    const auto frames = static_cast<int>(seconds * project.sampleRate);
    Stereo mix{Samples(frames), Samples(frames)};
    Renderer renderer(project, {.sampleRate = project.sampleRate});
    renderer.start(Frames{0});
    const AudioBlock whole{mix.left.data(), mix.right.data(), frames};
    for (int done = 0; done < frames; done += maxBlockFrames)
        renderer.render(std::array{whole.slice(done, std::min(maxBlockFrames, frames - done))});
    return mix;
}

double mismatch(const Stereo& first, const Stereo& second) {
    return std::max(largestDifference(first.left, second.left),
                    largestDifference(first.right, second.right)) /
           std::max({0.1, peak(first.left), peak(first.right)});
}

Project RandomSongs::song(unsigned seed) {
    random_.seed(seed);
    tracks_ = 0;
    const bool isDeep = seed % 4 == 0;
    Project project = songOf({nest(isDeep ? 20 : 3, {}, isDeep), nest(1, {}, false), leaf({}),
                              busTrack("hall", {processor(chance(0.3) ? "reverb" : "eq")})});
    project.sampleRate = lowRate;
    project.tempo = TempoMap({{Beats{0}, 240}, {Beats{1.25}, oneOf<double>({171, 300})}, {Beats{3}, 205}});
    return withLinks(project);
}

Track RandomSongs::leaf(const Transform& around) {
    const Beats start = around.toInner(Beats{beat(10)});
    Track track;
    if (chance(0.15)) {
        track = busTrack(nextId(), {processor("filter", {{"cutoffHz", 900.0}})});
    } else if (chance(0.25)) {
        AudioClip clip{.file = sample_, .shape = {.fadeIn = Seconds{0.01}}};
        if (chance(0.8))
            clip.shape = {.speed = 1 / around.speed, .pitch = -around.pitch};
        if (chance(0.15))
            clip.bpm = 200;
        track = audioTrack(nextId(), clip, start.value);
    } else {
        std::vector<Note> notes;
        notes.reserve(3);
        for (int count = 0; count < 3; ++count)
            notes.push_back(noteAt(beat(6), 0.25 + beat(3), 50 + static_cast<int>(below(20)),
                                   oneOf<int>({0, 0, 1, drumChannel})));
        std::vector events{eventAt(beat(4), "B0 07 50"), eventAt(beat(6), "E0 00 50")};
        if (chance(0.3))
            events.push_back(eventAt(beat(3), "F0 41 10 42 12 40 12 15 01 18 F7"));
        track = synthTrack(nextId(), notes, events);
        track.clips[0].start = start;
        std::get<MidiClip>(track.clips[0].content).offset = Beats{beat(2)};
        track.device = chance(0.3) ? "rack" : "";
    }
    mix(track, 0.3);
    return track;
}

Track RandomSongs::nest(int depth, const Transform& around, bool isSparse) {
    // Each level leans back towards neutral, so that deep music stays audible.
    const auto speed = oneOf<double>({1, 1, 1.5, 2});
    const auto pitch = oneOf<double>({0, 0, 0.25, 2, 7});
    const Transform transform{Beats{beat(3)}, around.speed > 1 ? 1 / speed : speed,
                              around.pitch > 0 ? -pitch : pitch};
    const Transform inside = around.around(transform);
    std::vector<Track> children;
    if (depth > 1)
        children.push_back(nest(depth - 1, inside, isSparse));
    for (int count = 0; count < 2; ++count)
        if (children.empty() || chance(isSparse ? 0.12 : 0.7))
            children.push_back(leaf(inside));
    Track track = group(nextId(), children, transform);
    mix(track, isSparse ? 0.01 : 0.06);
    return track;
}

void RandomSongs::mix(Track& track, double busyness) {
    if (chance(6 * busyness))
        track.volumeDb = oneOf<double>({-7, -2.5, 3});
    if (chance(3 * busyness))
        track.pan = oneOf<double>({-1, -0.4, -0.2, 0.1, 0.3, 0.75});
    if (chance(busyness))
        track.effects.push_back(processor("eq", {{"midDb", 6.0}}, track.id + "eq"));
    for (const auto& [target, value] : {std::pair{AutomationLane::volume, -12.0}, {AutomationLane::pan, 0.8}})
        if (chance(busyness / 2))
            track.automation.push_back(laneOf(target, {{Beats{0}, value, Curve::scurve}, {Beats{2}, 0}}));
    if (!track.effects.empty() && chance(0.5))
        track.automation.push_back(laneOf(track.id + "eq.midDb", {{Beats{0}, -9}, {Beats{3}, 9}}));
    track.mute = chance(0.04);
    track.solo = chance(0.015);
}

Project RandomSongs::withLinks(Project project) {
    std::map<TrackType, std::vector<TrackId>> ids;
    for (const PlacedTrack& placed : placeTracks(project))
        if (placed.depth > 0)
            ids[placed->type].push_back(placed->id);
    const auto link = [&](TrackType type, const std::function<void(Track&)>& change) {
        try {
            if (ids[type].empty())
                return;
            const Project linked = withTrack(project, oneOf(ids[type]), change);
            validate(linked);
            project = linked;
        } catch (const Error& cycle) {
            if (std::string_view(cycle.what()).find("cycle") == std::string_view::npos)
                throw;
        }
    };
    for (int count = 0; count < 3; ++count)
        link(oneOf<TrackType>(
                 {TrackType::midi, TrackType::midi, TrackType::audio, TrackType::bus, TrackType::metatrack}),
             [&](Track& track) { track.sends.push_back({oneOf(ids[TrackType::bus]), -4, chance(0.4)}); });
    for (std::size_t count = below(3); count > 0; --count)
        link(TrackType::audio, [&](Track& track) {
            MetatrackClip clip{oneOf(ids[TrackType::metatrack]), Beats{beat(3)}};
            clip.shape = {.gainDb = -3, .speed = oneOf<double>({1, 2}), .pitch = oneOf<double>({0, 0.25, 5})};
            if (chance(0.5))
                clip.length = Beats{2.5};
            if (chance(0.5))
                clip.loopLength = Beats{1.75};
            track.clips.push_back({track.clips[0].start, clip});
        });
    return project;
}

} // namespace stretto::test
