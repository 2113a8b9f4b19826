#include "Studio.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// The level of each half second, in dB.
std::vector<double> loudnessContour(const Stereo& audio) {
    constexpr int window = testRate / 2;
    std::vector<double> levels;
    for (int start = 0; start + window <= std::ssize(audio.left); start += window) {
        const double sum = energy(between(audio.left, start, start + window)) +
                           energy(between(audio.right, start, start + window));
        levels.push_back(10 * std::log10(sum / (2 * window) + 1e-20));
    }
    return levels;
}

/// Until the level has fallen for good to 60 dB below the peak.
double audibleSeconds(const Stereo& audio) {
    const double floor = peak(audio.left) / 1000;
    std::size_t end = audio.left.size();
    while (end > 0 && std::abs(audio.left[end - 1]) <= floor)
        --end;
    return static_cast<double>(end) / testRate;
}

} // namespace

TEST_CASE_METHOD(
    Studio, "Real songs have the length and the loudness contour that the fluidsynth program gives them") {
    const std::optional<Path> songs = corpus("midi");
    if (!songs)
        return;
    const Path song = *songs / GENERATE("EasyRPG-RTP/JFanfare_6.mid", "freedoom-freedoom/d_dm30.mid",
                                        "cuthbertLab-music21/test07.mid", "negamartin-midly/Clementi.mid");
    CAPTURE(song);
    const std::string font = "/usr/share/sounds/sf2/FluidR3_GM.sf2";
    Process peer({"fluidsynth", "-n", "-i", "-q", "-r", "48000", "-O", "float", "-T", "wav", "-o",
                  "synth.device-id=16", "-F", folder / "theirs.wav", font, song});
    REQUIRE(run({"render", song, "-o", folder / "ours.wav", "--bits", "float", "--soundfont", font}).status ==
            0);
    REQUIRE(peer.wait().status == 0);
    const Stereo ours = readStereoFile(folder / "ours.wav").audio;
    const Stereo theirs = readStereoFile(folder / "theirs.wav").audio;

    CHECK(audibleSeconds(ours) == Approx(audibleSeconds(theirs)).margin(0.75));
    // It writes on until its voices have ended and then two seconds more, so its file is the longer.
    CHECK(ours.left.size() < theirs.left.size());

    const std::vector<double> ourLevels = loudnessContour(ours);
    const std::vector<double> theirLevels = loudnessContour(theirs);
    const double loudest = std::ranges::max(theirLevels);
    std::vector<double> errors;
    for (std::size_t index = 0; index < std::min(ourLevels.size(), theirLevels.size()); ++index)
        if (theirLevels[index] > loudest - 25)
            errors.push_back(std::abs(ourLevels[index] - theirLevels[index]));
    REQUIRE(errors.size() > 10);
    CHECK(std::reduce(errors.begin(), errors.end()) / static_cast<double>(errors.size()) < 0.6);
    CHECK(std::ranges::max(errors) < 3);
}

} // namespace stretto::test
