#include "EngineRig.h"
#include "Model/Sequences/PartSound.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

Track onDevice(Track track) {
    track.device = "song";
    return track;
}

/// General MIDI's ocarina is close to a sine.
SequenceEvent ocarina() {
    return eventAt(0, "C0 4F");
}

} // namespace

TEST_CASE("General MIDI plays in tune and on time at every rate") {
    const int rate = GENERATE(22'050, 44'100, 48'000, 88'200, 96'000, 192'000);
    const Samples audio =
        rendered(songOf({midiTrack("flute", {noteAt(0.5, 2, 69)}, {ocarina()})}), rate, {rate}).left;
    CHECK(frequencyOf(between(audio, rate / 2, rate), rate) == Approx(440).epsilon(0.005));
    CHECK(firstSound(audio) >= rate / 4);
    CHECK(firstSound(audio) <= rate / 4 + 256);
}

TEST_CASE("Omni Off or Mono On for channel 1 leaves the other channels playing") {
    const std::vector<Note> notes{noteAt(0.1, 1, 60), noteAt(0.1, 1, 69, 2)};
    const SequenceEvent mode = eventAt(0, GENERATE("B0 7C 00", "B0 7E 01"));
    CHECK(sameBits(rendered(songOf({midiTrack("band", notes, {mode})}), 10'000),
                   rendered(songOf({midiTrack("band", notes)}), 10'000)));
}

TEST_CASE("A program change reaches another track of its device even while muted") {
    Track setup = onDevice(midiTrack("setup", {noteAt(0, 1, 40)}, {ocarina()}));
    setup.mute = true;
    const Track notes = midiTrack("notes", {noteAt(0, 1, 69)});
    const Stereo together = rendered(songOf({midiTrack("both", {noteAt(0, 1, 69)}, {ocarina()})}), 10'000);
    CHECK(sameBits(rendered(songOf({setup, onDevice(notes)}), 10'000), together));
    CHECK_FALSE(sameBits(rendered(songOf({setup, notes}), 10'000), together));
}

TEST_CASE("A chosen instrument is heard whatever the device's other tracks had set") {
    const std::vector<Note> tune{noteAt(0.25, 1, 69)};
    Track setup = onDevice(midiTrack("setup", {}, {eventAt(0, "C0 28"), eventAt(0.125, "C0 30")}));
    std::get<MidiClip>(setup.clips[0].content).length = Beats{1};
    const Project song = songOf({onDevice(midiTrack("notes", tune)), setup});
    const Stereo wanted = rendered(songOf({midiTrack("both", tune, {ocarina()})}), 12'000);
    CHECK(sameBits(rendered(withPartSound(song, "notes", 0x4F, false).project, 12'000), wanted));
    CHECK_FALSE(sameBits(rendered(song, 12'000), wanted));
}

TEST_CASE("Tracks of a device keep their own faders and their own reverb even on one channel") {
    Track left = onDevice(midiTrack("left", {noteAt(0, 0.5, 60)}, {eventAt(0, "B0 5B 7F")}));
    Track right = onDevice(midiTrack("right", {noteAt(1, 0.5, 72, GENERATE(0, 1))}));
    left.pan = -1;
    right.pan = 1;
    const Stereo audio = rendered(songOf({left, right}), 2 * framesInBeat);
    CHECK(firstSound(audio.right) >= framesInBeat);
    CHECK(peak(audio.right) > 0.005);
    CHECK(largestDifference(audio.left, rendered(songOf({left}), 2 * framesInBeat).left) == 0);
}

TEST_CASE("A file with one channel to a track needs one synth or two for a full band") {
    const int channels = GENERATE(8, 9, midiChannels);
    std::vector<Track> tracks;
    tracks.reserve(midiChannels);
    for (int channel = 0; channel < channels; ++channel)
        tracks.push_back(onDevice(midiTrack("", {noteAt(0, 1, 60, channel)})));
    CHECK(Stage(songOf(tracks)).plan().synths.size() == (channels == 8 ? 1 : 2));
}

TEST_CASE("CC 91 adds a tail and CC 93 changes the sound") {
    const auto hit = [](std::string_view controller) {
        return rendered(
                   songOf({midiTrack("stick", {noteAt(0, 0.1, 37, drumChannel)}, {eventAt(0, controller)})}),
                   testRate)
            .left;
    };
    const Samples plain = hit("B9 5B 00");
    const auto tailOf = [](const Samples& audio) { return energy(between(audio, testRate / 2, testRate)); };
    CHECK(tailOf(hit("B9 5B 7F")) > 4 * tailOf(plain));
    CHECK(largestDifference(hit("B9 5D 7F"), plain) > 0.1 * peak(plain));
}

TEST_CASE("A sysex makes another channel drums") {
    const std::string sysex = GENERATE("F0 41 10 42 12 40 11 15 02 18 F7", "F0 43 10 4C 08 00 07 02 F7");
    CHECK(sameBits(rendered(songOf({midiTrack("one", {noteAt(0, 1, 38)}, {eventAt(0, sysex)})}), 5000),
                   rendered(songOf({midiTrack("ten", {noteAt(0, 1, 38, drumChannel)})}), 5000)));
}

TEST_CASE("Banks choose drums as GM2 and careless XG files mean them to") {
    const auto [reset, channel, bank] =
        GENERATE(std::tuple{"F0 7E 7F 09 03 F7", 10, 120}, std::tuple{"F0 43 10 4C 00 00 7E 00 F7", 9, 0});
    const std::vector events{eventAt(0, reset), eventAt(0, fmt::format("B{:X} 00 {:02X}", channel, bank)),
                             eventAt(0, fmt::format("B{:X} 20 00", channel)),
                             eventAt(0, fmt::format("C{:X} 00", channel))};
    CHECK(sameBits(
        rendered(songOf({midiTrack("chosen", {noteAt(0, 1, 38, channel)}, events)}), 5000),
        rendered(songOf({midiTrack("ten", {noteAt(0, 1, 38, drumChannel)}, {eventAt(0, reset)})}), 5000)));
}

TEST_CASE("A reset is obeyed whatever its device number and its checksum") {
    const std::string reset = GENERATE("F0 7E 00 09 01 F7", "F0 41 7E 42 12 40 00 7F 00 00 F7");
    const std::vector notes{noteAt(0.1, 1, 60)};
    CHECK(sameBits(
        rendered(songOf({midiTrack("reset", notes, {eventAt(0, "B0 07 05"), eventAt(0.05, reset)})}), 5000),
        rendered(songOf({midiTrack("fresh", notes)}), 5000)));
}

TEST_CASE("A reset fades the voices that it ends") {
    const Track flute = midiTrack("flute", {noteAt(0, 2, 48)},
                                  {ocarina(), eventAt(GENERATE(0.5, 0.503), "F0 7E 7F 09 01 F7")});
    const Samples audio = rendered(songOf({flute}), framesInBeat).left;
    CHECK(peak(between(audio, 13'000, 14'000)) < 0.3 * peak(between(audio, 11'000, 12'000)));
    CHECK(largestClick(between(audio, 11'000, 14'000)) < 0.02 * peak(audio));
}

TEST_CASE("Tuning messages that would make FluidSynth allocate are held back") {
    const Track plain = midiTrack("plain", {noteAt(0, 1, 60)});
    const Track tuned =
        midiTrack("tuned", {noteAt(0, 1, 60)},
                  {eventAt(0, "F0 7E 7F 08 08 03 7F 7F 40 40 40 40 40 40 40 40 40 40 40 40 F7"),
                   eventAt(0, "B0 65 00"), eventAt(0, "B0 64 03"), eventAt(0, "B0 06 01")});
    CHECK(sameBits(rendered(songOf({tuned}), 2000), rendered(songOf({plain}), 2000)));
}

TEST_CASE("A sound font that cannot be loaded is named with the cause") {
    const TemporaryFolder folder;
    Track track = midiTrack("piano", {noteAt(0, 1, 60)});
    track.instrument = processor("soundfont");
    const auto [contents, cause] = GENERATE(table<std::string, std::string>(
        {{"not a font at all", "not an SF2"}, {std::string("RIFF\4\1\0\0sfbk", 12), "damaged"}}));
    track.instrument->file = folder.write("broken.sf2", contents);
    CHECK_THROWS_WITH(rendered(songOf({track}), 1), Catch::Contains("broken.sf2") && Catch::Contains(cause));
}

} // namespace stretto::test
