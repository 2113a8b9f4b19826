#include "App/Export.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

using Catch::Contains;

Stereo exported(const Project& song, ExportSettings settings = {}) {
    const TemporaryFolder folder;
    settings.file = folder / "mix.wav";
    settings.depth = BitDepth::float32;
    exportAudio(song, settings);
    return readStereoFile(settings.file).audio;
}

} // namespace

TEST_CASE("An exported clip is the clip with not a frame more") {
    const TemporaryFolder folder;
    const Stereo source = noise(0.5f, 12'345);
    CHECK(sameBits(exported(songOf({audioTrack("clip", {.file = writeWav(folder / "in.wav", source)})})),
                   source));
}

TEST_CASE("An export runs until the tails have died whatever the block size") {
    const Project song = songOf({synthTrack("synth", {noteAt(0, 0.1, 69)})});
    // Each echo is 20 dB down on the last, a second later: the fifth is the last above -100 dB.
    const Project echoing = withEffectAdded(
        song, "synth",
        processor("delay", {{"beats", 2.0}, {"feedback", 0.1}, {"mix", 1.0}, {"toneHz", 48'000.0}}));
    const Stereo audio = exported(withTrack(echoing, "synth", [](Track& track) { track.volumeDb = 12; }));
    CHECK(static_cast<double>(audio.left.size()) / testRate == Approx(5.06).margin(0.02));
    CHECK(sameBits(exported(echoing, {.blockFrames = 32}), exported(echoing, {.blockFrames = 100'000})));
}

TEST_CASE("An export with an end is exactly that span") {
    const Project song = songOf({synthTrack("synth", {noteAt(1, 1, 69)})});
    const Stereo audio = exported(song, {.from = Seconds{0.25}, .to = Seconds{3}, .sampleRate = 44'100});
    CHECK(audio.left.size() == 121'275);
    CHECK(firstSound(audio.left) == 11'025);
}

TEST_CASE("Stems line up and add up to the mix") {
    const TemporaryFolder folder;
    Track lead = synthTrack("lead", {noteAt(0, 0.5, 69)});
    lead.name = "Lead / \"solo\"";
    lead.effects = {processor("limiter")};
    lead.sends = {{.bus = "hall"}};
    const Track hall = busTrack("hall", {processor("reverb", {{"decaySeconds", 0.2}})});
    const Project song = songOf({group("song", {lead, synthTrack("bass", {noteAt(0.1, 0.5, 40)}), hall})});
    const auto report = exportAudio(
        song, {.file = folder / "mix.wav", .depth = BitDepth::float32, .stemsFolder = folder / "stems"});

    REQUIRE(report->stems == std::vector{folder / "stems/01 Lead _ _solo_.wav", folder / "stems/02 bass.wav",
                                         folder / "stems/03 hall.wav"});
    const Samples mix = readStereoFile(folder / "mix.wav").audio.left;
    Samples sum(mix.size());
    for (const Path& stem : report->stems) {
        const Samples samples = readStereoFile(stem).audio.left;
        REQUIRE(samples.size() == mix.size());
        std::ranges::transform(sum, samples, sum.begin(), std::plus{});
    }
    CHECK(largestDifference(sum, mix) < 1e-6);
}

TEST_CASE("A song that is one frozen metatrack is one stem") {
    const TemporaryFolder folder;
    Track band = group("band", {synthTrack("lead", {noteAt(0, 0.1, 69)})});
    band.frozen = Freeze{.file = writeWav(folder / "frozen.wav", noise(0.5f, 100))};
    CHECK(exportAudio(songOf({band}), {.file = folder / "mix.wav", .stemsFolder = folder.path()})->stems ==
          std::vector{folder / "01 band.wav"});
}

TEST_CASE("An export can be cancelled while it waits for stretched audio") {
    const TemporaryFolder folder;
    const AudioClip slow{.file = writeWav(folder / "in.wav", noise(0.5f, 20 * testRate)),
                         .shape = {.speed = 1.0 / 16}};
    CHECK_FALSE(exportAudio(songOf({audioTrack("slow", slow)}),
                            {.file = folder / "mix.wav", .from = Seconds{310}},
                            [](double) { return false; }));
}

TEST_CASE("An export reports its peak and its loudness and any clipping") {
    const TemporaryFolder folder;
    const Samples tone = sine(1000, 0.1, 2 * testRate);
    Track track = audioTrack("tone", {.file = writeWav(folder / "tone.wav", {tone, tone})});
    const auto quiet = exportAudio(songOf({track}), {.file = folder / "quiet.flac"});
    CHECK(quiet->levels.peak == Approx(0.1));
    CHECK(quiet->levels.lufs.value() == Approx(-20).margin(0.1));
    CHECK(quiet->warnings.empty());

    track.volumeDb = 26;
    CHECK_THAT(exportAudio(songOf({track}), {.file = folder / "loud.wav"})->warnings.at(0),
               Contains("clipped") && Contains("+6.00 dBFS"));
}

TEST_CASE("An export that fails or is cancelled leaves everything as it was") {
    const TemporaryFolder folder;
    const ExportSettings settings{.file = folder.write("mix.wav", "precious"),
                                  .stemsFolder = folder / "new/stems"};
    const Project song = songOf({synthTrack("synth", {noteAt(0, 4, 69)})});

    CHECK_FALSE(exportAudio(song, settings, [](double done) { return done < 0.5; }));
    CHECK_THROWS_WITH(
        exportAudio(withTrackAdded(song, audioTrack("gone", {.file = folder / "gone.wav"})), settings),
        Contains("gone.wav"));
    CHECK_THROWS_WITH(
        exportAudio(withTrackAdded(song, audioTrack("self", {.file = settings.file})), settings),
        Contains("plays that file"));
    CHECK_THROWS_WITH(exportAudio(songOf({synthTrack("late", {noteAt(200'000, 1, 69)})}), settings),
                      Contains("24 hours"));
    CHECK(folder.names() == std::vector<std::string>{"mix.wav"});
    CHECK(readText(settings.file) == "precious");
}

TEST_CASE("An export can be allowed to leave out what is missing") {
    const TemporaryFolder folder;
    const Project song =
        songOf({synthTrack("synth", {noteAt(0, 1, 69)}), audioTrack("gone", {.file = folder / "gone.wav"})});
    const auto report = exportAudio(song, {.file = folder / "mix.wav", .allowMissing = true});
    CHECK_THAT(report->warnings.at(0), Contains("gone.wav"));
    CHECK(report->levels.peak > 0.05);
}

} // namespace stretto::test
