#include "Formats/MidiFile/MidiFileWriter.h"
#include "Formats/MidiFile/SmallMidiFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test::smf {
namespace {

void checkWritten(const std::string& given, const std::string& written) {
    CHECK(toHex(writeMidiFile(read(song(0, {given})))) == toHex(bytesOf(song(0, {written}))));
}

} // namespace

TEST_CASE("A MIDI file is written with running status but never across a meta event or a sysex") {
    checkWritten("00903C40 00903E40 00FF010141 004040 00F00201F7 004140 8100C005 00C006",
                 "00903C40 003E40 00FF010141 00904040 00F00201F7 00904140 8100C005 0006");
}

TEST_CASE("A system message is written as an escape and a sysex in parts as one") {
    checkWritten("00B00764 00F703F301FF 00B00765 00F00143 10F70207F7 00B00766",
                 "00B00764 00F702F301 00F701FF 00B00765 00F0034307F7 10B00766");
}

TEST_CASE("Every length of delta is written and a longer gap is bridged") {
    const std::string deltas = "7FC001 810002 FF7F03 81800004 FFFF7F05 8180800006 FFFFFF7F07";
    checkWritten(deltas, deltas);

    MidiFile file = read(song(0, {"00C001 00C002"}));
    file.tracks[0].events[1].tick = 2 * Tick{0x0FFF'FFFF} + 5;
    CHECK(writeMidiFile(file) == bytesOf(song(0, {"00C001 FFFFFF7FFF0100 FFFFFF7FFF0100 05C002"})));
    file.tracks[0].events[1].tick = Tick{1} << 60;
    CHECK_THROWS_WITH(writeMidiFile(file), Catch::Contains("256 MB"));
}

} // namespace stretto::test::smf
