#include "Formats/MidiFile/MidiFileSummary.h"
#include "Formats/MidiFile/SmallMidiFiles.h"
#include "Model/Validation.h"

#include <catch2/catch.hpp>

namespace stretto::test::smf {
namespace {

using Texts = std::vector<std::string>;

const std::string sixtyBpm = " 00FF5103 0F4240 ";

Texts eachTrack(const Project& project, std::string Track::* field) {
    Texts values;
    for (const Shared<Track>& each : tracksOf(project))
        values.push_back((*each).*field);
    return values;
}

Texts namesIn(const std::string& hex) {
    return eachTrack(imported(hex), &Track::name);
}

Note middleCAt(double start, double length, std::uint8_t velocity, std::uint8_t releaseVelocity = 64) {
    return {Beats{start}, Beats{length}, 60, velocity, 0, releaseVelocity};
}

} // namespace

TEST_CASE("A MIDI file becomes one metatrack of named tracks") {
    const Project project =
        imported(song(1, {textEvent(3, "Title") + "00FF5902FD01 8300FF060141",
                          textEvent(3, " Oboe\n") + middleC, "00C128 00913C40 30813C40"}));
    CHECK(project.name == "Song");
    REQUIRE(project.tracks().size() == 1);
    CHECK(project.tracks()[0]->type == TrackType::metatrack);
    CHECK(project.tracks()[0]->name == "Song");
    CHECK(eachTrack(project, &Track::name) == Texts{"Oboe", "Violin"});
    CHECK(eachTrack(project, &Track::device) == Texts{"Song", "Song"});
    CHECK(clipOf(project, 0).length == Beats{4});
    CHECK(clipOf(project, 1).length == Beats{0.5});
    CHECK(clipOf(project, 0).sequence->metaEvents ==
          std::vector<MetaEvent>{{Beats{0}, 3, "Title"}, {Beats{0}, 0x59, "\xFD\x01"}, {Beats{4}, 6, "A"}});
}

TEST_CASE("A file with all its notes in one track is split by channel") {
    const std::string events = textEvent(3, "Title") + "00F00201F7 00C249 00C505 00992440 00923C40" + middleC;
    for (const std::string& hex : {song(0, {events}), song(1, {sixtyBpm, events})}) {
        const Project project = imported(hex);
        CHECK(eachTrack(project, &Track::name) == Texts{"Acoustic Grand Piano", "Flute", "Drums"});
        CHECK(clipOf(project, 0).sequence->events.size() == 2);
        CHECK(clipOf(project, 1).sequence->notes.at(0).channel == 2);
    }
    CHECK(namesIn(song(1, {events, textEvent(3, "Other") + middleC})) == Texts{"Title", "Other"});
}

TEST_CASE("Tempo and meter come from every track of a MIDI file") {
    const std::string hex = song(1, {"60FF5804 06031808 8140903C40", "60FF5103 0F4240 60FF5103 03D090"});
    const Project project = imported(hex);
    CHECK(*project.tempo == TempoMap({{Beats{0}, 120}, {Beats{1}, 60}, {Beats{2}, 240}}));
    CHECK(*project.meter == MeterMap({{Beats{0}, 4, 4}, {Beats{1}, 6, 8}}));
    CHECK(summarise(read(hex)).lastNoteOn == Seconds{1.75});
}

TEST_CASE("Format 2 tracks play in turn and each starts at 120 bpm") {
    const std::string hex = song(2, {sixtyBpm + middleC, middleC + middleC});
    CHECK(summarise(read(hex)).lastNoteOn == Seconds{1.5});
    CHECK(summarise(read(hex)).duration == Seconds{2});
    const Project project = imported(hex);
    CHECK(tracksOf(project).at(1)->clips.at(0).start == Beats{1});
    CHECK(clipOf(project, 1).length == Beats{2});
    CHECK(clipOf(project, 1).sequence->notes == std::vector{middleCAt(0, 1, 64), middleCAt(1, 1, 64)});
}

TEST_CASE("SMPTE ticks are fractions of a second whatever the tempo") {
    const auto [division, seconds] = GENERATE(table<int, double>({{0xE728, 0.096}, {0xE304, 96 / 119.88}}));
    const std::string hex = song(0, {sixtyBpm + middleC}, division);
    CHECK(read(hex).warnings.empty());
    CHECK(summarise(read(hex)).duration.value == Approx(seconds));
    const Project project = imported(hex);
    CHECK(project.tempo->secondsAt(clipOf(project, 0).sequence->end()).value == Approx(seconds));
}

TEST_CASE("Each port in use is a device of its own") {
    const auto devices = [](const Texts& tracks) {
        return eachTrack(imported(song(1, tracks)), &Track::device);
    };
    CHECK(devices({"00FF210105", "00FF2101C8" + middleC, "00FF210107" + middleC}) ==
          Texts{"Song (port 2)", "Song"});
    CHECK(devices({middleC + "00FF210101" + middleC}) == Texts{"Song", "Song (port 2)"});
    CHECK(devices({middleC, "00C005 00FF210101" + middleC}) == Texts{"Song", "Song (port 2)"});
    CHECK(devices({"00F00201F7", "00FF210103" + middleC}) == Texts{"Song", "Song"});
}

TEST_CASE("A program in one track names the notes of another on the same port") {
    CHECK(namesIn(song(1, {middleC, "00FF210101" + middleC, "00C038 10C039"})) ==
          Texts{"Trumpet", "Acoustic Grand Piano", "Setup"});
}

TEST_CASE("A channel that sysex or a bank makes drums is imported as drums") {
    CHECK(namesIn(song(0, {"00F00A 411042124011150218F7" + middleC})) == Texts{"Drums"});
    CHECK(namesIn(song(0, {"00F008 43104C08000702F7" + middleC})) == Texts{"Drums"});
    CHECK(namesIn(song(0, {"00F005 7E7F0903F7 00B00078 00C000" + middleC})) == Texts{"Drums"});
    CHECK(namesIn(song(0, {"00F00A 41104212401015001BF7 00C913 00993C40"})) == Texts{"Church Organ"});
}

TEST_CASE("A release ends the oldest note and the track ends any that are left") {
    const Project project = imported(song(0, {"00803C40 00903C01 60903C02 60803C11 60903C00 "
                                              "00903C03 00803C40 00903C04 60FF0100"}));
    CHECK(clipOf(project, 0).sequence->notes ==
          std::vector{middleCAt(0, 2, 1, 0x11), middleCAt(1, 2, 2), middleCAt(3, 0, 3), middleCAt(3, 1, 4)});
}

TEST_CASE("A note left hanging in one track takes no release from the next") {
    const Project project = imported(song(1, {"00903C01 30FF0100", middleC}));
    CHECK(clipOf(project, 0).sequence->notes == std::vector{middleCAt(0, 0.5, 1)});
    CHECK(clipOf(project, 1).sequence->notes == std::vector{middleCAt(0, 1, 64)});
}

TEST_CASE("What lies on the end-of-track is inside the imported clip") {
    const Project project = imported(song(1, {"00C005", "60992440", middleC + "00B04000"}));
    CHECK(clipOf(project, 0).length > Beats{0});
    CHECK(clipOf(project, 1).length > Beats{1});
    CHECK(clipOf(project, 2).length > Beats{1});
    CHECK(clipOf(project, 2).length.value == Approx(1));
}

TEST_CASE("A silent MIDI file keeps its length") {
    CHECK(clipOf(imported(header(0, 1) + chunk("MTrk", "8300FF2F00")), 0).length == Beats{4});
}

TEST_CASE("Lyric events and karaoke text become lyrics") {
    const std::vector<Lyric> expected{{Beats{0}, "Row "}, {Beats{0.5}, "\nyour"}};
    const auto lyrics = [](const std::string& words) {
        return clipOf(imported(song(1, {words, middleC})), 0).sequence->lyrics;
    };
    const std::string karaoke = textEvent(1, "@TBoat") + textEvent(1, "Row ") + textEvent(1, "/your", 48);
    CHECK(lyrics(textEvent(1, "A remark") + textEvent(5, "Row ") + textEvent(5, "\nyour", 48)) == expected);
    CHECK(lyrics(textEvent(5, "Row\r")).at(0).text == "Row\r");
    CHECK(lyrics(karaoke + textEvent(1, "\\Gent")).at(2).text == "\n\nGent");
    CHECK(lyrics(karaoke) == expected);
    CHECK(lyrics(textEvent(5, "Boat") + karaoke) == expected);
}

TEST_CASE("Track names are read in the encoding of the whole file") {
    const auto names = [](const Texts& given) {
        Texts tracks;
        for (const std::string& name : given)
            tracks.push_back(textEvent(3, name));
        return summarise(read(song(1, tracks))).trackNames;
    };
    // The first is valid UTF-8 as well.
    CHECK(names({"\xC9\xBD", "\xB8\xD6\xC7\xD9"}) == Texts{"山", "钢琴"});
    CHECK(names({"Fl\xFBte", "Flûte", "B♭"}) == Texts{"Flûte", "Flûte", "B♭"});
    CHECK(names({std::string("Harp\0", 5), "  "}) == Texts{"Harp", ""});
}

TEST_CASE("More MIDI tracks than a project can hold are gathered by channel") {
    Texts tracks(9'999, middleC);
    CHECK(tracksOf(imported(song(1, tracks))).size() == 9'999);
    tracks.emplace_back("00992440");
    const Project project = imported(song(1, tracks));
    CHECK_NOTHROW(validate(project));
    CHECK(eachTrack(project, &Track::name) == Texts{"Acoustic Grand Piano", "Drums"});
    CHECK(clipOf(project, 0).sequence->notes == std::vector(9'999, middleCAt(0, 1, 64)));
}

} // namespace stretto::test::smf
