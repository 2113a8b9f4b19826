#include "Studio.h"
#include "Support/Waiting.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <csignal>

using namespace stretto;
using namespace stretto::test;
using Catch::Contains;

namespace {

/// A melody, a folder to write to, and a folder for temporary files that must be left empty.
struct Copyist : Studio {
    Copyist() {
        std::filesystem::create_directory(folder / "out");
        std::filesystem::create_directory(folder / "tmp");
        environment["TMPDIR"] = folder / "tmp";
    }

    /// Puts a script in LilyPond's place.
    void pretend(const std::string& script) {
        permissions(folder.write("bin/lilypond", "#!/bin/sh\n" + script), std::filesystem::perms::owner_all);
        environment["PATH"] = (folder / "bin").string() + ":/usr/bin:/bin";
    }

    bool hasLeftNothing() const { return is_empty(folder / "out") && is_empty(folder / "tmp"); }

    Path tune = folder.write("it's $(a) tune.txt", "Tempo: 240\n\n| 1-2 0 3 |\nhel-lo _ extra");
    Path pdf = folder / "out/`a` tune.pdf";
};

} // namespace

TEST_CASE_METHOD(Copyist, "Info lists the notes of a melody in exact fractions") {
    const Outcome outcome = run({"info", tune, "--json"});
    const auto report = nlohmann::json::parse(outcome.out);
    CHECK(report["kind"] == "notation");
    CHECK(report["notes"] == nlohmann::json::parse(R"([
        {"start": "0", "length": "2/3", "pitch": 60, "syllable": "hel-"},
        {"start": "2/3", "length": "1/3", "pitch": 62, "syllable": "lo"},
        {"start": "2", "length": "1", "pitch": 64, "syllable": null}])"));
    CHECK(report["durationSeconds"] == 0.75);
    CHECK_THAT(report["warnings"].at(0).get<std::string>(), Catch::StartsWith("4:10: "));
    CHECK_THAT(outcome.err, Catch::StartsWith("warning: " + tune.string() + ": 4:10: "));
    CHECK_THAT(run({"info", tune}).out, Contains("notation, number") && Contains("3 beats at 240 bpm"));
}

TEST_CASE_METHOD(Copyist, "A melody plays and renders and converts") {
    CHECK(run({"play", tune}).status == 0);
    CHECK_THAT(run({"render", tune, "-o", folder / "a.wav", "--to", "0.5"}).out, Contains("peak -"));
    for (const auto& [name, part] : {std::pair{"a.stretto", R"("notation": "Tempo: 240\n\n| 1-2)"},
                                     {"a.LY", R"(\tuplet 3/2 { c'4 d'8 })"},
                                     {"a.json", R"("num_notes":3)"},
                                     {"a.pdf", "%PDF-"}}) {
        CHECK(run({"convert", tune, "-o", folder / name}).status == 0);
        CHECK_THAT(readText(folder / name), Contains(part));
    }
    CHECK(hasLeftNothing());
    CHECK_THAT(run({"convert", folder / "a.stretto", "-o", pdf}).err,
               Contains("only a melody in text notation"));
}

TEST_CASE_METHOD(Copyist, "The words of a melody reach a MIDI file as they were typed") {
    const Path midi = folder / "song.mid";
    REQUIRE(run({"convert", folder.write("song.txt", "|: 1-2 3 :|\nhel-lo \\o/\nगी-त"), "-o", midi}).status ==
            0);
    const std::string bytes = readText(midi);
    std::size_t at = 0;
    for (const std::string word : {"hel-", "lo", "\\o/", "गी-", "त", "\\o/"}) {
        at = bytes.find("\xFF\x05" + (static_cast<char>(word.size()) + word), at);
        INFO(word);
        REQUIRE(at != std::string::npos);
    }
    const auto report = nlohmann::json::parse(run({"info", midi, "--json"}).out);
    CHECK(report["noteCount"] == 6);
    CHECK(report["durationSeconds"] == 2);
}

TEST_CASE_METHOD(Copyist, "An error in a melody names the file and the place and writes nothing") {
    const Path slip = folder.write("slip.txt", "Slip\n\nS R X G");
    for (const char* name : {"a.stretto", "a.ly", "a.json", "a.pdf"}) {
        const Outcome outcome = run({"convert", slip, "-o", folder / "out" / name});
        CHECK(outcome.status == 1);
        CHECK_THAT(outcome.err, Catch::StartsWith("error: " + slip.string() + ": 3:5: "));
    }
    CHECK(hasLeftNothing());
    CHECK_THAT(run({"info", folder.write("letter.txt", "Dear all,\nhello.")}).err,
               Contains("letter.txt: 1:1: "));
    CHECK_THAT(run({"info", folder.write("long.txt", std::string((8 << 20) + 1, '\n'))}).err,
               Contains("8 MB"));
}

TEST_CASE_METHOD(Copyist, "Without LilyPond the error says how to get it") {
    environment["PATH"] = folder / "nowhere";
    const Outcome outcome = run({"convert", tune, "-o", pdf});
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err, Contains("LilyPond") && Contains("apt install lilypond"));
    CHECK(hasLeftNothing());
}

TEST_CASE_METHOD(Copyist, "A failure of LilyPond is passed on and leaves nothing") {
    pretend("echo half > score.pdf; echo Parsing...; echo \"fatal error: no fonts for $*\"; exit 1");
    CHECK_THAT(run({"convert", tune, "-o", pdf}).err,
               Catch::EndsWith("could not engrave it: no fonts for -dno-point-and-click --pdf score.ly\n"));
    CHECK(hasLeftNothing());
}

TEST_CASE_METHOD(Copyist, "An interrupted engraving ends LilyPond and its children") {
    const Path child = folder / "child";
    pretend(R"(sleep 600 & echo $! > "$HOME/../child.new"; mv "$HOME/../child.new" "$HOME/../child"; wait)");
    Process convert = start({"convert", tune, "-o", pdf});
    REQUIRE(eventually([&] { return exists(child); }));
    convert.signal(SIGINT);
    CHECK(convert.wait().status == 1);
    CHECK(hasLeftNothing());
    // A process that has ended has no program, even before it is reaped.
    const Path program = Path("/proc") / std::to_string(std::stoi(readText(child))) / "exe";
    CHECK(eventually([&] {
        std::error_code gone;
        return !exists(program, gone);
    }));
}
