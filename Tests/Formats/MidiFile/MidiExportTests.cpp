#include "Formats/MidiFile/Exported.h"
#include "Formats/MidiFile/MidiFileSummary.h"
#include "Support/Songs.h"

#include <catch2/catch.hpp>

// A beat is 480 ticks, and a velocity 64 in hex.

namespace stretto::test::smf {
namespace {

Track beatOf(TrackId id, int pitch, int channel = 0, std::vector<SequenceEvent> events = {}) {
    return midiTrack(std::move(id), {noteAt(0, 1, pitch, channel)}, std::move(events));
}

Track silenced(Track track) {
    track.mute = true;
    return track;
}

Track onDevice(Track track, std::string device) {
    track.device = std::move(device);
    return track;
}

Track placing(double start, MetatrackClip clip) {
    return {.clips = {{Beats{start}, std::move(clip)}}};
}

void changeSequence(Track& track, const std::function<void(MidiSequence&)>& change) {
    auto& clip = std::get<MidiClip>(track.clips.at(0).content);
    MidiSequence sequence = *clip.sequence;
    change(sequence);
    clip.sequence = sequence;
}

std::string allWarnings(const MidiFile& file) {
    return fmt::format("{}", fmt::join(file.warnings, "\n"));
}

} // namespace

TEST_CASE("An export has the title and the maps and the markers in its first track") {
    Track flute = beatOf("flute", 60);
    flute.name = "Flûte";
    Project project = songOf({flute});
    project.name = "Air";
    project.tempo = TempoMap({{Beats{0}, 60}, {Beats{2}, 150}});
    project.meter = MeterMap({{Beats{0}, 6, 8}});
    project.markers = {{Beats{1}, "B"}};
    const MidiFile file = exported(project);
    CHECK(file.format == 1);
    CHECK(file.warnings.empty());
    CHECK(listing(file) == "0: FF 03 41 69 72, 0: FF 58 06 03 18 08, 0: FF 51 0F 42 40, 480: FF 06 42, "
                           "960: FF 51 06 1A 80 | 0: FF 03 46 6C C3 BB 74 65, 0: 90 3C 64, 480: 80 3C 40");
}

TEST_CASE("On one tick an export has releases and then other messages and then new notes") {
    const Track first =
        midiTrack("a", {noteAt(0, 1, 60), noteAt(1, 0, 60), noteAt(1, 1, 60)}, {eventAt(1, "C0 05")});
    CHECK(
        messagesOf(exported(songOf({first}))) ==
        "0: 90 3C 64, 480: 80 3C 40, 480: C0 05, 480: 90 3C 64, 480: 80 3C 40, 480: 90 3C 64, 960: 80 3C 40");

    const MidiFile merged = exported(
        songOf({onDevice(beatOf("a", 60), "gm"), onDevice(midiTrack("b", {}, {eventAt(0, "C0 05")}), "gm")}),
        {.format = 0});
    CHECK(merged.format == 0);
    CHECK(merged.tracks.size() == 1);
    CHECK(messagesOf(merged) == "0: C0 05, 0: 90 3C 64, 480: 80 3C 40");
}

TEST_CASE("An export applies nested transforms and spares drums and drops what leaves the range") {
    const Track kit = beatOf("kit", 36, 9);
    Track tune = midiTrack("tune", {noteAt(0, 1, 60), noteAt(0, 1, 125)}, {eventAt(0.5, "A0 3C 10")});
    changeSequence(tune,
                   [](MidiSequence& sequence) { sequence.metaEvents = {{{}, meta::key, {"\x02\x00", 2}}}; });
    const Track inner = group("inner", {tune, kit}, {.offset = Beats{1}, .speed = 2, .pitch = 2.6});
    const MidiFile file =
        exported(songOf({group("outer", {inner}, {.offset = Beats{1}, .speed = 0.25, .pitch = 1})}));
    CHECK(messagesOf(file) ==
          "2400: 90 40 64, 2880: A0 40 10, 3360: 80 40 40 | 2400: 99 24 64, 3360: 89 24 40");
    // D major, four semitones up, has six sharps.
    CHECK(listingOf(file, [](auto& event) { return event.isMeta(meta::key); }) == "2400: FF 59 06 00");
    CHECK(allWarnings(file) == "notes that are transposed out of MIDI's range were left out (1 in all)");
}

TEST_CASE("An export does not transpose a channel from when another track makes it drums") {
    const Track setup = midiTrack("setup", {}, {eventAt(1, "F0 41 10 42 12 40 11 15 02 18 F7")});
    const Track notes = midiTrack("notes", {noteAt(0, 1, 60), noteAt(1, 1, 60)});
    CHECK(strikesOf(exported(songOf({group("up", {onDevice(notes, "gs"), onDevice(setup, "gs")},
                                           {.pitch = 2})}))) == "0: 90 3E 64, 480: 90 3C 64");
}

TEST_CASE("A looped metatrack clip is exported pass by pass and cut at its end") {
    const Track riff =
        midiTrack("riff", {noteAt(0, 2, 60)}, {eventAt(0, "B0 40 7F"), eventAt(1.5, "E0 00 50")});
    const MetatrackClip looped{"theme", {}, Beats{3}, {.pitch = 7}, Beats{2}};
    CHECK(messagesOf(exported(songOf({silenced(group("theme", {riff})), placing(1, looped)}))) ==
          "480: B0 40 7F, 480: 90 43 64, 1200: E0 00 50, 1440: 80 43 40, 1440: B0 40 00, 1440: E0 00 40, "
          "1440: B0 40 7F, 1440: 90 43 64, 1920: 80 43 40, 1920: B0 40 00");
}

TEST_CASE("The end of a clip does not lift the pedal that another track puts down there") {
    const Track verse = portTrack("verse", "piano", {noteAt(0, 1, 60)}, {eventAt(0, "B0 40 7F")});
    Track chorus = portTrack("chorus", "piano", {noteAt(0, 1, 62)}, {eventAt(0, "B0 40 7F")});
    chorus.clips[0].start = Beats{1};
    const MidiFile file = exported(songOf({chorus, verse}), {.format = GENERATE(0, 1)});
    std::vector<std::pair<Tick, int>> pedal;
    for (const auto& [event, track] : file.merged())
        if (!event.isMeta() && event.status == 0xB0)
            pedal.emplace_back(event.tick, event.data2);
    CHECK(pedal == std::vector<std::pair<Tick, int>>{{0, 127}, {480, 0}, {480, 127}, {960, 0}});
}

TEST_CASE("A trimmed clip is exported with the sound and the held notes that it had there") {
    const Track track = midiTrack("a", {noteAt(0, 4, 60), noteAt(0, 4, 36, 9), noteAt(0, 1, 62)},
                                  {eventAt(0, "C0 05"), eventAt(0, "B0 07 10"), eventAt(1, "B0 07 20")});
    Track trimmed = track;
    std::get<MidiClip>(trimmed.clips[0].content).offset = Beats{2};
    const std::string expected = "0: C0 05, 0: B0 07 20, 0: 90 3C 64, 960: 80 3C 40";
    CHECK(messagesOf(exported(songOf({trimmed}))) == expected);
    CHECK(messagesOf(exported(songOf({group("early", {track}, {.offset = Beats{-2}})}))) == expected);
}

TEST_CASE("An export leaves out what is muted but keeps what that sets up for the rest of its device") {
    const Track setup =
        silenced(onDevice(beatOf("setup", 48, 0, {eventAt(0, "C0 05"), eventAt(0, "C1 06")}), "gm"));
    Track mutedClip = beatOf("clip", 50);
    mutedClip.clips[0].mute = true;
    CHECK(messagesOf(exported(songOf({setup, onDevice(beatOf("tune", 60), "gm"), mutedClip,
                                      silenced(beatOf("alone", 52, 0, {eventAt(0, "C0 07")}))}))) ==
          "0: C0 05 | 0: 90 3C 64, 480: 80 3C 40");

    Track soloed = beatOf("solo", 64);
    soloed.solo = true;
    CHECK(strikesOf(exported(songOf({beatOf("other", 60), soloed}))) == "0: 90 40 64");
}

TEST_CASE("Tracks with synths of their own are exported on channels of their own") {
    const MidiFile file =
        exported(songOf({beatOf("a", 60), beatOf("b", 61, 0, {eventAt(0, "C0 05")}), beatOf("c", 62, 1),
                         beatOf("kick", 36, 9), beatOf("snare", 38, 9)}));
    CHECK(strikesOf(file) == "0: 90 3C 64 | 0: 92 3D 64 | 0: 91 3E 64 | 0: 99 24 64 | 0: 99 26 64");
    CHECK_THAT(messagesOf(file), Catch::Contains("0: C2 05"));
    CHECK(file.warnings.empty());

    const Track theme = group("theme", {onDevice(midiTrack("tune", {noteAt(0, 2, 60)}), "gm")});
    CHECK(strikesOf(exported(songOf({theme, placing(1, {"theme"})}))) == "0: 90 3C 64 | 480: 91 3C 64");
}

TEST_CASE("An export that runs out of channels takes another port or in format 0 warns") {
    std::vector<Track> tracks;
    for (int number = 1; number <= 16; ++number)
        tracks.push_back(beatOf(fmt::format("t{}", number), 60));
    const MidiFile file = exported(songOf(tracks));
    CHECK_THAT(strikesOf(file), Catch::EndsWith("0: FF 21 00, 0: 9F 3C 64 | 0: FF 21 01, 0: 90 3C 64") &&
                                    !Catch::Contains("99 3C"));
    CHECK_THAT(allWarnings(file), Catch::StartsWith("the MIDI file uses 2 ports"));
    CHECK_THAT(allWarnings(exported(songOf(tracks), {.format = 0})),
               Catch::Contains("too few channels in format 0") && Catch::EndsWith(R"(: "t16")"));

    const Project kits = songOf({beatOf("room", 36, 9, {eventAt(0, "C9 08")}), beatOf("plain", 38, 9)});
    CHECK(strikesOf(exported(kits)) == "0: FF 21 00, 0: 99 24 64 | 0: FF 21 01, 0: 99 26 64");
}

TEST_CASE("Each port and device is exported to a port of its own") {
    const MidiFile devices =
        exported(songOf({onDevice(beatOf("a", 60), "one"), onDevice(beatOf("b", 61), "two")}));
    CHECK(strikesOf(devices) == "0: FF 21 00, 0: 90 3C 64 | 0: FF 21 01, 0: 91 3D 64");
    CHECK(devices.warnings.empty());
    const MidiFile file = exported(
        songOf({portTrack("a", "Piano", {noteAt(0, 1, 60)}), portTrack("b", "Organ", {noteAt(0, 1, 61)}),
                portTrack("c", "Piano", {noteAt(0, 1, 62)}), beatOf("d", 63)}));
    CHECK(strikesOf(file) ==
          "0: FF 21 00, 0: 90 3C 64 | 0: FF 21 01, 0: 90 3D 64 | 0: FF 21 00, 0: 90 3E 64 | "
          "0: FF 21 02, 0: 91 3F 64");
    CHECK(textsOf(file, meta::deviceName) == "0: Piano, 0: Organ, 0: Piano");

    const Project reset = songOf({beatOf("a", 60), beatOf("b", 61, 0, {eventAt(0, "F0 7E 7F 09 01 F7")})});
    CHECK(strikesOf(exported(reset)) == "0: FF 21 01, 0: 91 3C 64 | 0: FF 21 00, 0: 90 3D 64");
    CHECK_THAT(allWarnings(exported(reset, {.format = 0})), Catch::Contains("sysex"));
}

TEST_CASE("An export takes the least division that is exact and rounds each end of a note apart") {
    const auto divisionFor = [](double start) {
        return exported(songOf({midiTrack("a", {noteAt(start, 1, 60)})})).division;
    };
    CHECK(divisionFor(1.0 / 3) == 480);
    CHECK(divisionFor(1.0 / 7) == 3360);
    const double step = 100.4321 / 960;
    CHECK(messagesOf(exported(songOf({midiTrack(
              "a", {noteAt(step, step, 60), noteAt(2 * step, step, 60), noteAt(1, 0.0001, 62)})}))) ==
          "100: 90 3C 64, 201: 80 3C 40, 201: 90 3C 64, 301: 80 3C 40, 960: 90 3E 64, 961: 80 3E 40");

    const Project source = imported(song(0, {"01903C40 01803C40"}));
    CHECK(exported(source).division == 96);
    CHECK(exported(withTrack(source, source.tracks()[0]->id, [](Track& all) {
              all.transform.speed = 3;
          })).division == 288);
}

TEST_CASE("A note inside another on the same key is exported so that both read back") {
    const std::vector notes{noteAt(0, 4, 60), noteAt(1, 1, 60), noteAt(3, 2, 60)};
    const Project again = importMidiFile(exported(songOf({midiTrack("a", notes)})), "");
    CHECK(clipOf(again, 0).sequence->notes == std::vector{notes[0], notes[2]});
    CHECK(clipOf(again, 1).sequence->notes == std::vector{notes[1]});
}

TEST_CASE("Lyrics are exported as lyric events and for karaoke as text too") {
    Track voice = midiTrack("voice", {noteAt(0, 3, 60)});
    changeSequence(voice, [](MidiSequence& sequence) {
        sequence.lyrics = {{Beats{0}, "Row "}, {Beats{1}, "your\n"}, {Beats{2}, "boat"}};
        sequence.metaEvents = {{Beats{1}, meta::endOfTrack, ""}, {Beats{1}, meta::tempo, "abc"}};
    });
    Project project = songOf({silenced(voice)});
    project.name = "Round";
    const MidiFile file = exported(project, {.isKaraoke = true});
    CHECK(textsOf(file, meta::lyric) == "0: Row , 480: your\n, 960: boat");
    CHECK(textsOf(file, meta::text) ==
          "0: @KMIDI KARAOKE FILE, 0: @TRound, 0: \\Row , 480: your, 960: /boat");
    CHECK(summarise(file).duration == Seconds{1});
    CHECK(textsOf(exported(project), meta::text).empty());
}

TEST_CASE("An export names what a MIDI file cannot hold") {
    Track lead = synthTrack("lead", {noteAt(0, 1, 60)});
    lead.effects = {processor("delay")};
    lead.automation = {laneOf("pan", {{Beats{0}, 0}})};
    lead.volumeDb = -3;
    Project project = songOf({lead, audioTrack("voice", {.file = "/take.wav"}),
                              silenced(audioTrack("spare", {.file = "/take.wav"}))});
    project.tempo = TempoMap({{Beats{0}, 2}});
    CHECK(exported(project).warnings ==
          Warnings{R"(a MIDI file cannot hold the audio of "voice")",
                   R"(a MIDI file cannot hold the instruments of "lead")",
                   R"(a MIDI file cannot hold the effects and sends of "lead")",
                   R"(a MIDI file cannot hold the automation of "lead")",
                   R"(a MIDI file cannot hold the faders, pans and fades of "lead")",
                   "a MIDI file cannot hold a tempo below 3.58 bpm, so slower ones were raised to that"});
}

TEST_CASE("A song too long or too large for a MIDI file is refused") {
    CHECK_THROWS_WITH(exportMidiFile(songOf({midiTrack("a", {noteAt(1e15, 1, 60)})})),
                      Catch::Contains("too long"));
    const Track dump = beatOf("dump", 60, 0, {eventAt(0, "F0" + std::string(2'000'000, '0') + "F7")});
    const MetatrackClip looped{.metatrack = "theme", .length = Beats{300}, .loopLength = Beats{1}};
    CHECK_THROWS_WITH(exportMidiFile(songOf({group("theme", {dump}), placing(0, looped)})),
                      Catch::Contains("256 MB"));
}

} // namespace stretto::test::smf
