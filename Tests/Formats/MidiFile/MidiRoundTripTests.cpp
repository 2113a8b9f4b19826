#include "Formats/MidiFile/Contents.h"
#include "Formats/MidiFile/Exported.h"
#include "Formats/MidiFile/MidiFileSummary.h"
#include "Formats/MidiFile/MidiFileTiming.h"
#include "Support/Process.h"

#include <catch2/catch.hpp>

#include <sstream>

namespace stretto::test::smf {
namespace {

/// A file as the midicsv program reads it, with nothing of ours in between.
struct CsvReading {
    std::string division;
    /// Each without its track. A release is given once it has a note to end, and always as a Note_off_c.
    std::multiset<std::string> messages;
    /// Text is written in UTF-8 and without NULs, so only what is plain ASCII can be compared by its bytes.
    std::multiset<std::string> metaEvents;
    std::multiset<std::string> plainTexts;
    /// What is in force from each tick on which it is set.
    std::map<long, std::string> tempos{{0, "500000"}};
    std::map<long, std::string> meters{{0, "4, 2"}};
    long end = 0;

    explicit CsvReading(const Path& file) {
        const Outcome outcome = Process({"midicsv", file}).wait();
        REQUIRE(outcome.status == 0);
        std::istringstream lines(outcome.out);
        for (std::string line; std::getline(lines, line);)
            take(line);
    }

private:
    void take(const std::string& line) {
        std::vector<std::string> fields;
        std::istringstream rest(line);
        for (std::string field; std::getline(rest >> std::ws, field, ',');)
            fields.push_back(field);
        const long tick = trackStart_ + std::stol(fields.at(1));
        const std::string& type = fields.at(2);
        const std::string event =
            fmt::format("{} {}", tick, fmt::join(fields.begin() + 2, fields.end(), ","));
        if (type == "Header") {
            isFormat2_ = fields.at(3) == "2";
            division = fields.at(5);
        } else if (type == "Note_on_c" || type == "Note_off_c") {
            takeNote(tick, fields);
        } else if (type == "End_track") {
            endTrack(tick);
        } else if (type == "Tempo") {
            tempos[tick] = fields.at(3);
        } else if (type == "Time_signature") {
            meters[tick] = fields.at(3) + ", " + fields.at(4);
        } else if (type.ends_with("_c") || type.starts_with("System_exclusive")) {
            messages.insert(event);
        } else if (type != "Start_track" && type != "End_of_file" && type != "MIDI_port" &&
                   type != "Title_t") {
            const bool isPlain =
                std::ranges::all_of(line, [](char letter) { return letter >= ' ' && letter <= '~'; }) &&
                line.find("\\000") == std::string::npos && line.find("\\2") == std::string::npos;
            const bool isText =
                type.ends_with("_t") || (type == "Unknown_meta_event" && std::stoi(fields.at(3)) < 16);
            metaEvents.insert(isText ? fmt::format("{} {}", tick, type) : event);
            if (type.ends_with("_t") && isPlain)
                plainTexts.insert(event);
        }
    }

    void takeNote(long tick, const std::vector<std::string>& fields) {
        const std::string key = fields.at(3) + "," + fields.at(4);
        if (fields[2] == "Note_on_c" && fields.at(5) != "0") {
            held_.insert(key);
            messages.insert(fmt::format("{} Note_on_c,{},{}", tick, key, fields[5]));
        } else if (held_.extract(key)) {
            messages.insert(fmt::format("{} Note_off_c,{},{}", tick, key,
                                        fields[2] == "Note_on_c" ? "64" : fields.at(5)));
        }
    }

    void endTrack(long tick) {
        for (const std::string& key : std::exchange(held_, {}))
            messages.insert(fmt::format("{} Note_off_c,{},64", tick, key));
        end = std::max(end, tick);
        trackStart_ = isFormat2_ ? tick : 0;
    }

    std::multiset<std::string> held_;
    bool isFormat2_ = false;
    long trackStart_ = 0;
};

/// What `first` has and `second` lacks.
std::vector<std::string> lacking(const std::multiset<std::string>& first,
                                 const std::multiset<std::string>& second) {
    std::vector<std::string> difference;
    std::ranges::set_difference(first, second, std::back_inserter(difference));
    difference.resize(std::min<std::size_t>(difference.size(), 5));
    return difference;
}

std::map<long, std::string> realChanges(const std::map<long, std::string>& settings) {
    std::map<long, std::string> changes;
    for (const auto& [tick, value] : settings)
        if (changes.empty() || changes.rbegin()->second != value)
            changes[tick] = value;
    return changes;
}

void checkSameForMidicsv(const CsvReading& before, const CsvReading& after) {
    const std::vector<std::string> nothing;
    CHECK(after.division == before.division);
    CHECK(lacking(before.messages, after.messages) == nothing);
    CHECK(lacking(after.messages, before.messages) == nothing);
    CHECK(lacking(before.metaEvents, after.metaEvents) == nothing);
    CHECK(lacking(after.metaEvents, before.metaEvents) == nothing);
    CHECK(lacking(before.plainTexts, after.plainTexts) == nothing);
    CHECK(realChanges(after.tempos) == realChanges(before.tempos));
    CHECK(realChanges(after.meters) == realChanges(before.meters));
    // A clip cannot be empty.
    CHECK(after.end == std::max(before.end, 1L));
}

void checkImportsTheSame(const MidiFile& file) {
    const Project project = importMidiFile(file, "Song");
    const MidiFile again = exported(project);
    CHECK((again.division == file.division) == Division(file.division).isStandard());
    const double ticksPerBeat = Division(file.division).ticksPerBeat();
    CHECK((contentsOf(importMidiFile(again, "Song"), ticksPerBeat) == contentsOf(project, ticksPerBeat)));

    std::vector<std::string> names = summarise(again).trackNames;
    names.emplace_back();
    for (const std::string& name : summarise(file).trackNames)
        CHECK_THAT(names, Catch::VectorContains(name));
}

} // namespace

TEST_CASE("Every public MIDI file comes back from import and export as midicsv read it") {
    const auto folder = corpus("midi");
    if (!folder)
        return;
    const TemporaryFolder scratch;
    for (const auto& row : readTable(*folder / "expected.tsv")) {
        if (row.at("verdict") == "reject")
            continue;
        INFO(row.at("file"));
        const Path source = *folder / row.at("file");
        const MidiFile file = readMidiFile(readFile(source));
        checkImportsTheSame(file);
        const Bytes bytes = writeMidiFile(exportMidiFile(importMidiFile(file, "Song")));
        const CsvReading after(scratch.write("after.mid", asText(bytes)));
        CHECK(std::ranges::count_if(after.messages, [](const std::string& message) {
                  return message.find("Note_on_c") != std::string::npos;
              }) == std::stol(row.at("note_ons")));
        // Midicsv reads no wrapper, no unknown chunk and no damage.
        if (row.at("verdict") == "ok" && Process({"midicsv", source}).wait().status == 0)
            checkSameForMidicsv(CsvReading(source), after);
    }
}

TEST_CASE("Every kind of event in the sample MIDI file comes back from import and export") {
    const MidiFile file = readMidiFile(readFile(sourceFile("Tests/Samples/two-ports.mid")));
    checkImportsTheSame(file);
    const MidiFile again = exported(importMidiFile(file, "Song"));
    CHECK(summarise(again).trackNames == std::vector<std::string>{"Two ports", "Words", "Flûte", "Kit"});
    CHECK(textsOf(again, meta::text) == "0: @TRound, 0: \\Row , 96: your , 192: /boat");
    CHECK(textsOf(again, meta::marker) == "0: Verse");
    CHECK(textsOf(again, meta::lyric).empty());
    CHECK(writeMidiFile(exportMidiFile(importMidiFile(again, "Song"))) == writeMidiFile(again));
}

TEST_CASE("Awkward MIDI files come back from import and export") {
    const std::string overlapping = "00903C01 10903C02 00903C03 10803C11 00803C12 00803C13 00903C04 00803C14";
    const std::string farApart =
        middleC + "FFFFFF7FFF5103 0F4240 FFFFFF7FFF5103 0F4241 FFFFFF7F903C40 00B0407F";
    for (const std::string& hex :
         {song(0, {overlapping}), song(0, {farApart}), song(2, {"00FF5103 0F4240" + middleC, overlapping}, 7),
          song(0, {middleC}, 0xE728), song(0, {middleC}, 0xE304), song(0, {"05F705 F301 F8 F6 FF" + middleC}),
          song(1, {"00FF210109" + middleC, fmt::format("00FF210102 00C005{0}00FF2101C8{0}", middleC)})}) {
        INFO(hex);
        checkImportsTheSame(read(hex));
    }
}

} // namespace stretto::test::smf
