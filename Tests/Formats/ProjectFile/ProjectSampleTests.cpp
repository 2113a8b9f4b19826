#include "ProjectText.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

std::string versionOneSample() {
    return readText(sourceFile("Tests/Samples/version-1.stretto"));
}

} // namespace

TEST_CASE("The version 1 sample gives the project's own settings") {
    const ProjectText sample(versionOneSample());
    const Project& project = sample.project;
    CHECK(sample.warnings.empty());
    CHECK(project.name == R"(Étude in "every" key)");
    CHECK(project.created == "2026-01-02T03:04:05Z");
    CHECK(project.modified == "2026-06-07T08:09:10Z");
    CHECK(project.sampleRate == 44'100);
    CHECK(*project.tempo == TempoMap({{Beats{0}, 96}, {Beats{8}, 72.5}}));
    CHECK(*project.meter == MeterMap({{Beats{0}, 3, 4}, {Beats{6}, 7, 8}}));
    CHECK(project.loop == Region{{Beats{3}, Beats{9.5}}, true});
    CHECK(project.unknown == UnknownKeys{{"credits", R"({"music":"trad.","year":1700})"}});

    const Track& master = *project.master;
    CHECK(master.mute);
    CHECK(master.volumeDb == -1.5);
    CHECK(master.pan == 0.125);
    CHECK(master.effects.at(0) ==
          ProcessorSettings{.id = "trim", .type = "gain", .params = {{"gainDb", -2.0}}});
    CHECK(*master.automation.at(0).points ==
          std::vector<AutomationPoint>{{Beats{12}, -2}, {Beats{16}, -144}});
}

TEST_CASE("The version 1 sample gives a metatrack and a clip of it") {
    const ProjectText sample(versionOneSample());
    const Track& theme = sample.track(0);
    CHECK(theme.type == TrackType::metatrack);
    CHECK(theme.name == "Theme");
    CHECK(theme.colour == "#e0a030");
    CHECK(theme.transform == Transform{Beats{0.25}, 1.5, -2});
    CHECK(theme.collapsed);
    CHECK(theme.solo);
    CHECK(theme.frozen == Freeze{Seconds{0.5},
                                 "/music/song/Frozen/Theme 1.wav",
                                 {{"hall", "/music/song/Frozen/Theme 2.wav"}},
                                 {{"by", R"("me")"}}});

    const MetatrackClip placement{
        "theme", Beats{1}, Beats{6}, {-3, Seconds{0.1}, Seconds{0.2}, 0.5, 7}, Beats{1.5}};
    CHECK(sample.track(1) == Track{.id = "answer", .mute = true, .clips = {{Beats{4}, placement}}});
}

TEST_CASE("The version 1 sample gives its MIDI tracks") {
    const ProjectText sample(versionOneSample());
    const Track& lead = *sample.track(0).children.at(0);
    CHECK(lead.instrument == ProcessorSettings{.id = "voice",
                                               .type = "synth",
                                               .params = {{"sustain", 0.4}, {"waveform", "saw"}}});

    const Bytes reset{0xF0, 0x7E, 0x7F, 0x09, 0x01, 0xF7};
    const MidiSequence sequence{
        .notes = {{Beats{0.5}, Beats{1}, 60, 96, 0, 64}, {Beats{1.5}, Beats{1.0 / 3}, 67, 127, 15, 20}},
        .events = {{Beats{0.5}, MidiMessage(MidiView::controller(0, cc::volume, 100))},
                   {Beats{2}, MidiMessage(MidiView(reset))}},
        .lyrics = {{Beats{0.5}, "さ"}, {Beats{1.5}, "ra\n"}},
        .metaEvents = {{Beats{0}, 6, "Verse"}, {Beats{0}, 0x59, "\xFE\x01"}}};
    CHECK(lead.clips.at(0) == Clip{Beats{1}, MidiClip{Beats{4}, Beats{0.5}, sequence, std::string("1 5")}});

    CHECK(sample.track(2).instrument->file == "/usr/share/sounds/sf2/TimGM6mb.sf2");
    CHECK(sample.track(3) ==
          Track{.id = "rack", .type = TrackType::midi, .port = "Sound Canvas", .device = "song.mid A"});
}

TEST_CASE("The version 1 sample gives its audio track and bus") {
    const ProjectText sample(versionOneSample());
    const Track& cello = *sample.track(0).children.at(1);
    CHECK(cello.volumeDb == -6);
    CHECK(cello.pan == -0.2);
    CHECK(cello.sends == std::vector<Send>{{"hall", -12, true}});
    CHECK(cello.effects.at(0) ==
          ProcessorSettings{.id = "tape",
                            .type = "plugin",
                            .bypass = true,
                            .params = {{"Drive", 0.3}},
                            .plugin = PluginSettings{"LV2", "urn:example:tape", std::string("AAEC")}});

    const std::vector<AutomationPoint> swell{{Beats{0}, -60, Curve::linear},
                                             {Beats{1}, -12, Curve::exponential},
                                             {Beats{2}, -9, Curve::scurve},
                                             {Beats{3}, -6, Curve::hold}};
    const std::vector<AutomationPoint> hardRight{{Beats{0}, 1}};
    CHECK(cello.automation == std::vector<AutomationLane>{{"volumeDb", swell}, {"pan", hardRight}});

    const AudioClip take{"/music/song/audio/cello.flac",
                         Seconds{0.5},
                         Seconds{2},
                         true,
                         {3, Seconds{0.01}, Seconds{0.25}, 2, 0.5},
                         88};
    CHECK(cello.clips.at(0) == Clip{Beats{2}, take});
    CHECK(sample.track(4) == Track{.id = "hall", .type = TrackType::bus});
}

TEST_CASE("Saving the version 1 sample changes no byte of it") {
    CHECK(ProjectText(versionOneSample()).saved() == versionOneSample());
}

} // namespace stretto::test
