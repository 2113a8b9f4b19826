#include "Model/ClipEdits.h"
#include "Model/Sequences/PartChannel.h"
#include "Model/Sequences/PartSound.h"
#include "Support/Songs.h"

#include <catch2/catch.hpp>

namespace stretto {
namespace {

using namespace test;
using PartEvents = std::vector<SequenceEvent>;

constexpr std::string_view gmResetHex = "F0 7E 7F 09 01 F7";

Project deviceSong(std::vector<Track> tracks) {
    for (Track& track : tracks) {
        track.device = "synth";
        std::get<MidiClip>(track.clips[0].content).length = Beats{16};
    }
    return songOf(tracks);
}

const MidiSequence& partIn(const Outcome& outcome, const TrackId& track) {
    return *findClip(outcome.project, {track})->midi()->sequence;
}

} // namespace

TEST_CASE("A part's sound is what its device has chosen by its first note") {
    const Project song = deviceSong({midiTrack("set-up", {}, {eventAt(1, "C2 28"), eventAt(5, "C2 30")}),
                                     midiTrack("violin", {noteAt(4, 1, 60, 2)}, {eventAt(0, "C2 01")}),
                                     midiTrack("drums", {noteAt(0, 1, 36, 9)})});
    CHECK(partSound(song, "violin").channel == 2);
    CHECK(partSound(song, "violin").program == 0x28);
    CHECK(partSound(song, "drums").isDrums());
    CHECK_FALSE(partSound(song, "drums").program);
}

TEST_CASE("Choosing an instrument replaces the part's programs wherever they are") {
    Project song = deviceSong(
        {midiTrack("set-up", {}, {eventAt(1, "B2 00 08"), eventAt(1, "C2 28"), eventAt(1, "C3 28")}),
         midiTrack("violin", {noteAt(4, 1, 60, 2)}, {eventAt(6, "C2 29")})});
    song = withTrackAdded(song, midiTrack("apart", {noteAt(0, 1, 60, 2)}, {eventAt(0, "C2 05")}));
    const Outcome flute = withPartSound(song, "violin", 0x49, false);
    CHECK(flute.losses.empty());
    CHECK(partIn(flute, "set-up").events ==
          PartEvents{eventAt(1, "B2 00 00"), eventAt(1, "C2 49"), eventAt(1, "C3 28")});
    CHECK(partIn(flute, "violin").events == PartEvents{eventAt(0, "C2 49"), eventAt(6, "C2 49")});
    CHECK(partIn(flute, "apart").events == PartEvents{eventAt(0, "C2 05")});
    CHECK(withPartSound(flute.project, "violin", 0x49, false).project == flute.project);
}

TEST_CASE("A chosen instrument outlasts a reset in another track") {
    const Project song = deviceSong(
        {midiTrack("part", {noteAt(4, 1, 60)}), midiTrack("set-up", {}, {eventAt(2, gmResetHex)})});
    CHECK(partIn(withPartSound(song, "part", 0x13, false), "set-up").events ==
          PartEvents{eventAt(2, gmResetHex), eventAt(2, "C0 13")});
}

TEST_CASE("A track that shares the part's channel is named before its sound changes") {
    const Project song =
        deviceSong({midiTrack("left", {noteAt(0, 1, 40)}), midiTrack("right", {noteAt(0, 1, 70)})});
    CHECK(withPartSound(song, "left", 32, false).losses ==
          Warnings{R"("right" plays on the same channel, so its sound changes too)"});
}

TEST_CASE("A part takes its controllers to a new channel and leaves them for those who stay") {
    const Project song = deviceSong({midiTrack("left", {noteAt(0, 1, 40)}, {eventAt(0, "A0 28 10")}),
                                     midiTrack("right", {noteAt(0, 1, 70)}, {eventAt(0, "B0 07 50")})});
    const Outcome left = withPartChannel(song, "left", 4);
    CHECK(left.losses.empty());
    CHECK(partIn(left, "left") == MidiSequence{{noteAt(0, 1, 40, 4)}, {eventAt(0, "A4 28 10")}});
    CHECK(partIn(left, "right").events == PartEvents{eventAt(0, "B0 07 50"), eventAt(0, "B4 07 50")});
    CHECK(withPartChannel(left.project, "right", 4).losses.size() == 1);
}

TEST_CASE("A part goes to channel 10 for a kit and to a free channel for an instrument") {
    const Project song =
        deviceSong({midiTrack("piano", {noteAt(0, 1, 60)}), midiTrack("part", {noteAt(0, 1, 38, 5)})});
    const Outcome kit = withPartSound(song, "part", 32, true);
    CHECK(partIn(kit, "part") == MidiSequence{{noteAt(0, 1, 38, 9)}, {eventAt(0, "C9 20")}});
    CHECK(partIn(withPartSound(kit.project, "part", 11, false), "part") ==
          MidiSequence{{noteAt(0, 1, 38, 1)}, {eventAt(0, "C1 0B")}});
}

TEST_CASE("Only a part that is named after its instrument takes the name of the next") {
    std::vector tracks{midiTrack("part", {noteAt(0, 1, 60)}, {eventAt(0, "C0 28")}),
                       midiTrack("mate", {noteAt(0, 1, 64)}), midiTrack("lead", {noteAt(0, 1, 67)})};
    tracks[0].name = tracks[1].name = "Violin";
    tracks[2].name = "Solo Violin";
    const auto namesAfter = [song = deviceSong(tracks)](int program, bool isDrums) {
        const Project changed = withPartSound(song, "part", program, isDrums).project;
        std::vector<std::string> names;
        names.reserve(changed.tracks().size());
        for (const Shared<Track>& track : changed.tracks())
            names.push_back(track->name);
        return names;
    };
    CHECK(namesAfter(0x49, false) == std::vector<std::string>{"Flute", "Flute", "Solo Violin"});
    CHECK(namesAfter(0, true) == std::vector<std::string>{"Drums", "Violin", "Solo Violin"});
}

TEST_CASE("An empty track keeps its channel without sending anything") {
    const Outcome moved = withPartChannel(songOf({{.id = "part", .type = TrackType::midi}}), "part", 6);
    CHECK(partSound(moved.project, "part").channel == 6);
    CHECK(partIn(moved, "part").events.empty());
    CHECK(partIn(withPartSound(moved.project, "part", 1, false), "part").events ==
          PartEvents{eventAt(0, "C6 01")});
}

} // namespace stretto
