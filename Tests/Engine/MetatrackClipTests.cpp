#include "EngineRig.h"
#include "Model/TrackTree.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

Track muted(Track track) {
    track.mute = true;
    return track;
}

Clip clipOf(const TrackId& source, double start, MetatrackClip placement = {}) {
    placement.metatrack = source;
    return {Beats{start}, placement};
}

Track holding(TrackId id, std::vector<Clip> clips) {
    return {.id = std::move(id), .clips = std::move(clips)};
}

/// What the clips would sound like if each had a track, and so a copy, to itself.
Project withTrackForEachClip(const Track& source, const std::vector<Clip>& clips) {
    std::vector<Track> tracks{muted(source)};
    for (const Clip& clip : clips)
        tracks.push_back(holding("", {clip}));
    return songOf(tracks);
}

/// The reference: where the notes and clicks under `track` sound, in its parent's beats.
std::vector<double> onsetsOf(const Track& track, const Project& song) {
    std::vector<double> beats;
    for (const Shared<Track>& child : track.children)
        if (!child->mute)
            std::ranges::copy(onsetsOf(*child, song), std::back_inserter(beats));
    for (const Clip& clip : track.clips) {
        const MetatrackClip* placement = clip.metatrack();
        if (!placement) {
            beats.push_back(clip.start.value +
                            (clip.midi() ? clip.midi()->sequence->notes[0].start.value : 0));
            continue;
        }
        for (const double x : onsetsOf(*findTrack(song, placement->metatrack), song))
            beats.push_back(clip.start.value + (x - placement->offset.value) / placement->shape.speed);
    }
    for (double& beat : beats)
        beat = track.transform.offset.value + beat / track.transform.speed;
    return beats;
}

double pickOf(std::initializer_list<double> values) {
    return *rc::gen::elementOf(std::vector(values));
}

} // namespace

TEST_CASE("Onsets in random trees up to 20 deep are within a sample of a recursive reference") {
    Tapes tapes;
    const AudioClip click = tapes.of({impulse(4), impulse(4)}, 8000);
    checkProperty(
        [&] {
            const bool isAudio = *rc::gen::arbitrary<bool>();
            Track top =
                isAudio ? audioTrack("leaf", click, 0.3) : synthTrack("leaf", {noteAt(0.3, 0.01, 100)});
            if (top.instrument)
                top.instrument = sineSynth(0);
            std::vector<Track> tracks;
            double speed = 1;
            for (int level = *rc::gen::resize(100, rc::gen::inRange(1, 21)); level > 0; --level) {
                // The last level undoes the others' speeds for audio, so that it is not stretched.
                const double own = isAudio && level == 1 ? 1 / speed : pickOf({0.8, 1, 1.25, 1 / speed});
                speed *= own;
                const TrackId id = fmt::format("level{}", level);
                if (pickOf({0, 0, 1}) == 0) {
                    top = group(id, {top}, {Beats{pickOf({0, 0.01, 0.137})}, own});
                    continue;
                }
                tracks.push_back(muted(group(id, {top})));
                const MetatrackClip placement{.offset = Beats{pickOf({0, 0.001})}, .shape = {.speed = own}};
                top = holding("", {clipOf(id, 0.05, placement)});
                if (tracks.size() <= 2)
                    top.clips.push_back(clipOf(id, tracks.size() == 1 ? 0.83 : 3.1, placement));
            }
            tracks.push_back(top);
            Project song = songOf(tracks);
            song.tempo = TempoMap({{Beats{0}, 200}, {Beats{0.7}, 333.3}});

            std::vector<double> frames = onsetsOf(*song.master, song);
            for (double& time : frames)
                time = 8000 * (std::min(time, 0.7) * 60 / 200 + std::max(time - 0.7, 0.0) * 60 / 333.3);
            std::ranges::sort(frames);
            RC_PRE(std::ranges::adjacent_find(frames, [](double a, double b) { return b - a < 300; }) ==
                   frames.end());
            const Samples audio = rendered(song, static_cast<int>(frames.back()) + 200, {8000}).left;
            int searchFrom = 0;
            for (const double frame : frames) {
                const int onset =
                    searchFrom + firstSound(between(audio, searchFrom, static_cast<int>(audio.size())));
                RC_ASSERT(std::abs(onset - frame) <= 1);
                searchFrom = onset + 190;
            }
        },
        60);
}

TEST_CASE("A clip plays its muted source with that one's own transform and fader but not its parents'") {
    Track theme = muted(group("theme", {synthTrack("tune", {noteAt(1, 1, 57)})}, {Beats{0.5}, 2, 5}));
    theme.volumeDb = -6;
    const Track far = muted(group("far", {theme}, {Beats{9}, 3, 1}));
    const Clip clip =
        clipOf("theme", 1, {.offset = Beats{0.75}, .shape = {.gainDb = -14, .speed = 0.5, .pitch = 7}});

    Track plain = synthTrack("plain", {noteAt(1.5, 1, 69)});
    plain.volumeDb = -20;
    const Samples expected = rendered(songOf({plain}), 3 * framesInBeat).left;
    CHECK(largestDifference(rendered(songOf({far, holding("answer", {clip})}), 3 * framesInBeat).left,
                            expected) < 1e-7);
}

TEST_CASE("A clip's end cuts its notes and its audio and lifts its pedal while its tails ring on") {
    Tapes tapes;
    Track held = synthTrack("held", {noteAt(0, 8, 69), noteAt(1, 1, 70)},
                            {eventAt(0, "B0 40 7F"), eventAt(1, "B0 40 7F")});
    held.instrument = sineSynth(0.1);
    held.pan = -1;
    Track tape = audioTrack("tape", tapes.constant(0.5f, 4 * framesInBeat));
    tape.pan = 1;
    const MetatrackClip middle{.offset = Beats{0.5}, .length = Beats{0.5}};
    const Project song = songOf({muted(group("theme", {held, tape})),
                                 holding("", {clipOf("theme", 1, middle), clipOf("theme", 9, middle)})});

    const Stereo audio = rendered(song, 3 * framesInBeat);
    CHECK(firstSound(audio.left) == 24'000);
    CHECK(firstSound(audio.right) == 24'000);
    CHECK(lastSound(audio.right) == 35'999);
    CHECK(lastSound(audio.left) == Approx(36'000 + 4800).margin(2));
    CHECK(frequencyOf(between(audio.left, 36'000, 39'000)) == Approx(440).margin(1));
}

TEST_CASE("A looped clip repeats its span to fill its length") {
    Tapes tapes;
    const Track theme =
        muted(group("theme", {audioTrack("click", tapes.of({impulse(9), impulse(9)}), 0.375)}));
    const Clip loop =
        clipOf("theme", 0, {.offset = Beats{0.25}, .length = Beats{1.1}, .loopLength = Beats{0.25}});
    Samples expected(40'000);
    for (const int frame : {3000, 9000, 15'000, 21'000})
        expected[frame] = 1;
    CHECK(rendered(songOf({theme, holding("", {loop})}), 40'000).left == expected);
}

TEST_CASE("A clip's fades are straight in time and sends that leave it follow them and its track's mute") {
    Tapes tapes;
    Track tape = audioTrack("tape", tapes.constant(1, 36'000));
    tape.sends = {{.bus = "hall", .preFader = true}};
    tape.pan = -1;
    Track hall = busTrack("hall");
    hall.pan = 1;
    Track host = holding(
        "host",
        {clipOf("theme", 0, {.shape = {.gainDb = -20, .fadeIn = Seconds{0.5}, .fadeOut = Seconds{0.25}}})});
    host.mute = GENERATE(false, true);
    Project song = songOf({muted(group("theme", {tape})), host, hall});
    song.tempo = TempoMap({{Beats{0}, 120}, {Beats{0.5}, 60}});

    Samples expected(36'000);
    for (int frame = 0; frame < 36'000 && !host.mute; ++frame)
        expected[frame] = static_cast<float>(0.1 * std::min(frame / 24'000.0, (36'000 - frame) / 12'000.0));
    const Stereo audio = rendered(song, 36'000);
    CHECK(largestDifference(audio.left, expected) < 1e-6);
    CHECK(largestDifference(audio.right, expected) < 1e-6);
}

TEST_CASE("A bus inside a source is copied with it and its latency is made up") {
    Tapes tapes;
    Samples click(100);
    click[0] = 0.125f;
    Track tape = audioTrack("tape", tapes.of({click, click}));
    tape.sends = {{.bus = "inner"}};
    Track host = holding("host", {clipOf("theme", 0.125), {Beats{0.125}, tapes.of({click, click})}});
    const Project song =
        songOf({muted(group("theme", {tape, busTrack("inner", {processor("limiter")})})), host});
    const Samples audio = rendered(song, 4000).left;
    CHECK(audio[3000] == 0.375f);
    CHECK(firstSound(audio) == lastSound(audio));
}

TEST_CASE("A solo on a clip's track plays its source inside the clip only") {
    Tapes tapes;
    Project song = songOf({group("theme", {audioTrack("tape", tapes.constant(1, 100))}),
                           holding("host", {clipOf("theme", 0.125)})});
    const std::string soloed = GENERATE("host", "tape");
    const Samples audio =
        rendered(withTrack(song, soloed, [](Track& track) { track.solo = true; }), 4000).left;
    CHECK(firstSound(audio) == (soloed == "host" ? 3000 : 0));
    CHECK(lastSound(audio) == firstSound(audio) + 99);
}

TEST_CASE("A solo on a bus brings in a metatrack clip that sends to it but not the audio beside that") {
    Tapes tapes;
    Track tape = audioTrack("tape", tapes.constant(0.25f, 100));
    tape.sends = {{"hall"}};
    Track hall = busTrack("hall");
    hall.solo = GENERATE(false, true);
    const Track host = holding("host", {clipOf("theme", 0), {Beats{0}, tapes.constant(1, 100)}});
    const Project song = songOf({muted(group("theme", {tape})), host, hall});
    CHECK(rendered(song, 100).left[50] == (hall.solo ? 0.5f : 1.5f));
}

TEST_CASE("A hundred clips in a row share one copy and overlapping ones do not") {
    const Track theme = muted(group("theme", {synthTrack("tune", {noteAt(0, 1, 60)})}));
    std::vector<Clip> clips(100);
    const double spacing = GENERATE(1.0, 0.5);
    for (std::size_t index = 0; index < clips.size(); ++index)
        clips[index] = clipOf("theme", spacing * static_cast<double>(index));
    CHECK(Stage(songOf({theme, holding("host", clips)})).plan().synths.size() == (spacing == 1 ? 2 : 3));
}

TEST_CASE("Clips that share a copy sound as they would with one each") {
    Track tune = synthTrack("tune", {noteAt(0, 0.2, 60), noteAt(0.25, 0.25, 64)}, {eventAt(0.1, "B0 40 7F")});
    tune.effects = {processor("delay", {{"beats", 0.3}})};
    Track theme = group("theme", {tune});
    ClipShape shape{.pitch = 7};
    switch (GENERATE(0, 1, 2, 3, 4)) {
    case 1:
        shape.gainDb = -6;
        break;
    case 2:
        shape.fadeOut = Seconds{0.1};
        break;
    case 3:
        theme.automation = {laneOf("volumeDb", {{Beats{0}, 0}, {Beats{0.5}, -20}})};
        break;
    case 4:
        theme.children.emplace_back(synthTrack("bent", {noteAt(0, 0.5, 72)}, {eventAt(0.25, "E0 00 7F")}));
        break;
    default:
        break;
    }
    const std::vector clips{clipOf("theme", 0), clipOf("theme", 0.5, {.shape = shape}), clipOf("theme", 1),
                            clipOf("theme", 34)};
    const Project shared = songOf({muted(theme), holding("host", clips)});
    CHECK(Stage(shared).plan().expansion.copies.size() < 1 + clips.size());
    CHECK(largestDifference(rendered(shared, 144'000, {8000}).left,
                            rendered(withTrackForEachClip(theme, clips), 144'000, {8000}).left) < 1e-5);
}

TEST_CASE("A port's track in a clip keeps its port and an edit to the source is heard in the clip") {
    RecordingPorts ports;
    {
        const Track theme = muted(group("theme", {portTrack("keys", "piano", {noteAt(0, 1, 60, 2)})}));
        Stage stage(ports, songOf({theme, holding("host", {clipOf("theme", 0, {.shape = {.pitch = 7}})})}));
        stage.post(command::Play{});
        stage.run(1000);
        stage.change("keys", [](Track& track) { track = portTrack("keys", "piano", {noteAt(0, 1, 62, 2)}); });
        stage.run(1000);
        stage.change("host", [](Track& track) { track.mute = true; });
        stage.run(1000);
    }
    CHECK(ports.piano.messages() == std::vector<std::string>{"92 43 64", "82 43 40", "92 45 64", "82 45 40"});
}

TEST_CASE("A muted source does not bend the notes of its own clip on a port") {
    RecordingPorts ports;
    {
        const Track theme = muted(
            group("theme", {portTrack("keys", "piano", {noteAt(0, 1, 60)}, {eventAt(0.1, "E0 00 7F")})}));
        Stage stage(ports,
                    songOf({theme, holding("host", {clipOf("theme", 0, {.shape = {.speed = 0.25}})})}));
        stage.post(command::Play{});
        stage.run(framesInBeat / 4);
    }
    CHECK(ports.piano.messages() == std::vector<std::string>{"90 3C 64"});
}

TEST_CASE("A frozen track plays its files where they were rendered and costs one clip") {
    Tapes tapes;
    Track band = group("band", {synthTrack("tune", {noteAt(0, 1, 60)})}, {.speed = 2, .pitch = 3});
    band.effects = {processor("reverb")};
    band.volumeDb = -20;
    band.frozen =
        Freeze{Seconds{0.01}, tapes.constant(1, 100).file, {{"hall", tapes.constant(0.5f, 200).file}}};
    const Project song = songOf({busTrack("hall"), band});

    const Samples audio = rendered(song, 1000).left;
    CHECK(firstSound(audio) == 480);
    CHECK(audio[500] == Approx(0.6));
    CHECK(audio[600] == 0.5f);
    const Stage stage(song);
    CHECK(stage.plan().synths.empty());
    CHECK(stage.plan().effectsById.empty());

    const Stage lost(withTrack(song, "band", [](Track& track) { track.frozen->file = "/nowhere.wav"; }));
    CHECK(lost.plan().synths.size() == 1);
    CHECK_THAT(lost.plan().warnings.at(0), Catch::Contains("unfrozen"));
}

} // namespace stretto::test
