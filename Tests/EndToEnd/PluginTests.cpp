#include "Core/Base64.h"
#include "Screen.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <regex>

namespace stretto::test {
namespace {

using Json = nlohmann::json;

Json hosted(const std::string& format, const std::string& plugin, const Json& params = Json::object()) {
    return {{"type", "plugin"}, {"format", format}, {"plugin", plugin}, {"params", params}};
}

/// Has the test plug-ins on its paths, and a second of noise.
struct PluginStudio : Studio {
    PluginStudio() {
        environment["CLAP_PATH"] = environment["VST3_PATH"] = builtProgram("plugins");
        writeWav(folder / "hiss.wav", hiss);
    }

    static Json hissThrough(const std::vector<Json>& effects) {
        return {{"type", "audio"}, {"effects", effects}, {"clips", {{{"file", "hiss.wav"}}}}};
    }
    Path write(const std::vector<Json>& tracks) const {
        return folder.write("Song.stretto", Json{{"version", 1}, {"tracks", tracks}}.dump());
    }
    Outcome tryToRender() const {
        return run(
            {"render", folder / "Song.stretto", "-o", folder / "out.wav", "--bits", "float", "--to", "1"});
    }
    Stereo render() const {
        const Outcome outcome = tryToRender();
        INFO(outcome.err);
        CHECK(outcome.err.empty());
        REQUIRE(outcome.status == 0);
        CHECK(std::ranges::count(outcome.out, '\n') == 1);
        return readStereoFile(folder / "out.wav").audio;
    }
    Stereo render(const std::vector<Json>& tracks) const {
        write(tracks);
        return render();
    }
    Samples hissTimes(float gain) const {
        Samples scaled = hiss.left;
        std::ranges::transform(scaled, scaled.begin(), [gain](float sample) { return sample * gain; });
        return scaled;
    }
    static void runFromPalette(const Screen& screen, const std::string& words) {
        screen.press("ctrl+k");
        screen.perform({"type", words});
        screen.press("Return");
    }

    const Stereo hiss = noise(0.1f, testRate);
};

} // namespace

TEST_CASE_METHOD(PluginStudio, "An LV2 effect sounds as it does in lv2apply with no earlier scan") {
    const std::string uri =
        "http://drobilla.net/plugins/mda/" + GENERATE(std::string("Overdrive"), std::string("Delay"));
    REQUIRE(Process({"lv2apply", "-i", folder / "hiss.wav", "-o", folder / "theirs.wav", "-c", "output",
                     "0.4", uri})
                .wait()
                .status == 0);
    const Stereo theirs = readStereoFile(folder / "theirs.wav").audio;
    const Stereo ours = render({hissThrough({hosted("LV2", uri, {{"Output", 0.4}})})});
    CHECK(largestDifference(ours.left, hiss.left) > 0.01);
    CHECK(largestDifference(ours.left, theirs.left) < 1e-5);
    CHECK(largestDifference(ours.right, theirs.right) < 1e-5);
}

TEST_CASE_METHOD(PluginStudio, "A mono LADSPA effect sounds on each side as it does in applyplugin") {
    // That takes only 16 bits, and one channel for such a plug-in.
    std::array<Samples, 2> theirs;
    for (const int side : {0, 1}) {
        const std::string in = folder / "in.wav";
        const std::string out = folder / "theirs.wav";
        REQUIRE(Process({"sox", "-D", folder / "hiss.wav", "-b", "16", in, "remix", std::to_string(side + 1)})
                    .wait()
                    .status == 0);
        REQUIRE(Process({"applyplugin", in, out, "/usr/lib/ladspa/lowpass_iir_1891.so", "lowpass_iir", "2000",
                         "2"})
                    .wait()
                    .status == 0);
        REQUIRE(Process({"sox", out, "-c", "2", in}).wait().status == 0);
        theirs[side] = readStereoFile(in).audio.left;
    }
    const std::string name =
        GENERATE("lowpass_iir_1891.so:lowpass_iir", "1891", "/usr/lib/ladspa/lowpass_iir_1891.so");
    const Stereo ours = render({hissThrough(
        {hosted("LADSPA", name, {{"Cutoff Frequency", 2000}, {"Stages(2 poles per stage)", 2}})})});
    CHECK(largestDifference(ours.left, theirs[0]) < 1e-4);
    CHECK(largestDifference(ours.right, theirs[1]) < 1e-4);
}

TEST_CASE_METHOD(PluginStudio, "A plug-in of any format with latency stays in line with a dry track") {
    const Json late = GENERATE(
        hosted("LV2", "http://gareus.org/oss/lv2/dpl#stereo"),
        hosted("LV2", "http://gareus.org/oss/lv2/nodelay", {{"delay", 700}, {"report_latency", 1}}),
        hosted("VST3", "Test Delay", {{"Delay", 0.7}}), hosted("CLAP", "test.delay", {{"Delay", 700}}));
    CAPTURE(late);
    const Samples mix = render({hissThrough({late}), hissThrough({})}).left;
    // These LV2 plug-ins fade in.
    CHECK(largestDifference(between(mix, 2000, testRate), between(hissTimes(2), 2000, testRate)) < 1e-3);
}

TEST_CASE_METHOD(PluginStudio, "An instrument of any maker sounds on time") {
    const Json instrument =
        GENERATE(hosted("LV2", "http://drobilla.net/plugins/mda/EPiano"),
                 hosted("LV2", "http://distrho.sf.net/plugins/Kars"), hosted("CLAP", "test.keys"));
    CAPTURE(instrument);
    const Json clip{{"length", 2}, {"notes", {{0.51, 1, 60, 100, 1}}}};
    // Kars plucks with random noise, which now and then would clip.
    const Samples heard =
        render({{{"type", "midi"}, {"volumeDb", -12}, {"instrument", instrument}, {"clips", {clip}}}}).left;
    const auto onset =
        std::ranges::find_if(heard, [](float sample) { return std::abs(sample) > 1e-5; }) - heard.begin();
    CHECK(onset >= 12'240);
    CHECK(onset <= 12'240 + 8);
}

TEST_CASE_METHOD(PluginStudio, "A VST3's state is a preset file") {
    // The header, the class id, where the list is; the state {0.5, 0, 0.25}; and the list of that one chunk.
    Json effect = hosted("VST3", "5374726574746F2D5465737456737433");
    const Bytes preset = *fromHex("56535433 01000000" + toHex(asBytes(effect["plugin"].get<std::string>())) +
                                  "3C00000000000000  0000003F 00000000 0000803E "
                                  "4C697374 01000000 436F6D70 3000000000000000 0C00000000000000");
    effect["state"] = toBase64(preset);
    CHECK(render({hissThrough({effect})}).left == hissTimes(0.125f));
}

TEST_CASE_METHOD(PluginStudio, "A scan lists what crashes or hangs and goes on and remembers") {
    environment["CLAP_PATH"] += ":" + builtProgram("faulty-plugins").string();
    environment["LADSPA_PATH"] = builtProgram("faulty-plugins");
    const Outcome first = run({"plugins", "--scan"});
    CHECK(first.status == 0);
    CHECK(first.err.empty());
    for (const char* line :
         {"CLAP +skipped +Test Crashes .*crashed", "CLAP +skipped +Test Hangs .*hung",
          "CLAP +effect +Test Survivor", "LADSPA +skipped +faulty.so .*crashed", "VST3 +effect +Test Delay",
          "LV2 +instrument +MDA ePiano", "LADSPA +effect +Glame Lowpass"})
        CHECK(std::regex_search(first.out, std::regex(line)));

    const Path cache = folder / "home/cache/stretto/plugins.jsonl";
    const auto written = last_write_time(cache);
    CHECK(run({"plugins"}).out == first.out);
    write({hissThrough({hosted("CLAP", "test.hangs")})});
    CHECK_THAT(tryToRender().err, Catch::Contains("test.hangs") && Catch::Contains("hung"));
    CHECK(last_write_time(cache) == written);
}

TEST_CASE_METHOD(PluginStudio, "A render names a plug-in that is missing or crashes and leaves no file") {
    const auto [plugin, words] =
        GENERATE(std::pair{"test.absent", "no CLAP plug-in test.absent is installed"},
                 std::pair{"test.fragile", R"("Test Fragile" has crashed)"});
    write({hissThrough({hosted("CLAP", plugin)})});
    const Outcome outcome = tryToRender();
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err, Catch::StartsWith("error: ") && Catch::Contains(words));
    CHECK(folder.names() == std::vector<std::string>{"Song.stretto", "hiss.wav", "home"});
}

TEST_CASE_METHOD(PluginStudio, "What is done in a plug-in's own window is saved and rendered") {
    const Screen screen(*this);
    const Path song = write({hissThrough({hosted("CLAP", "test.delay")})});
    Process window = start({song});
    screen.focus("Song.*Stretto");
    // It is loaded in the background, and has no editor until then.
    REQUIRE(eventually([&] { return window.err().find("on both streams") != std::string::npos; }));
    REQUIRE(eventually([&] {
        screen.press("Escape");
        runFromPalette(screen, "open its editor");
        return screen.has("Test Delay on");
    }));
    screen.focus("Song\\*.*Stretto");
    screen.press("ctrl+s");
    REQUIRE(eventually([&] { return readText(song).find("state") != std::string::npos; }));
    window.signal(SIGTERM);
    CHECK(window.wait().status == 0);
    CHECK(render().left == hissTimes(0.125f));
}

TEST_CASE_METHOD(PluginStudio, "After a crash in a plug-in the next start names it and opens without it") {
    const Screen screen(*this);
    const Path song = write({hissThrough({hosted("CLAP", "test.fragile")})});
    Process crashing = start({song});
    screen.focus("Song.*Stretto");
    screen.press("space");
    CHECK_THAT(crashing.wait().err, Catch::Contains(R"("Test Fragile" has crashed)"));

    Process window = start({song});
    screen.focus("Song.*Stretto");
    for (const char* key : {"Return", "space", "l", "ctrl+s"})
        screen.press(key);
    CHECK(eventually([&] { return readText(song).find(R"("disabled": true)") != std::string::npos; }));
    window.signal(SIGTERM);
    CHECK(window.wait().status == 0);
    CHECK(is_empty(folder / "home/data/stretto/plugin-crashes"));
}

} // namespace stretto::test
