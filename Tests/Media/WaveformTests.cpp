#include "AudioFixtures.h"
#include "Media/WaveformLibrary.h"
#include "Support/Property.h"

#include <atomic>
#include <random>

using namespace stretto;
using namespace stretto::test;

namespace {

std::shared_ptr<const Waveform> awaitWaveform(WaveformLibrary& library, const Path& file) {
    REQUIRE(eventually([&] { return library.find(file) != nullptr; }));
    return library.find(file);
}

/// As a library that has just been started sees it.
float highestPeak(const Path& cache, const Path& file) {
    WaveformLibrary library(cache, [] {});
    return awaitWaveform(library, file)->peaks({Seconds{0}, Seconds{1e9}}).high;
}

} // namespace

TEST_CASE("A waveform gives the lowest and highest sample of a column") {
    constexpr std::int64_t frames = 50'001;
    const TemporaryFolder folder;
    std::mt19937 random(1);
    std::normal_distribution<float> noise;
    const Samples samples = sampled([&](std::int64_t, int) { return noise(random); }, 0, frames);
    const Path file = writeSoundFile(folder / "a.wav", floatWav, samples, 10'000);
    WaveformLibrary library(folder / "cache", [] {});
    const auto waveform = awaitWaveform(library, file);
    CHECK(waveform->length().value == 5.0001);

    checkProperty([&] {
        const std::int64_t width = 32 << *rc::gen::resize(100, rc::gen::inRange(0, 10));
        const auto start = width * *rc::gen::resize(100, rc::gen::inRange<std::int64_t>(0, frames / width));
        const auto [low, high] = std::minmax_element(&samples[2 * start], &samples[2 * (start + width)]);
        // A frame late, so that rounding cannot put an end in the peak before.
        const PeakRange got = waveform->peaks(
            {toSeconds(Frames{start + 1}, 10'000), toSeconds(Frames{start + width + 1}, 10'000)});
        RC_ASSERT(got.low == *low);
        RC_ASSERT(got.high == *high);
    });
    CHECK(waveform->peaks({Seconds{6}, Seconds{7}}).high == 0);
    CHECK(waveform->peaks({Seconds{-2}, Seconds{-1}}).low == 0);
}

TEST_CASE("A column finds a click that lies in it and none that lies a column away") {
    checkProperty([] {
        const auto click = *rc::gen::resize(100, rc::gen::inRange(0, 900));
        const double width = *rc::gen::inRange(1, 100) * 1.03;
        std::vector<PeakRange> peaks(1001);
        peaks[click].high = 1;
        const Waveform waveform({1, Frames{1001}, 1, peaks});
        int found = 0;
        for (int column = -2; column * width < 1200; ++column)
            if (waveform.peaks({Seconds{column * width}, Seconds{(column + 1) * width}}).high == 1) {
                RC_ASSERT(std::abs((column + 0.5) * width - click) <= width + 1);
                ++found;
            }
        RC_ASSERT(found == 1);
    });
}

TEST_CASE("A length is announced before its waveform") {
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "a.wav", floatWav, Samples(48'000));
    std::vector<std::pair<double, bool>> announced;
    std::atomic<int> calls = 0;
    WaveformLibrary library(folder / "cache", [&] {
        announced.emplace_back(library.findLength(file).value_or(Seconds{}).value,
                               library.find(file) != nullptr);
        ++calls;
    });
    CHECK(!library.findLength(file));
    REQUIRE(eventually([&] { return calls == 2; }));
    CHECK(announced == std::vector<std::pair<double, bool>>{{0.5, false}, {0.5, true}});
}

TEST_CASE("A cached waveform is used for as long as the file keeps its size and time") {
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "a.wav", wav24, Samples(200, 0.25f));
    const auto written = std::filesystem::last_write_time(file);
    CHECK(highestPeak(folder / "cache", file) == 0.25f);

    writeSoundFile(file, wav24, Samples(200, 0.5f));
    std::filesystem::last_write_time(file, written);
    CHECK(highestPeak(folder / "cache", file) == 0.25f);
    std::filesystem::last_write_time(file, written + std::chrono::seconds{1});
    CHECK(highestPeak(folder / "cache", file) == 0.5f);
}

TEST_CASE("A corrupt or unwritable waveform cache does no harm") {
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "a.wav", wav24, Samples(200, 0.25f));
    CHECK(highestPeak(file / "not a folder", file) == 0.25f);

    highestPeak(folder / "cache", file);
    const Path cached = std::filesystem::directory_iterator(folder / "cache")->path();
    const std::string intact = readText(cached);
    for (const std::string& corrupt :
         {intact.substr(0, intact.size() - 1) + '\x7E', intact.substr(0, 30), std::string()}) {
        writeFileAtomically(cached, corrupt);
        CHECK(highestPeak(folder / "cache", file) == 0.25f);
        CHECK((readText(cached) == intact));
    }
}

TEST_CASE("Refreshing finds files that have appeared or changed or gone") {
    const TemporaryFolder folder;
    const Path file = folder / "a.wav";
    WaveformLibrary library(folder / "cache", [] {});
    CHECK(eventually([&] { return library.hasFailed(file); }));

    for (const int frames : {0, 24'000}) {
        writeSoundFile(file, wav24, Samples(std::size_t{2} * frames));
        library.refresh();
        CHECK(eventually([&] { return library.findLength(file) == toSeconds(Frames{frames}, 48'000); }));
        CHECK(awaitWaveform(library, file)->length().value == frames / 48'000.0);
        CHECK(!library.hasFailed(file));
    }
    std::filesystem::remove(file);
    library.refresh();
    CHECK(eventually([&] { return library.hasFailed(file); }));
    CHECK(!library.find(file));
}
