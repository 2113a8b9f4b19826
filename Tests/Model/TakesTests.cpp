#include "Model/Edits.h"
#include "Model/RulerEdits.h"
#include "Model/Takes/Arming.h"
#include "Model/Takes/Comping.h"
#include "Model/Takes/Recorded.h"
#include "SampleTracks.h"
#include "Support/Property.h"
#include "Support/Sequences.h"

#include <fmt/format.h>

namespace stretto::test {
namespace {

using Lines = std::vector<std::string>;

/// The engine's clock after so many beats at 120 bpm.
Frames clockAfter(double beats) {
    return Frames{std::llround(beats * 24'000)};
}

/// A recording at 120 bpm, spelled out as it goes.
struct Tape {
    explicit Tape(const Track& track) {
        recorded.takes = {{.track = track, .file = track.type == TrackType::audio ? "/take.wav" : ""}};
    }

    Tape& wait(double beats) {
        elapsed += beats;
        return *this;
    }
    Tape& roll(double from, double to) {
        const double began = std::exchange(elapsed, elapsed + to - from);
        recorded.legs.push_back({{clockAfter(began), clockAfter(elapsed)}, {Beats{from}, Beats{to}}});
        return *this;
    }
    /// `time` is in beats since the tape began.
    Tape& play(double time, std::string_view hex) {
        recorded.takes[0].messages.push_back({clockAfter(time), eventAt(0, hex).message});
        return *this;
    }
    Project onto(const Project& project) const { return withTakesPlaced(project, recorded, lengthOf); }

    static std::optional<Seconds> lengthOf(const Path& file) {
        return Seconds{file == "/old.wav" ? 10.0 : 100.0};
    }

    Recorded recorded;
    double elapsed = 0;
};

/// Like "Take 1 at 4: 2 s from 0.5 s, muted", in order of name and start.
Lines clipsOn(const Project& project, std::string_view track) {
    std::vector<Clip> clips = findTrack(project, track)->clips;
    std::ranges::sort(clips, {}, [](const Clip& clip) { return std::pair(clip.name, clip.start); });
    Lines lines;
    for (const Clip& clip : clips) {
        std::string line = fmt::format("{} at {:g}: ", clip.name, clip.start.value);
        if (const AudioClip* audio = clip.audio())
            line += fmt::format("{:g} s from {:g} s", playedLength(*audio, Tape::lengthOf(audio->file)).value,
                                audio->offset.value);
        else if (const MetatrackClip* placement = clip.metatrack())
            line += fmt::format("{:g} from {:g}", placement->length->value, placement->offset.value);
        else
            line += fmt::format("{:g} from {:g}", clip.midi()->length.value, clip.midi()->offset.value);
        lines.push_back(line + (clip.mute ? ", muted" : ""));
    }
    return lines;
}

ClipRef clipCalled(const Project& project, const TrackId& track, std::string_view name, double start) {
    const std::vector<Clip>& clips = findTrack(project, track)->clips;
    const auto found = std::ranges::find_if(
        clips, [&](const Clip& clip) { return clip.name == name && clip.start == Beats{start}; });
    REQUIRE(found != clips.end());
    return {track, static_cast<std::size_t>(found - clips.begin())};
}

/// Like "1+0.5 60" for a note, and "2 B0 40 00" for an event.
Lines contentsOfTake(const Project& project, std::string_view name, double start) {
    const MidiSequence& sequence =
        *findClip(project, clipCalled(project, "keys", name, start))->midi()->sequence;
    Lines lines;
    for (const Note& note : sequence.notes)
        lines.push_back(fmt::format("{:g}+{:g} {}", note.start.value, note.length.value, note.pitch));
    for (const SequenceEvent& event : sequence.events)
        lines.push_back(fmt::format("{:g} {}", event.beat.value, toHex(event.message->bytes())));
    return lines;
}

Project looping(Project project, double from, double to) {
    project.loop = {{Beats{from}, Beats{to}}, true};
    return project;
}

const Track voiceTrack{.id = "voice"};
const Track keysTrack = midiTrack("keys");
const Track voiceWithOldClip{.id = "voice", .clips = {{Beats{0}, AudioClip{.file = "/old.wav"}, "Old"}}};

} // namespace

TEST_CASE("An audio take begins where the count-in ends and keeps that in its file") {
    Tape tape(voiceTrack);
    tape.wait(4).roll(8, 14).wait(1).recorded.takes[0].fileStart = clockAfter(-0.5);
    CHECK(clipsOn(tape.onto(projectOf({voiceTrack})), "voice") == Lines{"Take 1 at 8: 3 s from 2.25 s"});
}

TEST_CASE("A take in a metatrack undoes its shift and speed and pitch even before it begins") {
    const Project song = projectOf({metatrack("slow", {voiceTrack}, {Beats{8}, 0.5, 3})});
    const Project placed = Tape(voiceTrack).roll(4, 12).onto(song);
    CHECK(clipsOn(placed, "voice") == Lines{"Take 1 at -2: 4 s from 0 s"});
    CHECK(findTrack(placed, "voice")->clips[0].audio()->shape == ClipShape{.speed = 2, .pitch = -3});

    const Project played = Tape(keysTrack)
                               .roll(10, 14)
                               .play(1, "90 3C 40")
                               .play(3, "80 3C 40")
                               .onto(projectOf({metatrack("slow", {keysTrack}, {Beats{8}, 0.5, 3})}));
    CHECK(clipsOn(played, "keys") == Lines{"Take 1 at 1: 2 from 0"});
    CHECK(contentsOfTake(played, "Take 1", 1) == Lines{"0.5+1 60"});
}

TEST_CASE("A take is one clip through the song's tempo changes and is cut where the tempo was edited") {
    Tape tape(voiceTrack);
    tape.roll(0, 4).recorded.legs.push_back({{clockAfter(4), clockAfter(12)}, {Beats{4}, Beats{8}}});
    Project song = projectOf({voiceTrack});
    song.tempo = TempoMap({{Beats{4}, 60}});
    CHECK(clipsOn(tape.onto(song), "voice") == Lines{"Take 1 at 0: 6 s from 0 s"});
    song.tempo = TempoMap({{Beats{0}, 60}});
    CHECK(clipsOn(tape.onto(song), "voice") ==
          Lines{"Take 1 at 0: 2 s from 0 s", "Take 1 at 4: 4 s from 2 s"});
}

TEST_CASE("A punch mutes only what it covers and choosing the old clip makes it whole again") {
    Tape tape(voiceTrack);
    tape.roll(2, 10).recorded.punch = {Beats{4}, Beats{8}};
    const Project placed = tape.onto(projectOf({voiceWithOldClip}));
    CHECK(clipsOn(placed, "voice") == Lines{"Old at 0: 2 s from 0 s", "Old at 4: 2 s from 2 s, muted",
                                            "Old at 8: 6 s from 4 s", "Take 1 at 4: 2 s from 1 s"});
    CHECK(findClip(placed, clipCalled(placed, "voice", "Take 1", 4))->audio()->shape ==
          ClipShape{.fadeIn = Seconds{0.002}, .fadeOut = Seconds{0.002}});

    const EditedClips back = useTake(placed, clipCalled(placed, "voice", "Old", 4), Tape::lengthOf);
    CHECK(clipsOn(back.project, "voice") ==
          Lines{"Old at 0: 10 s from 0 s", "Take 1 at 4: 2 s from 1 s, muted"});
    CHECK(findClip(back.project, back.clips.at(0))->audio()->shape == ClipShape{});
}

TEST_CASE("A take cuts a reversed clip and a metatrack's loop without moving what is left") {
    Track track = voiceWithOldClip;
    std::get<AudioClip>(track.clips[0].content).reversed = true;
    track.clips.push_back(
        {Beats{0}, MetatrackClip{.metatrack = "riff", .length = Beats{12}, .loopLength = Beats{3}}, "Riff"});
    CHECK(clipsOn(Tape(track).roll(4, 8).onto(projectOf({metatrack("riff", {}), track})), "voice") ==
          Lines{"Old at 0: 2 s from 8 s", "Old at 4: 2 s from 6 s, muted", "Old at 8: 6 s from 0 s",
                "Riff at 0: 4 from 0", "Riff at 4: 2 from 1, muted", "Riff at 6: 2 from 0, muted",
                "Riff at 8: 1 from 2", "Riff at 9: 3 from 0", "Take 1 at 4: 2 s from 0 s"});
}

TEST_CASE("Of a loop's passes the last whole one sounds with the run-up of the first") {
    const Project placed = Tape(voiceTrack)
                               .roll(2, 8)
                               .roll(4, 8)
                               .roll(4, 8)
                               .roll(4, 5)
                               .onto(looping(projectOf({voiceTrack}), 4, 8));
    CHECK(clipsOn(placed, "voice") == Lines{"Take 1 at 2: 1 s from 0 s", "Take 1 at 4: 2 s from 1 s, muted",
                                            "Take 2 at 4: 2 s from 3 s, muted", "Take 3 at 4: 2 s from 5 s",
                                            "Take 4 at 4: 0.5 s from 7 s, muted"});
    CHECK(clipsOn(Tape(voiceTrack).roll(20, 21).onto(placed), "voice").back() ==
          "Take 5 at 20: 0.5 s from 0 s");
}

TEST_CASE("However the playhead jumps all audio is kept and no two takes sound at once") {
    checkProperty([] {
        Tape tape(voiceWithOldClip);
        for (int laps = *rc::gen::inRange(1, 8); laps > 0; --laps) {
            const int from = *rc::gen::inRange(0, 24);
            tape.roll(from, from + *rc::gen::inRange(1, 12));
        }
        Project song = tape.onto(looping(projectOf({voiceWithOldClip}), 0, 8));
        const std::size_t chosen = *rc::gen::inRange<std::size_t>(0, song.tracks()[0]->clips.size());
        song = useTake(song, {"voice", chosen}, Tape::lengthOf).project;

        double beats = 0;
        std::array<int, 40> sounding{};
        for (const Clip& clip : song.tracks()[0]->clips) {
            const double length = playedLength(*clip.audio(), Tape::lengthOf(clip.audio()->file)).value * 2;
            beats += length;
            for (int beat = 0; !clip.mute && beat < std::lround(length); ++beat)
                RC_ASSERT(++sounding.at(static_cast<std::size_t>(std::lround(clip.start.value) + beat)) == 1);
        }
        RC_ASSERT(std::abs(beats - 20 - tape.elapsed) < 1e-6);
    });
}

TEST_CASE("A MIDI take keeps every kind of message and leaves nothing down at the stop") {
    Tape tape(keysTrack);
    tape.wait(4).roll(0, 4);
    tape.play(1, "90 30 40")
        .play(1.5, "80 30 40")
        .play(2, "B0 01 20")
        .play(3.75, "90 3C 40")
        .play(5, "80 3C 40");
    tape.play(5, "F0 01 02 F7")
        .play(5.5, "D0 10")
        .play(5.5, "A0 3E 11")
        .play(6, "E0 00 50")
        .play(6, "B0 40 7F");
    tape.play(7, "90 3E 40").play(8.5, "90 40 40");
    CHECK(contentsOfTake(tape.onto(projectOf({keysTrack})), "Take 1", 0) ==
          Lines{"0+1 60", "3+1 62", "0 B0 01 20", "1 F0 01 02 F7", "1.5 D0 10", "1.5 A0 3E 11", "2 E0 00 50",
                "2 B0 40 7F", "4 B0 40 00", "4 E0 00 40"});
}

TEST_CASE("Notes and the pedal are closed at a loop's seam and an early downbeat goes to its own pass") {
    Tape tape(keysTrack);
    tape.roll(0, 4).roll(0, 4).roll(0, 4).roll(0, 1);
    tape.play(2, "90 30 40")
        .play(3, "90 3C 40")
        .play(3, "B0 40 7F")
        .play(3.95, "90 40 40")
        .play(4.1, "80 3C 40");
    tape.play(5, "80 40 40").play(6, "80 30 40").play(9, "B0 40 00");
    const Project placed = tape.onto(looping(projectOf({keysTrack}), 0, 4));
    CHECK(clipsOn(placed, "keys") ==
          Lines{"Take 1 at 0: 4 from 0, muted", "Take 2 at 0: 4 from 0", "Take 3 at 0: 4 from 0, muted"});
    CHECK(contentsOfTake(placed, "Take 1", 0) == Lines{"2+2 48", "3+1 60", "3 B0 40 7F", "4 B0 40 00"});
    CHECK(contentsOfTake(placed, "Take 2", 0) == Lines{"0+2 48", "0+1 64", "0 B0 40 7F", "4 B0 40 00"});
}

TEST_CASE("A punch cuts the notes that are held across its edges") {
    Tape tape(keysTrack);
    tape.roll(0, 12).recorded.punch = {Beats{4}, Beats{8}};
    tape.play(1, "90 30 40").play(2, "80 30 40").play(3, "90 3C 40").play(5, "80 3C 40");
    tape.play(7, "90 3E 40").play(9, "80 3E 40").play(10, "90 40 40");
    CHECK(contentsOfTake(tape.onto(projectOf({keysTrack})), "Take 1", 4) == Lines{"0+1 60", "3+1 62"});
}

TEST_CASE("MIDI takes add to what a track has and each layer has its own choice") {
    Tape tape(keysTrack);
    tape.roll(0, 4).roll(0, 4).play(1, "90 3C 40").play(2, "80 3C 40").play(5, "90 3E 40");
    const Project twice = tape.onto(tape.onto(looping(projectOf({keysTrack}), 0, 4)));
    CHECK(clipsOn(useTake(twice, clipCalled(twice, "keys", "Take 1", 0), Tape::lengthOf).project, "keys") ==
          Lines{"Layer 2 take 1 at 0: 4 from 0, muted", "Layer 2 take 2 at 0: 4 from 0",
                "Take 1 at 0: 4 from 0", "Take 2 at 0: 4 from 0, muted"});
    CHECK(Tape(keysTrack).roll(0, 4).onto(twice) == twice);
}

TEST_CASE("The take of a deleted track gets a new track in the same metatrack") {
    Tape tape(voiceWithOldClip);
    tape.roll(0, 4).recorded.takes[0].parent = "band";
    const Project placed = tape.onto(projectOf({metatrack("band", {}), bus("voice")}));
    CHECK(clipsOn(placed, placed.tracks()[0]->children.at(0)->id) == Lines{"Take 1 at 0: 2 s from 0 s"});
}

TEST_CASE("A take that begins on a bar line at an odd tempo is on that line") {
    Tape tape(voiceTrack);
    const double beatLength = 48'000 * 60.0 / 133;
    const double frame = std::round(8 * beatLength);
    tape.recorded.legs = {
        {{Frames{0}, Frames{48'000}}, {Beats{frame / beatLength}, Beats{(frame + 48'000) / beatLength}}}};
    const Project placed = tape.onto(withTempoAt(projectOf({voiceTrack}), Beats{0}, 133));
    CHECK(placed.tracks()[0]->clips.at(0).start == Beats{8});
}

TEST_CASE("The edges of the punch range push one another out of the way") {
    Project song = withPunchEdge({}, ClipEdge::start, Beats{6});
    CHECK(song.punch == Region{{Beats{6}, Beats{10}}, true});
    song = withPunchEdge(song, ClipEdge::end, Beats{20});
    CHECK(song.punch.span == Interval<Beats>{Beats{6}, Beats{20}});
    CHECK(withPunchEdge(song, ClipEdge::end, Beats{5}).punch.span == Interval<Beats>{Beats{1}, Beats{5}});
    CHECK(withPunchToggled(song, Beats{0}).punch == Region{{Beats{6}, Beats{20}}, false});
    CHECK(withPunchToggled(looping({}, 4, 8), Beats{0}).punch == Region{{Beats{4}, Beats{8}}, true});
}

} // namespace stretto::test
