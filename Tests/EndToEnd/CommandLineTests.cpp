#include "Studio.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>
#include <sndfile.h>

#include <csignal>

namespace stretto::test {
namespace {

using Catch::Contains;
using Catch::StartsWith;

/// "Flute", with two notes, and a second long.
constexpr std::string_view twoNotes = "00 FF 03 05 46 6C 75 74 65  00 90 45 64  60 45 00  00 47 64  60 47 00";

nlohmann::json infoOn(const Studio& studio, const Path& file) {
    const Outcome outcome = studio.run({"info", file, "--json"});
    REQUIRE(outcome.status == 0);
    return nlohmann::json::parse(outcome.out);
}

} // namespace

TEST_CASE_METHOD(Studio, "Info describes a MIDI file whatever it is called") {
    const Path song = writeMidiFile("song.wav", twoNotes);
    CHECK(infoOn(*this, song) ==
          R"({"kind": "midi", "format": 0, "division": 96, "trackCount": 1, "trackNames": ["Flute"],
        "noteCount": 2, "lastNoteOnSeconds": 0.5, "durationSeconds": 1.0, "warnings": []})"_json);
    CHECK_THAT(run({"info", song}).out, Contains("Flute") && Contains("0:01.0"));
}

TEST_CASE_METHOD(Studio, "Info describes an audio file") {
    const Path take = writeWav(folder / "take", {Samples(100, 0.25f), Samples(100, -1.5f)}, 8000);
    CHECK(infoOn(*this, take) == R"({"kind": "audio", "rate": 8000, "channels": 2, "frames": 100, "peak": 1.5,
        "durationSeconds": 0.0125, "warnings": []})"_json);
}

TEST_CASE_METHOD(Studio, "Info describes a project and names its missing files") {
    const Path project = folder.write("song.stretto", R"({"version": 1, "name": "Canon", "tracks": [
        {"type": "metatrack", "speed": 0.5, "children": [{"type": "midi", "clips": [{"start": 1, "length": 2}]}]},
        {"type": "audio", "clips": [{"file": "gone.wav"}]}]})");
    nlohmann::json expected =
        R"({"kind": "project", "name": "Canon", "trackCount": 3, "depth": 1, "durationSeconds": 3.0,
        "warnings": []})"_json;
    expected["missingFiles"] = {folder / "gone.wav"};
    CHECK(infoOn(*this, project) == expected);
}

TEST_CASE_METHOD(Studio, "A converted song renders as the MIDI file does") {
    const Path song = writeMidiFile("song.mid", twoNotes);
    REQUIRE(run({"convert", song, "-o", folder / "song.stretto"}).status == 0);
    const Outcome direct = run({"render", song, "-o", folder / "a.wav"});
    REQUIRE(
        run({"render", folder / "song.stretto", "-o", folder / "b.wav", "--block", "37", "--threads", "2"})
            .status == 0);

    CHECK(direct.err.empty());
    CHECK_THAT(direct.out, Contains("dBFS") && Contains("LUFS"));
    const StereoFile file = readStereoFile(folder / "a.wav");
    CHECK(file.format == (SF_FORMAT_WAV | SF_FORMAT_PCM_24));
    CHECK(peak(file.audio.left) > 0.005);
    CHECK(readText(folder / "a.wav") == readText(folder / "b.wav"));
}

TEST_CASE_METHOD(Studio, "Render writes the range and the rate and the format that are asked for") {
    const auto [name, format] = GENERATE(table<std::string, int>({{"out.wav", SF_FORMAT_WAV},
                                                                  {"out.FLAC", SF_FORMAT_FLAC},
                                                                  {"out.ogg", SF_FORMAT_OGG},
                                                                  {"out.mp3", SF_FORMAT_MPEG}}));
    const Samples tone = sine(440, 0.5, 2 * testRate);
    REQUIRE(run({"render", writeWav(folder / "tone.wav", {tone, tone}), "-o", folder / name, "--from", "0.5",
                 "--to", "1.5", "--rate", "44100", "--bits", "16"})
                .status == 0);
    const StereoFile file = readStereoFile(folder / name);
    CHECK((file.format & SF_FORMAT_TYPEMASK) == format);
    CHECK(file.audio.left.size() == 44'100);
    CHECK(amplitudeAt(file.audio.left, 440, 44'100) == Approx(0.5).epsilon(0.03));
}

TEST_CASE_METHOD(Studio, "A wrong call exits with 2 and one line") {
    const Arguments call = GENERATE(values<Arguments>({
        {"rendr"},
        {"--frobnicate"},
        {"info"},
        {"info", "a.mid", "b.mid"},
        {"a.mid", "ports"},
        {"render", "a.mid"},
        {"render", "a.mid", "-o", "a.doc"},
        {"render", "a.mid", "-o", "a.wav", "--bits", "12"},
        {"render", "a.mid", "-o", "a.wav", "--rate", "0"},
        {"render", "a.mid", "-o", "a.wav", "--block", "0"},
        {"render", "a.mid", "-o", "a.wav", "--from", "2", "--to", "1"},
        {"play", "a.mid", "--from", "nan"},
        {"convert", "a.mid", "-o", "a.doc"},
    }));
    CAPTURE(call);
    const Outcome outcome = run(call);
    CHECK(outcome.status == 2);
    CHECK(outcome.out.empty());
    CHECK_THAT(outcome.err, StartsWith("error: "));
    CHECK(std::ranges::count(outcome.err, '\n') == 1);
}

TEST_CASE_METHOD(Studio, "A failure exits with 1 and names the file and the cause and harms nothing") {
    const Path page = folder.write("page.mid", "<html><body>Not found</body></html>");
    const Path wav = folder.write("old.wav", "precious");
    const Path project = folder.write("old.stretto", "precious");
    for (const Arguments& call : std::vector<Arguments>{
             {"info", page}, {"play", page}, {"render", page, "-o", wav}, {"convert", page, "-o", project}}) {
        const Outcome outcome = run(call);
        CHECK(outcome.status == 1);
        CHECK_THAT(outcome.err, StartsWith("error: " + page.string()) && Contains("web page"));
    }
    CHECK(readText(wav) == "precious");
    CHECK(readText(project) == "precious");
}

TEST_CASE_METHOD(Studio, "A file past its limit is refused without being read") {
    const Path huge = writeMidiFile("huge.mid", twoNotes);
    std::filesystem::resize_file(huge, (std::size_t{256} << 20) + 1);
    CHECK_THAT(run({"info", huge}).err, Contains("256 MB"));
}

TEST_CASE_METHOD(Studio, "An interrupted render leaves no file") {
    const Path song = folder.write("song.stretto", R"({"version": 1, "tracks": []})");
    std::filesystem::create_directory(folder / "out");
    Process render = start({"render", song, "-o", folder / "out/long.ogg", "--to", "80000"});
    REQUIRE(eventually([&] { return !std::filesystem::is_empty(folder / "out"); }));
    render.signal(SIGINT);
    CHECK(render.wait().status == 1);
    CHECK(std::filesystem::is_empty(folder / "out"));
}

TEST_CASE_METHOD(Studio, "With no sound device play runs from a timer and says so") {
    const Outcome outcome = run({"play", writeMidiFile("song.mid", twoNotes), "--to", "0.1"});
    CHECK(outcome.status == 0);
    CHECK(outcome.err == "warning: there is no sound device, so only MIDI ports are heard\n");
}

} // namespace stretto::test
