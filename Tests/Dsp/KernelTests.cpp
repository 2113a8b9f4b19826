#include "Dsp/Vector/FilterBank.h"
#include "Dsp/Vector/Kernels.h"
#include "Support/InstructionSets.h"
#include "Support/Signals.h"

#include <catch2/catch.hpp>

#include <deque>

namespace stretto::test {
namespace {

AudioBlock blockOver(Stereo& audio) {
    return {audio.left.data(), audio.right.data(), static_cast<int>(audio.left.size())};
}

} // namespace

TEST_CASE("A filter bank of any size gives each track the bits that it would get alone") {
    const std::size_t sections = GENERATE(1, 2, 3);
    const std::size_t tracks = GENERATE(1, 3, 8, 11);
    withEachInstructionSet([&](const char* name) {
        std::deque<FilterCascade> cascades;
        std::deque<Stereo> sounds;
        std::vector<FilterJob> jobs;
        for (std::size_t track = 0; track < tracks; ++track) {
            FilterCascade& cascade = cascades.emplace_back(sections);
            for (std::size_t index = 0; index < sections; ++index)
                cascade.sections[index] = FilterSection::of(
                    StateVariableFilter::tune(0.1 * static_cast<double>(1 + track + index), 0.7),
                    {0.5, -0.3, 0.2}, 1);
            // Each falls silent at a time of its own.
            Stereo& sound = sounds.emplace_back(noise(1, 1003));
            std::fill(sound.left.begin() + static_cast<int>(10 + 9 * track), sound.left.end(), 0.0f);
            jobs.push_back({&cascade, blockOver(sound)});
        }
        std::deque<FilterCascade> alone = cascades;
        std::deque<Stereo> expected = sounds;
        runFilterBank(jobs);
        for (std::size_t track = 0; track < tracks; ++track) {
            CAPTURE(name, sections, tracks, track);
            runFilter(alone[track], blockOver(expected[track]));
            CHECK(sameBits(sounds[track], expected[track]));
            CHECK(cascades[track].states == alone[track].states);
            CHECK(sounds[track].left.back() == 0);
        }
    });
}

TEST_CASE("Gains and peaks are what plain arithmetic gives at any length") {
    const int frames = GENERATE(1, 15, 16, 77);
    withEachInstructionSet([&](const char* name) {
        CAPTURE(name, frames);
        Stereo input = noise(1, frames);
        Stereo output = input;
        applyGain(blockOver(input), StereoGain{0.3f, 0}, blockOver(output));
        addWithGain(blockOver(input), 0.7f, blockOver(output));
        applyGain(blockOver(output), ParameterSignal{.moving = input.right.data()}, blockOver(output));
        for (int frame = 0; frame < frames; ++frame)
            CHECK(output.left[frame] ==
                  (input.left[frame] * 0.3f + input.left[frame] * 0.7f) * input.right[frame]);
        CHECK(peakOf(blockOver(input)) == std::max(peak(input.left), peak(input.right)));
        CHECK(sumOfSquares(input.left.data(), frames) == Approx(energy(input.left)));

        CHECK_FALSE(scrub(blockOver(input)));
        input.left.front() = std::numeric_limits<float>::quiet_NaN();
        CHECK(scrub(blockOver(input)));
        input.right.back() = -std::numeric_limits<float>::infinity();
        CHECK(scrub(blockOver(input)));
        CHECK(input.left.front() + input.right.back() == 0);
    });
}

TEST_CASE("The vector logarithm and power agree with the library's") {
    withEachInstructionSet([&](const char* name) {
        CAPTURE(name);
        Samples wanted;
        Stereo levels;
        for (int step = -1400; step <= 600; ++step) {
            wanted.push_back(static_cast<float>(step) / 10);
            levels.right.push_back(static_cast<float>(-std::pow(10.0, wanted.back() / 20.0)));
        }
        levels.left.resize(wanted.size());
        Samples measured(wanted.size());
        measureDecibels(blockOver(levels), measured.data());
        CHECK(largestDifference(measured, wanted) < 1e-4);

        Stereo ones{Samples(wanted.size(), 1), Samples(wanted.size(), 1)};
        applyDecibels(wanted.data(), blockOver(ones));
        std::ranges::transform(ones.left, measured.begin(),
                               [](float gain) { return static_cast<float>(decibels(gain)); });
        CHECK(largestDifference(measured, wanted) < 1e-4);
        CHECK(ones.right[1400] == 1);
    });
}

} // namespace stretto::test
