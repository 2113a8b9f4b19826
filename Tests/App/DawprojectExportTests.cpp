#include "Core/Base64.h"
#include "Exchange.h"
#include "Model/Sequences/DeviceTracks.h"
#include "Model/TrackTree.h"
#include "RandomSongs.h"
#include "Support/Process.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// Automation is redrawn to within 0.02 dB, or a thousandth of its span.
constexpr double redrawingError = 0.005;
constexpr double roundingError = 1e-5;

/// Small songs, each of which uses something that the format has, or lacks.
struct ExchangedSongs {
    static Project slow(const std::vector<Track>& tracks) {
        Project song = songOf(tracks);
        song.sampleRate = lowRate;
        return song;
    }

    /// Returns the export's warnings.
    static std::string soundsTheSame(const Project& song, double tolerance, double seconds = 2) {
        const Exchange exchange(song);
        const Stereo before = mixOf(song, seconds);
        REQUIRE(peak(before.left) > 0.01);
        CHECK(mismatch(before, mixOf(exchange.back.project, seconds)) < tolerance);
        CHECK(exchange.back.warnings.empty());
        return exchange.said;
    }

    AudioClip recording(ClipShape shape = {}) const { return {.file = noiseFile, .shape = shape}; }

    Project mixed() const {
        Track lead = synthTrack("lead", {noteAt(0, 1, 60), noteAt(1, 2, 67, 3, 31)},
                                {eventAt(0, "B3 65 00"), eventAt(0, "B3 64 00"), eventAt(0, "B3 06 0C"),
                                 eventAt(0, "B3 65 7F"), eventAt(0.5, "B0 07 30"), eventAt(1.5, "E3 11 63")});
        lead.pan = -0.3;
        lead.sends = {{"hall", -5}, {"hall", -9, true}};
        lead.effects = {processor("eq", {{"lowDb", 4.0}, {"midDb", -5.0}, {"midQ", 2.0}}),
                        processor("filter", {{"mode", "highpass"}, {"cutoffHz", 300.0}})};
        Track take = audioTrack("take", recording({-4, Seconds{0.1}, Seconds{0.2}}), 0.75);
        take.effects = {processor("compressor", {{"ratio", 3.0}, {"kneeDb", 20.0}, {"makeupDb", 2.0}}),
                        processor("limiter", {{"ceilingDb", -20.0}}), processor("gain", {{"gainDb", -30.0}})};
        take.effects.back().bypass = true;
        Track silent = synthTrack("silent", {noteAt(0, 4, 50)});
        silent.mute = true;
        Track band = group("band", {lead, group("inner", {take, silent})});
        band.volumeDb = -2.5;
        Project song = slow({band, busTrack("hall", {processor("reverb"), processor("delay")})});
        song.tempo = TempoMap({{Beats{0}, 140}, {Beats{1.25}, 95}});
        song.meter = MeterMap({{Beats{0}, 3, 4}, {Beats{3}, 7, 8}});
        song.markers = {{Beats{2}, "Middle"}};
        return withTrack(song, masterId, [](Track& master) { master.volumeDb = 1; });
    }

    Project stretched() const {
        AudioClip tied = recording();
        tied.bpm = 100;
        Project song =
            slow({audioTrack("tied", tied, 0.5), audioTrack("slow", recording({.speed = 0.8}), 0.25),
                  audioTrack("high", recording({.gainDb = -3, .speed = 1.5, .pitch = 2}), 2)});
        song.tempo = TempoMap({{Beats{1}, 90}});
        return song;
    }

    static Project withPlugins() {
        const auto plugin = [](const char* format, const char* id, std::string_view state) {
            ProcessorSettings settings = processor("plugin", {{"3000000000", 0.25}}, format);
            settings.plugin = {format, id, toBase64(asBytes(state)), "Named"};
            return settings;
        };
        Track track = midiTrack("keys", {noteAt(0, 1, 60)});
        track.instrument = plugin("CLAP", "a.b", "clap state");
        track.effects = {plugin("VST3", "0123ABCD000011112222333344445555", "preset"),
                         plugin("LV2", "urn:a:b", "turtle"), plugin("VST2", "99", "CcnK")};
        track.effects[0].bypass = true;
        track.effects[1].plugin->disabled = track.effects[2].plugin->disabled = true;
        track.automation = {laneOf("VST3.12", {{Beats{0}, 0.1}, {Beats{2}, 0.9, Curve::hold}})};
        return songOf({track});
    }

    TemporaryFolder folder;
    Path noiseFile = writeWav(folder / "noise.wav", noise(0.3f, 4000), lowRate);
};

} // namespace

TEST_CASE_METHOD(ExchangedSongs, "A mix comes back from a DAWproject as it was") {
    const Project song = mixed();
    CHECK_THAT(soundsTheSame(song, roundingError),
               Catch::Contains("only Stretto plays its reverb") && !Catch::Contains("compressor"));
    const Project back = Exchange(song).back.project;
    CHECK(back.tempo == song.tempo);
    CHECK(back.meter == song.meter);
    CHECK(back.markers == song.markers);
    CHECK(back.tracks().at(0)->children.at(1)->children.at(1)->name == "silent");
    soundsTheSame(withTrack(song, "take", [](Track& take) { take.solo = true; }), roundingError);
}

TEST_CASE_METHOD(ExchangedSongs, "An export holds its values in the format's units") {
    const Exchange exchange(mixed());
    const std::string xml = exchange.entry("project.xml");
    // A pan of -0.3, -2.5 dB, a ratio of 3, and a velocity of 31.
    for (const char* value : {R"(unit="normalized" value="0.35")", R"(unit="linear" value="0.74989)",
                              R"(unit="percent" value="66.666)", R"(channel="3" key="67" vel="0.244094")"})
        CHECK_THAT(xml, Catch::Contains(value));
    CHECK(exchange.entry("audio/noise.wav") == readText(noiseFile));
}

TEST_CASE_METHOD(ExchangedSongs, "Automation of every curve keeps its path through a DAWproject") {
    const Curve curve = GENERATE(Curve::linear, Curve::exponential, Curve::scurve, Curve::hold);
    Track track = synthTrack("lead", {noteAt(0, 4, 69)});
    track.effects = {processor("eq", {{"midHz", 440.0}}, "tone")};
    track.automation = {
        laneOf(AutomationLane::volume, {{Beats{-1}, -144, curve}, {Beats{1}, 3, curve}, {Beats{4}, -20}}),
        laneOf(AutomationLane::pan, {{Beats{0}, -1, curve}, {Beats{3}, 0.5}}),
        laneOf("tone.midDb", {{Beats{1}, 0, curve}, {Beats{2}, -6}})};
    soundsTheSame(slow({group("late", {track}, {Beats{0.25}, 1.25})}), redrawingError);
}

TEST_CASE_METHOD(ExchangedSongs, "Stretched audio stays a recording with warps") {
    CHECK(soundsTheSame(stretched(), roundingError).empty());
    const Project back = Exchange(stretched()).back.project;
    CHECK(back.tracks().at(0)->clips.at(0).audio()->bpm == 100);
    CHECK(back.tracks().at(1)->clips.at(0).audio()->shape.speed == 0.8);
}

TEST_CASE_METHOD(ExchangedSongs, "Audio that the format cannot describe is rendered") {
    AudioClip backwards = recording({.speed = 0.9});
    backwards.reversed = true;
    const Project song =
        slow({audioTrack("backwards", backwards, 1),
              audioTrack("early", recording({.fadeIn = Seconds{0.4}}), -0.5),
              group("fast", {audioTrack("faster", recording({.speed = 8}), 8)}, {.speed = 4})});
    CHECK_THAT(soundsTheSame(song, roundingError), Catch::Contains("reversed clips are rendered") &&
                                                       Catch::Contains("within a fade") &&
                                                       Catch::Contains("extreme"));
}

TEST_CASE_METHOD(ExchangedSongs, "Metatrack clips become groups that sound the same") {
    Track tune = synthTrack("tune", {noteAt(0, 1, 60), noteAt(1, 1, 64), noteAt(0.5, 1, 40, drumChannel)});
    tune.sends = {{"hall", -3}};
    Track theme = group("theme", {tune, audioTrack("hiss", recording(), 1)}, {Beats{0.25}, 1, 2});
    theme.mute = true;
    const ClipShape shape = GENERATE(ClipShape{.gainDb = -6, .speed = 2, .pitch = 7},
                                     ClipShape{.fadeIn = Seconds{0.5}, .fadeOut = Seconds{0.3}, .pitch = -2});
    Track entries = audioTrack("entries", recording());
    entries.clips.push_back({Beats{0.5}, MetatrackClip{"theme", Beats{0.5}, Beats{3}, shape, Beats{1.25}}});
    entries.pan = 0.4;
    CHECK_THAT(soundsTheSame(slow({theme, entries, busTrack("hall", {processor("delay")})}), redrawingError),
               Catch::Contains("metatrack clips became groups") &&
                   Catch::Contains("speed, pitch and offset"));
}

TEST_CASE_METHOD(ExchangedSongs, "A later entry of a theme starts from its own controllers and automation") {
    Track tune = synthTrack("tune", {noteAt(0, 1, 60)}, {eventAt(0.5, "B0 07 20")});
    tune.automation = {laneOf(AutomationLane::pan, {{Beats{0.25}, -0.5}, {Beats{1}, 1}})};
    const Track entries{.id = "entries",
                        .clips = {{Beats{1}, MetatrackClip{"theme"}}, {Beats{33}, MetatrackClip{"theme"}}}};
    soundsTheSame(slow({group("theme", {tune}), entries}), redrawingError, 17.5);
}

TEST_CASE_METHOD(ExchangedSongs,
                 "A long theme that repeats at once keeps the controllers that it began with") {
    Track tune = synthTrack("tune", {noteAt(0, 24, 60)});
    tune.clips.push_back(midiTrack("", {}, {eventAt(0, "B0 07 20")}).clips[0]);
    const Track entries{.id = "entries",
                        .clips = {{Beats{0}, MetatrackClip{"theme"}}, {Beats{24}, MetatrackClip{"theme"}}}};
    soundsTheSame(slow({group("theme", {tune}), entries}), roundingError, 12.5);
}

TEST_CASE_METHOD(ExchangedSongs, "A short piece of a clip goes out without the notes of the rest") {
    Track tune = synthTrack("tune", {noteAt(0, 1, 60), noteAt(7, 1, 62)});
    std::get<MidiClip>(tune.clips[0].content).length = Beats{2};
    CHECK(Exchange(slow({tune})).back.project.tracks().at(0)->clips.at(0).midi()->sequence->notes.size() ==
          1);
}

TEST_CASE_METHOD(ExchangedSongs, "Audio clips that overlap go out with a warning") {
    Track take = audioTrack("take", recording());
    const double framesShared = GENERATE(0.4, 1000.0);
    take.clips.push_back({Beats{(4000 - framesShared) * 2 / lowRate}, recording()});
    CHECK((soundsTheSame(slow({take}), roundingError).find("overlap") != std::string::npos) ==
          (framesShared > 1));
}

TEST_CASE_METHOD(ExchangedSongs, "Overlapping clips and a device's controllers go out as one clip") {
    Track lead = synthTrack("lead", {noteAt(0, 3, 60)}, {eventAt(0, "B0 40 7F")});
    lead.clips.push_back(midiTrack("", {noteAt(1, 2.5, 67)}).clips[0]);
    Track bass = synthTrack("bass", {noteAt(0, 4, 40, 1)});
    Track conductor = synthTrack("conductor", {}, {eventAt(1, "B1 07 28"), eventAt(2, "F0 7D 01 F7")});
    bass.device = conductor.device = "rack";
    const Project song = slow({lead, bass, conductor});
    CHECK_THAT(soundsTheSame(song, roundingError), Catch::Contains("overlap") &&
                                                       Catch::Contains("other tracks") &&
                                                       Catch::Contains("system exclusive"));
    CHECK(Exchange(song).back.project.tracks().at(0)->clips.size() == 1);
}

TEST_CASE_METHOD(ExchangedSongs, "A part is spared transposing only where it is played as drums") {
    Track part = synthTrack("part", {noteAt(1, 1, 60, 1)});
    Track setup = synthTrack("setup", {}, {eventAt(0, "F0 41 10 42 12 40 12 15 01 18 F7")});
    part.device = setup.device = "rack";
    const Track entry{.id = "entry", .clips = {{Beats{2}, MetatrackClip{"theme"}}}};
    const Project back = Exchange(slow({group("theme", {part}, {.pitch = 5}), setup, entry})).back.project;
    const auto keyIn = [](const Track& theme) {
        return theme.children.at(0)->clips.at(0).midi()->sequence->notes.at(0).pitch;
    };
    CHECK(keyIn(*back.tracks().at(0)) == 60);
    CHECK(keyIn(*back.tracks().at(2)->children.at(0)) == 65);
}

TEST_CASE("Random songs sound the same after a DAWproject") {
    RandomSongs songs;
    const unsigned seed = GENERATE(range(1U, 8U));
    CAPTURE(seed);
    // The format has no sysex, which here makes drums of some channels.
    const Project song = withTracksWhere(
        songs.song(seed), [](const Track& track) { return track.type == TrackType::midi; },
        [](Track& track) {
            for (Clip& clip : track.clips)
                editClipEvents(clip, [](SequenceEvents& events) {
                    std::erase_if(events,
                                  [](const SequenceEvent& event) { return event.message->isSysex(); });
                });
        });
    CHECK(mismatch(mixOf(song), mixOf(Exchange(song).back.project)) < 2 * redrawingError);
}

TEST_CASE_METHOD(ExchangedSongs, "Plug-ins of every format keep their states through a DAWproject") {
    using namespace std::string_literals;
    const Project song = withPlugins();
    const Exchange exchange(song);
    const Track& back = *exchange.back.project.tracks().at(0);
    const std::vector before = processorsOf(*song.tracks()[0]);
    const std::vector after = processorsOf(back);
    REQUIRE(after.size() == before.size());
    for (std::size_t index = 0; index < before.size(); ++index) {
        CHECK(after[index]->plugin == before[index]->plugin);
        CHECK(after[index]->params == before[index]->params);
        CHECK(after[index]->bypass == before[index]->bypass);
    }
    CHECK(back.automation ==
          std::vector{laneOf(back.effects[0].id + ".12", *song.tracks()[0]->automation[0].points)});

    const std::string xml = exchange.entry("project.xml");
    CHECK_THAT(xml, Catch::Contains(R"(deviceID="0123ABCD-0000-1111-2222-333344445555")") &&
                        Catch::Contains(R"(parameterID="-1294967296")"));
    const std::size_t path = xml.find("plugins/");
    CHECK(exchange.entry(xml.substr(path, xml.find('"', path) - path)) == "clap\0\0\0\3a.bclap state"s);
}

TEST_CASE_METHOD(ExchangedSongs, "Names stay text in a DAWproject") {
    Track track = audioTrack("take", recording());
    track.name = "<a href=\"x\">&amp;\n\t'音' ]]>";
    Project song = slow({track});
    song.name = "Bell \a \xFF";
    const Project back = Exchange(song).back.project;
    CHECK(back.tracks().at(0)->name == track.name);
    CHECK(back.name == "Bell ␇ ÿ");
}

TEST_CASE_METHOD(ExchangedSongs, "Exports are valid by the format's schemas") {
    const std::optional<Path> schemas = corpus("../dawproject");
    if (!schemas)
        return;
    RandomSongs random;
    Project awkward = slow({audioTrack("lost", {.file = folder / "lost\x01.wav"})});
    awkward.name = "\x1B\xEF\xBF\xBF<";
    for (const Project& song : {mixed(), stretched(), withPlugins(), random.song(3), awkward, Project{}}) {
        const Exchange exchange(song);
        for (const auto& [entry, schema] :
             {std::pair{"project.xml", "Project.xsd"}, {"metadata.xml", "MetaData.xsd"}}) {
            const Outcome outcome = Process({"xmllint", "--noout", "--schema", *schemas / schema,
                                             folder.write(entry, exchange.entry(entry))})
                                        .wait();
            INFO(outcome.err);
            CHECK(outcome.status == 0);
        }
    }
}

TEST_CASE_METHOD(ExchangedSongs, "A cancelled DAWproject export harms nothing") {
    AudioClip backwards = recording();
    backwards.reversed = true;
    const Path file = folder.write("Song.dawproject", "older");
    const double cancelledAt = GENERATE(0.0, 0.6, 0.85);
    CHECK_FALSE(saveDawproject(slow({audioTrack("take", backwards)}), file, "1",
                               [&](double done) { return done < cancelledAt; }));
    CHECK(readText(file) == "older");
    CHECK(folder.names() == std::vector<std::string>{"Song.dawproject", "noise.wav"});
    CHECK(std::filesystem::is_empty(dataFolder() / "scratch"));
}

} // namespace stretto::test
