#include "JackStudio.h"
#include "Musician.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <numbers>

namespace stretto::test {
namespace {

using nlohmann::json;

double hertzOfKey(int key) {
    return 440 * std::exp2((key - 69) / 12.0);
}

SampleView excerpt(const Stereo& audio, double from, double to) {
    if (from < 0 || to * testRate > static_cast<double>(audio.left.size()))
        FAIL("The export does not reach from " << from << " to " << to << " s");
    return between(audio.left, static_cast<int>(from * testRate), static_cast<int>(to * testRate));
}

/// Of the sine at that frequency, in the 50 ms around a time. The taper keeps other tones out.
double toneAt(const Stereo& audio, double hertz, double seconds) {
    const SampleView part = excerpt(audio, seconds - 0.025, seconds + 0.025);
    Samples tapered(part.begin(), part.end());
    const double turn = 2 * std::numbers::pi / static_cast<double>(tapered.size());
    for (int index = 0; float& sample : tapered)
        sample *= static_cast<float>(1 - std::cos(turn * index++));
    return amplitudeAt(tapered, hertz);
}

/// Of the three octaves above the drone.
int loudestKeyAt(const Stereo& audio, double seconds) {
    constexpr int lowest = 62;
    std::vector<double> levels(36);
    for (int key = lowest; double& level : levels)
        level = toneAt(audio, hertzOfKey(key++), seconds);
    return lowest + static_cast<int>(std::ranges::max_element(levels) - levels.begin());
}

/// When a tone that is due about then reaches half of its early level.
double onsetNear(const Stereo& audio, double hertz, double seconds) {
    const double half = toneAt(audio, hertz, seconds + 0.04) / 2;
    double time = seconds - 0.1;
    while (toneAt(audio, hertz, time) < half)
        time += 0.001;
    return time;
}

void writeTone(const Path& file, double hertz, double seconds) {
    const Samples tone = sine(hertz, 0.25, static_cast<int>(seconds * testRate));
    writeWav(file, {tone, tone});
}

/// Twelve bars of half a second for two pianos. The first rises by a key each bar, from 72, over a held 36.
std::string duetEvents() {
    std::string events = "00 FF 51 03 01E848 ";
    for (int key = 72; key < 84; ++key)
        events += fmt::format("00 90 {0:02X} 64  00 91 24 64  82 20 80 {0:02X} 40  60 81 24 40 ", key);
    return events;
}

json timeless(json project) {
    project.erase("modified");
    return project;
}

void checkQuitsCleanly(Musician& musician) {
    const Outcome outcome = musician.quit();
    CHECK(outcome.status == 0);
    CHECK(outcome.err.empty());
}

} // namespace

TEST_CASE("A musician solos a part of a MIDI song and loops eight bars of it to a port") {
    JackStudio studio;
    studio.writeMidiFile("Duet.mid", duetEvents());
    Musician musician(studio);
    const layout::Arrangement view{48};

    musician.open("Duet.mid");
    musician.press({"m"});
    musician.click(layout::Arrangement::soloButton(1));
    musician.click(layout::Arrangement::header(1));
    musician.command("ocarina");
    musician.drag(view.ruler(8), view.ruler(40));

    // An ocarina holds its level where a piano dies away, and is so pure that any bass would upset the count.
    const Stereo audio = musician.exportAudio("Solo.wav");
    for (int bar = 0; bar < 12; ++bar) {
        const double start = bar / 2.0;
        const double hertz = hertzOfKey(72 + bar);
        CHECK(frequencyOf(excerpt(audio, start + 0.15, start + 0.35)) == Approx(hertz).epsilon(0.01));
        CHECK(toneAt(audio, hertz, start + 0.33) > 0.8 * toneAt(audio, hertz, start + 0.08));
    }

    musician.click(layout::Arrangement::header(0));
    musician.command("send to port rack");
    json project = musician.saveAs("Duet.stretto");
    json& parts = project["tracks"][0]["children"];
    REQUIRE(parts.size() == 2);
    CHECK(parts[0]["solo"] == true);
    CHECK_FALSE(parts[1].contains("solo"));
    CHECK(parts[0]["port"] == "rack:synth");
    CHECK(parts[1]["port"] == "rack:synth");
    CHECK(project["loop"]["start"] == 8);
    CHECK(project["loop"]["end"] == 40);

    // Two bars, and then the loop twice.
    constexpr int barsPlayed = 2 + 8 + 8;
    musician.press({"space"});
    REQUIRE(eventually([&] { return studio.framesOf("90").size() >= barsPlayed; }));
    musician.press({"space"});
    CHECK(eventually([&] { return studio.synth().isSilent(); }));

    const std::vector<std::int64_t> struck = studio.framesOf("90");
    std::vector<std::string> notes = studio.midi();
    std::erase_if(notes, [](const std::string& message) { return !message.starts_with('9'); });
    for (int bar = 0; bar < barsPlayed; ++bar) {
        CHECK(notes[bar] == fmt::format("90 {:02X} 64", 72 + (bar < 10 ? bar : bar - 8)));
        CHECK(struck[bar] - struck[0] == Approx(bar * testRate / 2).margin(1));
    }
    const std::vector<std::int64_t> ocarina = studio.framesOf("C0 4F");
    REQUIRE_FALSE(ocarina.empty());
    CHECK(ocarina[0] <= struck[0]);
    checkQuitsCleanly(musician);
}

TEST_CASE("A musician makes a canon from a drawn melody and an audio file") {
    constexpr double droneHertz = 160;
    Studio studio;
    writeTone(studio.folder / "Drone.wav", droneHertz, 4);
    Musician musician(studio);

    musician.press({"ctrl+n", "ctrl+shift+t"});
    musician.command("output synth");
    musician.press({"p"});
    const layout::PianoRoll blankRoll;
    for (int beat = 0; const int key : {67, 71, 74, 69}) {
        musician.drag(blankRoll.at(beat + 0.1, key), blankRoll.at(beat + 1, key));
        ++beat;
    }
    musician.press({"p"});

    musician.import("Drone.wav");
    musician.press({"z"});
    layout::Arrangement view{8};
    musician.awaitClipTitle(view.clipTitle(1, 7.5));
    musician.drag(view.clipEnd(1, 8), view.clipEnd(1, 4));
    musician.drag(view.fadeOutHandle(1, 4), view.lane(1, 2));

    musician.click(layout::Arrangement::header(0));
    musician.press({"shift+Down", "ctrl+g"});

    // The group has rows 0 to 2. A drop on the master's lane makes a track there.
    musician.drag(layout::Arrangement::header(0), view.clipTitle(3, 4));
    musician.enter(layout::clipSpeedField, "0.5");
    musician.enter(layout::clipPitchField, "7");
    musician.press({"z"});
    view = {12};
    musician.click(view.lane(3, 8));
    musician.press({"ctrl+d", "z"});
    view = {20};

    musician.click(view.lane(1, 2));
    musician.press({"p"});
    const layout::PianoRoll roll{67, 74};
    musician.drag(roll.at(1.5, 71), roll.at(1.5, 72));
    const std::array melody{67, 72, 74, 69};

    json project = musician.saveAs("Canon.stretto");
    REQUIRE(project["tracks"].size() == 2);
    json& group = project["tracks"][0];
    json& notes = group["children"][0]["clips"][0]["notes"];
    REQUIRE(notes.size() == melody.size());
    for (int beat = 0; beat < 4; ++beat)
        CHECK(notes[beat] == json{beat, 1, melody.at(beat), 96, 1});
    json& drone = group["children"][1]["clips"][0];
    CHECK(drone["file"] == "Drone.wav");
    CHECK(drone["durationSeconds"] == 2);
    CHECK(drone["fadeOutSeconds"].get<double>() == Approx(1).margin(0.02));
    const auto placedAt = [&](int beat) {
        return json{{"start", beat}, {"metatrack", group["id"]}, {"speed", 0.5}, {"pitch", 7}};
    };
    CHECK(project["tracks"][1]["clips"] == json{placedAt(4), placedAt(12)});

    struct Entry {
        double start;
        double secondsInBeat;
        int semitones;
    };
    const Stereo audio = musician.exportAudio("Canon.wav");
    for (const Entry& entry : {Entry{0, 0.5, 0}, Entry{2, 1, 7}, Entry{6, 1, 7}}) {
        for (int beat = 0; beat < 4; ++beat) {
            const int key = melody.at(beat) + entry.semitones;
            const double due = entry.start + beat * entry.secondsInBeat;
            CAPTURE(key, due);
            CHECK(loudestKeyAt(audio, due + 0.25) == key);
            CHECK(loudestKeyAt(audio, due + entry.secondsInBeat - 0.03) == key);
            if (due > 0)
                CHECK(onsetNear(audio, hertzOfKey(key), due) == Approx(due).margin(0.01));
        }
        // A fade is in real time, so at any speed it takes the drone's last second.
        const double hertz = droneHertz * std::exp2(entry.semitones / 12.0);
        const double end = entry.start + 4 * entry.secondsInBeat;
        for (const auto& [left, level] : {std::pair{1.8, 0.25}, {1.1, 0.25}, {0.5, 0.125}, {0.2, 0.05}}) {
            CAPTURE(end, left);
            CHECK(toneAt(audio, hertz, end - left) == Approx(level).margin(0.01));
        }
    }
    CHECK(toneAt(audio, droneHertz, 3.5) < 0.01);
    CHECK(lastSound(audio.left) == Approx(10.1 * testRate).margin(0.1 * testRate));
    checkQuitsCleanly(musician);
}

TEST_CASE("A musician mixes and freezes a group and can undo and redo it all") {
    constexpr double padHertz = 1000;
    constexpr double voiceHertz = 400;
    Studio studio;
    writeTone(studio.folder / "Pad.wav", padHertz, 8);
    writeTone(studio.folder / "Voice.wav", voiceHertz, 0.5);
    studio.folder.write("Draft.stretto", R"({"version": 1, "tracks": [
        {"type": "metatrack", "children": [{"type": "audio", "clips": [{"file": "Pad.wav"}]}]},
        {"type": "audio", "clips": [{"start": 2, "file": "Voice.wav"}]}]})");
    Musician musician(studio);
    const layout::Arrangement view{16};

    musician.open("Draft.stretto");
    const json start = musician.saveAs("Mix.stretto");
    musician.press({"m"});
    musician.awaitClipTitle(view.clipTitle(1, 15.5));

    musician.click(layout::Arrangement::header(1));
    musician.command("add effect eq");
    musician.press({"e"});
    musician.drag(layout::eqMidHandle, layout::eqMidHandleLowered);
    musician.press({"e"});

    musician.click(layout::Arrangement::header(2));
    musician.command("send to new bus");
    musician.click(layout::Arrangement::header(3));
    musician.command("add effect reverb");

    musician.click(layout::Arrangement::header(1));
    musician.command("automation volume");
    musician.drag(view.fullVolume(1, 8), view.lowVolume(1, 14), "ctrl");

    musician.click(layout::Arrangement::header(0));
    musician.command("freeze");
    musician.awaitWork("\"frozen\"");

    const json end = musician.save("Mix.stretto");
    const json& group = end.at("tracks").at(0);
    const json& pad = group.at("children").at(0);
    const json& bus = end.at("tracks").at(2);
    CHECK(exists(studio.folder / group.at("frozen").at("file").get<std::string>()));
    CHECK(bus.at("type") == "bus");
    CHECK(bus.at("effects").at(0).at("type") == "reverb");
    CHECK(end.at("tracks").at(1).at("sends").at(0).at("bus") == bus.at("id"));
    const double cutDb = pad.at("effects").at(0).at("params").at("midDb");
    CHECK(cutDb < -3);
    const json& fade = pad.at("automation").at(0).at("points");
    REQUIRE(fade.size() == 2);
    CHECK(fade[0][0] == 8);
    CHECK(fade[0][1] == 0);
    CHECK(fade[1][0] == 14);
    const double fadedDb = fade[1][1];
    CHECK(fadedDb < -12);

    const Stereo audio = musician.exportAudio("Mix.wav");
    for (const auto& [seconds, db] : {std::pair{0.5, 0.0}, {3.9, 0}, {5.5, fadedDb / 2}, {7.5, fadedDb}})
        CHECK(decibels(toneAt(audio, padHertz, seconds) / 0.25) == Approx(cutDb + db).margin(0.2));
    // The voice sings from 1 to 1.5 s, and only the reverb can outlast it.
    CHECK(toneAt(audio, voiceHertz, 0.8) < 1e-5);
    CHECK(toneAt(audio, voiceHertz, 1.7) > 1e-3);

    // A drag is one step, so there are seven.
    musician.press(Arguments(7, "ctrl+z"));
    CHECK(timeless(musician.save("Mix.stretto")) == timeless(start));
    musician.press(Arguments(7, "ctrl+shift+z"));
    CHECK(timeless(musician.save("Mix.stretto")) == timeless(end));
    CHECK(sameBits(musician.exportAudio("Again.wav"), audio));
    checkQuitsCleanly(musician);
}

} // namespace stretto::test
