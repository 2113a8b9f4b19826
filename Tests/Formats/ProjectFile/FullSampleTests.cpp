#include "ProjectText.h"
#include "Support/Sequences.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>

#include <regex>

namespace stretto::test {
namespace {

std::string fullSample() {
    return readText(sourceFile("Tests/Samples/version-1-full.stretto"));
}

Track fullSampleTheme() {
    const MidiSequence sequence{.notes = {{Beats{1}, Beats{0.5}, 62, 80, 1, 30}},
                                .events = {eventAt(1, "E1 00 50"), eventAt(2, "F0 7E 7F 09 01 F7")},
                                .lyrics = {{Beats{1}, "Lá "}},
                                .metaEvents = {{Beats{0}, 2, "Public domain"}, {Beats{0}, 0x59, {2, 0}}}};
    const Track tune{.id = "tune",
                     .type = TrackType::midi,
                     .sends = {{"hall", -9, true}},
                     .clips = {{Beats{2}, MidiClip{Beats{3}, Beats{1}, sequence, std::string("1 2 | 3\n")},
                                "Verse", true}},
                     .input = {.armed = true, .port = "Keystation"},
                     .instrument = ProcessorSettings{.id = "saw",
                                                     .type = "synth",
                                                     .params = {{"sustain", 0.25}, {"waveform", "saw"}}},
                     .device = "theme.mid A"};
    return {.id = "theme",
            .type = TrackType::metatrack,
            .name = "Theme",
            .colour = "#6fb0f2",
            .children = {tune},
            .transform = {Beats{-1}, 0.75, 3},
            .collapsed = true,
            .midiFile = MidiOrigin{0, 96, 1},
            .frozen = Freeze{Seconds{1.5},
                             "/music/song/Everything audio/Theme.wav",
                             {{"hall", "/music/song/Everything audio/Theme send 1.wav"}}}};
}

Track fullSampleVoice() {
    const AudioClip take{"/music/takes/one.wav",
                         Seconds{0.25},
                         Seconds{4},
                         true,
                         {-2, Seconds{0.5}, Seconds{1}, 1.25, -0.5},
                         90};
    const MetatrackClip echo{"theme", Beats{2}, Beats{9}, {-6, Seconds{0.125}, Seconds{2}, 2, 12}, Beats{3}};
    return {.id = "voice",
            .volumeDb = 1.5,
            .pan = 0.25,
            .solo = true,
            .effects = {{.id = "tape",
                         .type = "plugin",
                         .params = {{"Drive", 0.5}, {"Mode", "Warm"}},
                         .plugin = PluginSettings{"VST3", "Tape.vst3", std::string("U3RhdGU=")}}},
            .automation = {{"tape.Drive", std::vector<AutomationPoint>{{Beats{4}, 0.75}}}},
            .clips = {{Beats{3}, take, "Take 1", true},
                      {Beats{3}, AudioClip{"/music/song/caf\xE9.wav"}},
                      {Beats{8}, echo, "Echo"}},
            .input = {.armed = true, .monitor = true, .channel = 2, .stereo = true}};
}

} // namespace

TEST_CASE("The full version 1 sample gives every value that it holds") {
    Track master = *Project{}.master;
    master.mute = true;
    master.volumeDb = -3;
    master.pan = -0.5;
    master.effects = {{.id = "last", .type = "gain", .bypass = true}};
    master.automation = {{"volumeDb", std::vector<AutomationPoint>{{Beats{0}, -3, Curve::hold},
                                                                   {Beats{8}, -6, Curve::scurve},
                                                                   {Beats{12}, -9, Curve::exponential},
                                                                   {Beats{16}, -144}}}};
    master.children = {
        fullSampleTheme(), fullSampleVoice(),
        Track{.id = "piano",
              .type = TrackType::midi,
              .instrument =
                  ProcessorSettings{.id = "grand", .type = "soundfont", .file = "/fonts/Grand.sf2"}},
        Track{.id = "rack", .type = TrackType::midi, .mute = true, .port = "Sound Canvas"},
        Track{.id = "hall", .type = TrackType::bus}};
    const Project expected{.name = "Everything",
                           .sampleRate = 96'000,
                           .tempo = TempoMap({{Beats{0}, 84}, {Beats{16}, 126.5}}),
                           .meter = MeterMap({{Beats{0}, 6, 8}}),
                           .loop = {{Beats{0}, Beats{12}}, true},
                           .punch = {{Beats{3}, Beats{6}}, true},
                           .markers = {{Beats{0}, "Intro"}, {Beats{12}, "Refrão", {{"colour", R"("red")"}}}},
                           .master = master,
                           .created = "2026-02-03T04:05:06Z",
                           .modified = "2026-07-08T09:10:11Z",
                           .unknown = {{"comment", R"(["kept","as it is"])"}}};

    const ProjectText sample(fullSample());
    CHECK(sample.warnings.empty());
    CHECK(sample.project == expected);
    CHECK(writeProject(expected, songFolder) == fullSample());
}

TEST_CASE("The format's documentation names every key in the full sample") {
    const std::string manual = readText(sourceFile("docs/project-format.md"));
    const std::string sample =
        std::regex_replace(fullSample(), std::regex(R"("params": \{[^}]*|"hall":)"), "");
    const std::regex key(R"re("(\w+)":)re");
    for (std::sregex_iterator found(sample.begin(), sample.end(), key), end; found != end; ++found)
        CHECK_THAT(manual,
                   Catch::Contains('`' + found->str(1) + '`') || Catch::Contains('"' + found->str(1) + '"'));
}

} // namespace stretto::test
