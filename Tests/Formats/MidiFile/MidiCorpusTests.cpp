#include "Core/TextDecoding.h"
#include "Formats/MidiFile/MidiFileSummary.h"
#include "Formats/MidiFile/SmallMidiFiles.h"
#include "Model/Validation.h"
#include "Support/Property.h"
#include "Support/TestFiles.h"

namespace stretto::test::smf {
namespace {

std::vector<Beats> noteStarts(const Project& project) {
    std::vector<Beats> starts;
    for (const Shared<Track>& each : tracksOf(project)) {
        for (const Note& note : each->clips.at(0).midi()->sequence->notes)
            starts.push_back(each->clips[0].start + note.start);
    }
    return starts;
}

void checkAgainstRow(const MidiFile& file, const std::map<std::string, std::string>& row) {
    CAPTURE(file.warnings);
    CHECK(file.warnings.empty() == (row.at("verdict") == "ok"));
    const MidiFileSummary summary = summarise(file);
    CHECK(summary.format == std::stoi(row.at("format")));
    CHECK(summary.division == std::stoi(row.at("division")));
    CHECK(summary.trackNames.size() == std::stoul(row.at("tracks")));
    CHECK(summary.noteCount == std::stoul(row.at("note_ons")));
    CHECK(summary.lastNoteOn.has_value() == (summary.noteCount > 0));

    const Project project = importMidiFile(file, "Song");
    CHECK_NOTHROW(validate(project));
    const std::vector<Beats> starts = noteStarts(project);
    REQUIRE(starts.size() == summary.noteCount);
    if (const std::string& seconds = row.at("last_note_on_seconds"); !seconds.empty()) {
        const auto expected = Approx(std::stod(seconds)).epsilon(0).margin(1e-6);
        CHECK(summary.lastNoteOn.value().value == expected);
        CHECK(project.tempo->secondsAt(std::ranges::max(starts)).value == expected);
    }
}

void assertWellFormed(const Track& track) {
    const MidiClip& clip = *track.clips.at(0).midi();
    RC_ASSERT(isValidUtf8(track.name));
    RC_ASSERT(std::ranges::is_sorted(clip.sequence->notes, {}, &Note::start));
    for (const Note& note : clip.sequence->notes)
        RC_ASSERT(note.start >= Beats{0} && note.start < clip.length && note.length >= Beats{0});
    for (const SequenceEvent& event : clip.sequence->events)
        RC_ASSERT(!checkFraming(event.message->bytes()));
    for (const Lyric& lyric : clip.sequence->lyrics)
        RC_ASSERT(isValidUtf8(lyric.text));
}

Bytes mutated(Bytes bytes) {
    const auto below = [](std::size_t end) {
        return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, end));
    };
    for (std::size_t edits = 1 + below(5); edits > 0 && !bytes.empty(); --edits) {
        const auto place = bytes.begin() + static_cast<std::ptrdiff_t>(below(bytes.size()));
        const auto value = static_cast<std::uint8_t>(below(256));
        const std::size_t choice = below(10);
        if (choice == 0)
            bytes.erase(place, bytes.end());
        else if (choice == 1)
            bytes.erase(place);
        else if (choice == 2)
            bytes.insert(place, value);
        else
            *place = value;
    }
    // A copy has no spare capacity to hide a read past the end from the sanitizer.
    return {bytes.begin(), bytes.end()};
}

} // namespace

TEST_CASE("Every public MIDI file reads as other tools read it") {
    const auto folder = corpus("midi");
    if (!folder)
        return;
    const auto rows = readTable(*folder / "expected.tsv");
    REQUIRE_FALSE(rows.empty());
    for (const auto& row : rows) {
        INFO(row.at("file"));
        const Bytes bytes = readFile(*folder / row.at("file"));
        const bool isMidi = row.at("verdict") != "reject";
        CHECK(looksLikeMidi(bytes) == isMidi);
        if (isMidi)
            checkAgainstRow(readMidiFile(bytes), row);
        else
            CHECK_THROWS_AS(readMidiFile(bytes), MidiFileError);
    }
}

TEST_CASE("Text in public MIDI files is read in its own encoding") {
    const auto folder = corpus("midi");
    if (!folder)
        return;
    const auto open = [&](const char* name) { return readMidiFile(readFile(*folder / name)); };
    for (const auto& [name, trackName] : std::vector<std::pair<const char*, std::string>>{
             {"EasyRPG-RTP/JMystery.mid", "RPG2000 BGM J謎"},
             {"EasyRPG-RTP/JEnd_of_Battle_2.mid", "RPG2000 BGM J戦闘終了4"},
             {"EasyRPG-RTP/JFanfare_6.mid", "RPG2000 BGM Jファンファーレ4"},
             {"cuthbertLab-music21/test04.mid", "ベートーベン　交響曲第７番　第２楽章"},
             {"cuthbertLab-music21/test19.mid", "音轨1"},
             {"freedoom-freedoom/d_e4m2.mid", "Cordes début"},
             {"Tonejs-Midi/concerto_for_orchestra_1.mid", "B♭ Clarinet"}})
        CHECK_THAT(summarise(open(name)).trackNames, Catch::VectorContains(trackName));

    const auto lyrics = [&](const char* name) {
        return clipOf(importMidiFile(open(name), ""), 0).sequence->lyrics;
    };
    CHECK(lyrics("cuthbertLab-music21/test19.mid") == lyrics("cuthbertLab-music21/test18.mid"));
    CHECK(lyrics("cuthbertLab-music21/test21.mid").at(0).text == "빛");
    CHECK(lyrics("jazz-soft-test-midi-files/test-karaoke-kar.mid").at(1).text == "ry ");
}

TEST_CASE("A damaged MIDI file is refused or imports whole and valid") {
    const std::vector<std::string> tracks{
        textEvent(3, "Fl\xFBte") + "00FF510307A120 00FF580403021808 00FF59020100",
        "00FF210101 00F00A411042124011150218F7 00C005 00903C40 103C41 103C00 00E00040 8100803C40",
        textEvent(5, "\x93\xE4") + "00F0024312 10F70207F7 00F704F8B00764 00992440 00D105" + middleC};
    const std::string riff = hexOf("RIFF0000RMIDdata") + "91000000";
    const std::vector<Bytes> seeds{bytesOf(song(1, tracks)), bytesOf(song(2, tracks)),
                                   bytesOf(song(0, {tracks[2]}, 0xE728)), bytesOf(riff + song(1, tracks))};
    checkProperty(
        [&] {
            const Bytes bytes = mutated(*rc::gen::elementOf(seeds));
            MidiFile file;
            try {
                file = readMidiFile(bytes);
            } catch (const MidiFileError& error) {
                RC_ASSERT(error.offset() <= bytes.size());
                return;
            }
            const Project project = importMidiFile(file, "Song");
            validate(project);
            RC_ASSERT(noteStarts(project).size() == summarise(file).noteCount);
            for (const Shared<Track>& each : tracksOf(project))
                assertWellFormed(*each);
        },
        5000);
}

} // namespace stretto::test::smf
