#include "Formats/MidiFile/MidiFileSummary.h"
#include "Formats/MidiFile/SmallMidiFiles.h"
#include "Model/Lyrics.h"

#include <catch2/catch.hpp>

namespace stretto::test::smf {
namespace {

std::size_t notesIn(const std::string& hex) {
    return summarise(read(hex)).noteCount;
}

std::string zeros(std::size_t count) {
    std::string digits(2 * count, '0');
    return digits;
}

} // namespace

TEST_CASE("A MacBinary file gives its data fork and nothing of its resource fork") {
    const std::string data = song(0, {middleC});
    const std::string resources = track(middleC);
    const auto wrapped = [&](std::size_t statedLength) {
        return "00 04" + hexOf("Song") + zeros(59) + hexOf("MidiTVOD") + zeros(10) +
               fmt::format("{:08X} {:08X}", statedLength, bytesOf(resources).size()) + zeros(31) + "8181" +
               zeros(4) + data;
    };
    const std::string whole = wrapped(34) + zeros(128 - 34) + resources;
    CHECK(notesIn(whole) == 1);
    CHECK(read(whole).warnings.empty());
    CHECK(notesIn(wrapped(26)) == 1);
    CHECK(notesIn(wrapped(99'999)) == 1);
}

TEST_CASE("A track that states too short a length is read to its end though padding follows") {
    for (const int error : {-20, -12, -3})
        for (const std::string padding : {"1A1A1A1A", "00"}) {
            const std::string careless =
                chunk("MTrk", fmt::format("{0}{0}{1}", middleC, endOfTrack), error).append(padding);
            CHECK(notesIn(header(0, 1) + careless) == 2);
            CHECK(notesIn(header(1, 2) + careless + track(middleC)) == 3);
        }
}

TEST_CASE("A song of several tracks that is cut off anywhere keeps all that came before") {
    const Bytes whole = bytesOf(song(1, {middleC, middleC + "00F0034110F7" + middleC, middleC}));
    // Where each note-on ends.
    const std::array<std::size_t, 4> ends{26, 46, 60, 80};
    for (std::size_t size = ends.front(); size < whole.size(); ++size) {
        CAPTURE(size);
        const MidiFile file = readMidiFile(ByteView(whole).first(size));
        CHECK(std::cmp_equal(summarise(file).noteCount, std::ranges::upper_bound(ends, size) - ends.begin()));
        CHECK_FALSE(file.warnings.empty());
    }
}

TEST_CASE("A sysex that claims more than its track holds loses only the rest of that track") {
    const MidiFile file = read(song(1, {middleC + "00F0FF7F 41F7" + middleC, middleC + middleC}));
    CHECK(summarise(file).noteCount == 3);
    CHECK(file.warnings == Warnings{"a track stops in the middle of an event (at byte 30)"});
}

TEST_CASE("A second of SMPTE time is the frame rate times the ticks in a frame") {
    // The note is 2,997 ticks in, after a change of tempo.
    const auto [division, seconds] =
        GENERATE(table<int, double>({{0xE80A, 12.4875}, {0xE70A, 11.988}, {0xE30A, 10}, {0xE20A, 9.99}}));
    const std::string hex = song(1, {"10FF5103 01E848", "9735903C40"}, division);
    CHECK(summarise(read(hex)).lastNoteOn.value().value == Approx(seconds).epsilon(1e-12));
    const Project project = imported(hex);
    CHECK(project.tempo->secondsAt(clipOf(project, 0).sequence->notes.at(0).start).value ==
          Approx(seconds).epsilon(1e-12));
}

TEST_CASE("A file with no tempo is at 120 bpm in common time and an SMPTE offset moves nothing") {
    const Project project = imported(song(0, {"00FF5405 6101020304" + middleC}));
    CHECK(project.tempo->secondsAt(clipOf(project, 0).sequence->end()) == Seconds{0.5});
    CHECK(project.meter->barAt(Beats{5}).span == Interval{Beats{4}, Beats{8}});
}

TEST_CASE("The same key and channel on two ports are two notes with their own drums") {
    const std::string makesDrums = "00F00A 411042124011150218F7";
    const Project project = imported(
        song(1, {"00FF210100 00903C01 00FF210101" + makesDrums + "30903C02 30803C40 00FF210100 60803C40"}));
    CHECK(tracksOf(project).at(0)->name == "Acoustic Grand Piano");
    CHECK(clipOf(project, 0).sequence->notes.at(0).length == Beats{2});
    CHECK(tracksOf(project).at(1)->name == "Drums");
    CHECK(clipOf(project, 1).sequence->notes.at(0).length == Beats{0.5});
}

TEST_CASE("Lyrics of one character each are read in the encoding that they suggest together") {
    const auto [syllables, words] = GENERATE(table<std::vector<std::string>, std::string>({
        // Shift-JIS
        {{"82B3", "82AD", "82E7", "96ED", "90B6", "82CC", "8BF3", "82CD"}, "さくら弥生の空は"},
        // GBK
        {{"BAC3", "D2BB", "B6E4", "C3C0", "C0F6", "B5C4", "DCD4", "C0F2", "BBA8"}, "好一朵美丽的茉莉花"},
        // Big5
        {{"A66E", "A440", "A6B7", "ACFC", "C452", "AABA", "AD5B", "B2FA", "AAE1"}, "好一朵美麗的茉莉花"},
        // EUC-KR
        {{"BEC6", "B8AE", "B6FB", "B0ED", "B0B3", "B7CE", "B3D1", "BEEE", "B0A3", "B4D9"},
         "아리랑고개로넘어간다"},
        // Latin-1, with a NUL
        {{"4672E8", "726520", "4A616300", "71756573"}, "Frère Jacques"},
        // UTF-8
        {{"D09AD0B0", "D0BBD0B8D0BD", "D0BAD0B020", "D0BCD0BED18F"}, "Калинка моя"},
    }));
    std::string events;
    for (const std::string& syllable : syllables)
        events += textEvent(5, asText(bytesOf(syllable)), 24);
    CHECK(lyricsOf(imported(song(0, {events}))).at(0).text() == words);
}

} // namespace stretto::test::smf
