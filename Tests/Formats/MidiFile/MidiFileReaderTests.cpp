#include "Formats/FileGuess.h"
#include "Formats/MidiFile/SmallMidiFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test::smf {
namespace {

using Catch::Contains;
using ErrorKind = MidiFileError::Kind;

const std::string oneNote = "0: 90 3C 40, 96: 80 3C 40";
const std::string twoTracks = oneNote + " | " + oneNote;

void checkSound(const std::string& hex, const std::string& events) {
    INFO(hex);
    CHECK(looksLikeMidi(bytesOf(hex)));
    CHECK(listing(read(hex)) == events);
    CHECK(read(hex).warnings.empty());
}

void checkRecovered(const std::string& hex, const std::string& events, const std::string& warning) {
    INFO(hex);
    CHECK(looksLikeMidi(bytesOf(hex)));
    CHECK(listing(read(hex)) == events);
    CHECK_THAT(fmt::format("{}", fmt::join(read(hex).warnings, "\n")), Contains(warning));
}

void checkRefused(const std::string& hex, ErrorKind kind, std::size_t offset, const std::string& cause) {
    INFO(hex);
    try {
        read(hex);
        FAIL("it was read");
    } catch (const MidiFileError& error) {
        CHECK(error.kind() == kind);
        CHECK(error.offset() == offset);
        CHECK_THAT(error.what(), Contains(cause) && Contains(fmt::format("byte {})", offset)));
    }
}

} // namespace

TEST_CASE("Every kind of MIDI file event is kept at its absolute tick") {
    const std::string hex = song(0, {"00903C40 013E41 01A13C05 01B20764 01C305 0106 01D422 8100E50160 "
                                     "01F0037E01F7 01FF7F020102 FFFFFF7F803C10"});
    checkSound(hex, "0: 90 3C 40, 1: 90 3E 41, 2: A1 3C 05, 3: B2 07 64, 4: C3 05, 5: C3 06, 6: D4 22, "
                    "134: E5 01 60, 135: F0 7E 01 F7, 136: FF 7F 01 02, 268435591: 80 3C 10");
    const MidiFile file = read(hex);
    CHECK(file.message(file.tracks[0].events[7]).bend() == 4097);
}

TEST_CASE("The merged view of a MIDI file keeps the file's order within a tick") {
    std::vector<std::pair<std::size_t, int>> order;
    for (const auto& [event, index] : read(song(1, {"10C002 00C001", "00C003 10C000"})).merged())
        order.emplace_back(index, event.data1);
    CHECK(order == decltype(order){{1, 3}, {0, 2}, {0, 1}, {1, 0}});
}

TEST_CASE("A song is found inside a wrapper or after stray bytes") {
    const std::string plain = song(0, {middleC});
    checkSound(hexOf("RIFF") + "00000000" + hexOf("RMIDDISP") + "01000000 4100" + hexOf("data") + "22000000" +
                   plain + hexOf("LIST") + "02000000 4142",
               oneNote);
    checkSound("000141" + std::string(160, '0') + "00000022" + std::string(82, '0') + plain + "00000000",
               oneNote);
    checkRecovered(hexOf("about MThd\r\n") + plain, oneNote, "stray bytes");
    checkRecovered(hexOf("ID3") + "030000 00000002 0000" + plain, oneNote, "stray bytes");
}

TEST_CASE("A longer header and unknown chunks and trailing bytes are skipped") {
    checkSound(chunk("MThd", "0000 0001 0060 AABB") + track(middleC), oneNote);
    checkSound(header(0, 1) + chunk("XFIH", track("00C001")) + track(middleC) + chunk("XFKM", "00"), oneNote);
    checkRecovered(song(0, {middleC}) + "1A1A1A", oneNote, "no track were skipped (at byte 34)");
    checkRecovered(header(1, 2) + track(middleC) + "00" + track(middleC), twoTracks, "skipped");
    checkRecovered(chunk("MThd", "0000 0001 0060", 300) + track(middleC), oneNote, "wrong length");
    checkRecovered(song(0, {middleC}) + song(0, {"00C001"}), oneNote, "second song");
}

TEST_CASE("The tracks that are present are read whatever the header says") {
    const std::string tracks = track(middleC) + track(middleC);
    checkRecovered(header(1, 1) + tracks, twoTracks, "count is 1, but the file has 2");
    checkRecovered(header(1, 65'535) + tracks, twoTracks, "count is 65535");
    checkRecovered(header(0, 2) + tracks, twoTracks, "format 0");
    checkRecovered(header(77, 2) + tracks, twoTracks, "format number");
}

TEST_CASE("A track stops at its end-of-track or else at the end of its chunk") {
    checkRecovered(header(1, 2) + chunk("MTrk", middleC) + track(middleC), twoTracks, "no end-of-track");
    checkRecovered(song(0, {middleC + endOfTrack + middleC}), oneNote, "after an end-of-track");
    checkSound(song(0, {textEvent(1, "MTrk")}), "0: FF 01 4D 54 72 6B");
}

TEST_CASE("A wrong track length loses no track") {
    for (const int error : {-12, -5, -1, 1, 9, 20, 1'000'000})
        checkRecovered(header(1, 2) + chunk("MTrk", middleC + endOfTrack, error) + track(middleC), twoTracks,
                       "track");
}

TEST_CASE("Damage inside a track loses only the rest of that track") {
    checkRecovered(song(1, {middleC + "00FF017F41", middleC}), twoTracks, "middle of an event (at byte 30)");
    checkRecovered(song(1, {middleC + "8080808000 903E40", middleC}), twoTracks, "more than four bytes");
    checkRecovered(song(1, {"003C40", middleC}), " | " + oneNote, "no status byte");
}

TEST_CASE("A MIDI file cut off anywhere keeps its whole events") {
    const Bytes whole = bytesOf(song(0, {middleC + middleC}));
    for (std::size_t size = 26; size < whole.size(); ++size) {
        const MidiFile file = readMidiFile(ByteView(whole).first(size));
        CHECK(file.tracks.at(0).events.size() == (size - 22) / 4);
        CHECK_FALSE(file.warnings.empty());
    }
}

TEST_CASE("Running status carries across meta events and sysex") {
    checkRecovered(song(0, {"00903C40 00FF010141 003E40 00F00201F7 004040"}),
                   "0: 90 3C 40, 0: FF 01 41, 0: 90 3E 40, 0: F0 01 F7, 0: 90 40 40",
                   "(2 times, first at byte 31)");
}

TEST_CASE("A data byte above 127 is clamped") {
    checkRecovered(song(0, {"00903CFF 00C080"}), "0: 90 3C 7F, 0: C0 7F", "above 127");
    checkRecovered(song(0, {"00F0034190F7"}), "0: F0 41 7F F7", "above 127");
}

TEST_CASE("An impossible meta event is dropped and its time is kept") {
    for (const std::string event : {"59020800", "5902F800", "590200FF", "580400021808", "580404FF1808",
                                    "580104", "5103000000", "510107", "54051800000000", "5405003C000000"})
        checkRecovered(song(0, {"00903C40 30FF" + event + "30803C40"}), oneNote, "impossible");
    checkSound(song(0, {"00FF5405 6100000000" + middleC}), "0: FF 54 61 00 00 00 00, " + oneNote);
}

TEST_CASE("Bare system messages are skipped with their data") {
    checkRecovered(song(0, {"00903C40 10F17F 10F27F7F 10F37F 10F4 10FE 10803C40"}), oneNote, "5 times");
}

TEST_CASE("A sysex in parts is joined and an escape is split into messages") {
    checkSound(song(0, {"00F0024312 10F70100 10F70207F7"}), "0: F0 43 12 00 07 F7");
    checkSound(song(0, {"05F709 F301 F8 F001F7 B00764"}), "5: F3 01, 5: F8, 5: F0 01 F7, 5: B0 07 64");
    checkSound(song(0, {"00F005 01F7 F002F7"}), "0: F0 01 F7, 0: F0 02 F7");
    checkRecovered(song(0, {"00F703 FA 903C"}), "0: FA", "no whole message");
    checkRecovered(song(0, {"00F00143 01C005 01F00144"}), "0: F0 43 F7, 1: C0 05, 2: F0 44 F7", "no F7");
}

TEST_CASE("A MIDI file with no readable music is refused with the cause and place") {
    checkRefused(hexOf("MThd") + "0000", ErrorKind::incomplete, 6, "header");
    checkRefused(header(1, 1), ErrorKind::incomplete, 14, "no tracks");
    checkRefused(header(1, 1) + chunk("MTrk", "0090", 10), ErrorKind::incomplete, 24, "before any music");
    checkRefused(song(0, {middleC}, 0), ErrorKind::unsupported, 12, "division");
    checkRefused(song(0, {middleC}, 0xE700), ErrorKind::unsupported, 12, "division");
    checkRefused(song(0, {"003C40"}), ErrorKind::badTrack, 22, "no status byte");
}

TEST_CASE("A file of another kind is refused as what it seems to be") {
    const std::string inside = song(0, {middleC});
    const auto [hex, guess] = GENERATE_COPY(table<std::string, std::string>({
        {"", "empty"},
        {hexOf("\n<!DOCTYPE HTML><title>404</title>"), "a web page"},
        {hexOf("PK") + "0304" + inside, "a ZIP archive"},
        {hexOf("ID3") + "030000 00000100" + inside, "an MP3 file"},
        {"FFFB9064" + inside, "an MP3 file"},
        {hexOf("RIFF0000WAVE") + inside, "a WAV file"},
        {hexOf("CAKEWALK") + "1A0003", "a Cakewalk file"},
        {hexOf(R"({"name": "MThd and MTrk are chunks"})"), "plain text"},
        {hexOf("MThd is how a MIDI file begins"), "plain text"},
        {"FFFE 6100 6200", "plain text"},
        {"01020304", ""},
    }));
    CHECK(guessWhatFileIs(bytesOf(hex)) == guess);
    CHECK_FALSE(looksLikeMidi(bytesOf(hex)));
    checkRefused(hex, ErrorKind::notMidi, 0, guess);
}

} // namespace stretto::test::smf
