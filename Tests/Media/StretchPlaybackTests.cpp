#include "Core/RealtimeScope.h"
#include "Media/Pool/OpenReaders.h"
#include "Media/Stretching/TakeoverSource.h"
#include "StretchFixtures.h"

#include <catch2/catch.hpp>

#include <numbers>

using namespace stretto;
using namespace stretto::test;

namespace {

constexpr std::int64_t onePage = media::Page::frames;
constexpr double humHertz = 220;
constexpr double humAmplitude = 0.5;

Path writeHum(const StretchRig& rig, std::int64_t frames) {
    return rig.write(sine(humHertz, humAmplitude, static_cast<int>(frames), stretchRate));
}

/// The hum's sharpest bend, as a multiple of a steady one's. A jump of 1% of full scale makes it more than 2.
double sharpestBend(SampleView samples) {
    double sharpest = 0;
    for (std::size_t frame = 2; frame < samples.size(); ++frame)
        sharpest = std::max<double>(sharpest,
                                    std::abs(samples[frame] - 2 * samples[frame - 1] + samples[frame - 2]));
    return sharpest / (humAmplitude * std::pow(2 * std::numbers::pi * humHertz / stretchRate, 2));
}

/// A previewed hum of four pages with no pool, so that a test decides which pages are there.
struct HandLoaded {
    void load(media::PagedSource& supplier, std::int64_t index) {
        auto page = std::make_unique<media::Page>();
        REQUIRE(supplier.load(index, *page, readers));
        supplier.install(index, std::move(page));
    }

    void loadBest(std::int64_t index) {
        REQUIRE(source.best()->renderMore(readers));
        load(*source.best(), index);
    }

    /// Reads on from the end of `heard`, as a clip that started at `origin` does.
    void play(Samples& heard, std::int64_t origin, std::int64_t blocks) const {
        AudioBuffer buffer(100);
        for (; blocks > 0; --blocks) {
            bool complete = false;
            {
                const RealtimeScope realtime;
                complete = source.read(Frames{origin + std::ssize(heard)}, buffer.block());
            }
            if (!complete)
                FAIL("there is a gap");
            heard.insert(heard.end(), buffer.block().left, buffer.block().left + 100);
        }
    }

    StretchRig rig;
    media::OpenReaders readers;
    media::TakeoverSource source{
        {std::make_shared<media::StretchRecipe>(
             media::FileSource::open(writeHum(rig, 3 * onePage), stretchRate), steadily(3 * onePage, 0.75)),
         std::make_shared<media::StretchCache>(rig.folder / "cache"), "hum"}};
    media::PagedSource& preview = *source.suppliersOf(0).front();
};

Samples leftOf(const AudioSource& source, std::int64_t start, int frames) {
    Stereo heard{Samples(frames), Samples(frames)};
    REQUIRE(source.read(Frames{start}, {heard.left.data(), heard.right.data(), frames}));
    return heard.left;
}

} // namespace

TEST_CASE("An equal request for a stretch gives the same source") {
    StretchRig rig;
    const Path file = writeHum(rig, 1000);
    const auto open = [&](const Stretch& stretch, StretchQuality quality = StretchQuality::soonest) {
        return rig.pool.openStretched(file, stretchRate, stretch, quality);
    };
    Stretch stretch = steadily(1000, 2, 1);
    const auto source = open(stretch);
    CHECK(open(stretch) == source);
    CHECK(open(stretch, StretchQuality::best) != source);
    CHECK(open(steadily(1000, 2, 1.000001)) != source);
    CHECK(open(steadily(1000, 2.01, 1)) != source);
    stretch.reversed = true;
    CHECK(open(stretch) != source);
    writeHum(rig, 1001);
    CHECK(open(steadily(1000, 2, 1)) != source);
}

TEST_CASE("Preview pages join without a click in whatever order they are loaded") {
    const auto order = GENERATE(std::array{0, 1, 2, 3}, std::array{3, 2, 1, 0}, std::array{2, 0, 3, 1});
    HandLoaded hum;
    for (const int index : order)
        hum.load(hum.preview, index);
    hum.preview.evict(order[1]);
    hum.load(hum.preview, order[1]);
    CHECK(sharpestBend(leftOf(hum.source, 4000, 4 * onePage - 8000)) < 1.5);
}

TEST_CASE("Preview pages that are loaded in order keep their level across the joins") {
    HandLoaded hum;
    for (int index = 0; index < 4; ++index)
        hum.load(hum.preview, index);
    const Samples heard = leftOf(hum.source, 4000, 4 * onePage - 8000);
    double quietest = 1;
    for (int start = 0; start + 80 < std::ssize(heard); start += 40)
        quietest = std::min(quietest, peak(between(heard, start, start + 80)));
    CHECK(quietest > 0.95 * humAmplitude);
}

TEST_CASE("Each reader fades to the best version and back when it overtakes the render") {
    HandLoaded hum;
    for (int index = 0; index < 4; ++index)
        hum.load(hum.preview, index);
    std::array<Samples, 2> heard;
    const std::array<std::int64_t, 2> origins{4000, 9013};
    const auto playBoth = [&](int blocks) {
        for (; blocks > 0; --blocks)
            for (const int reader : {0, 1})
                hum.play(heard[reader], origins[reader], 1);
    };
    playBoth(20);
    hum.loadBest(0);
    hum.loadBest(1);
    playBoth(380);

    for (const int reader : {0, 1}) {
        const auto isFrom = [&](const AudioSource& version, int start) {
            return largestDifference(between(heard[reader], start, start + 2000),
                                     leftOf(version, origins[reader] + start, 2000)) == 0;
        };
        CHECK(isFrom(hum.preview, 0));
        CHECK(isFrom(*hum.source.best(), 4000));
        CHECK_FALSE(isFrom(hum.preview, 4000));
        CHECK(isFrom(hum.preview, 38'000));
        CHECK(sharpestBend(heard[reader]) < 1.5);
    }
}

TEST_CASE("A preview comes to be the best version bit for bit") {
    StretchRig rig;
    const Path file = writeHum(rig, onePage);
    const Stretch stretch = steadily(onePage, 0.7, 1);
    const Stereo best = StretchRig(noCache).hearAll(file, stretch, StretchQuality::best);
    CHECK_FALSE(sameBits(StretchRig(noCache).hearAll(file, stretch, StretchQuality::soonest), best));

    rig.cue(file, stretch, StretchQuality::soonest);
    REQUIRE(eventually([&] { return rig.pool.stretchesPending() == 0; }));
    CHECK(eventually([&] { return sameBits(rig.hear(0, std::ssize(best.left)), best); }));
}

TEST_CASE("A long stretch starts anywhere without waiting for the rest and stops when it is no longer cued") {
    const StretchQuality quality = GENERATE(StretchQuality::soonest, StretchQuality::best);
    // A day takes far longer to render than any test may.
    constexpr std::int64_t day = std::int64_t{stretchRate} * 24 * 60 * 60;
    StretchRig rig({}, 0);
    rig.cue(writeHum(rig, onePage), steadily(day, 0.9), quality);
    CHECK(peak(rig.hear(4000, 5000).left) > 0.4);
    std::weak_ptr<const AudioSource> beingRendered = rig.source;
    if (quality == StretchQuality::soonest) {
        beingRendered = dynamic_cast<const media::TakeoverSource&>(*rig.source).best();
        CHECK(rig.pool.stretchesPending() == 1);
        CHECK(peak(rig.hear(day, day + 1000).left) == 0);
    } else {
        CHECK_FALSE(rig.pool.prepare(frameSpan(day, day + 1000), {}));
    }

    rig.pool.setCues({}, stretchRate);
    CHECK(rig.pool.stretchesPending() == 0);
    rig.source.reset();
    CHECK(eventually([&] { return beingRendered.expired(); }));
}

TEST_CASE("Dragging a speed leaves the last one playing within the budget") {
    StretchRig rig({}, 4 * sizeof(media::Page));
    const Path file = writeHum(rig, onePage);
    for (int step = 0; step < 40; ++step)
        rig.cue(file, steadily(onePage, 1 + 0.01 * step, 12), StretchQuality::soonest);
    CHECK(frequencyOf(rig.hear(3000, 8000).left, stretchRate) == Approx(2 * humHertz).epsilon(0.002));
    CHECK(rig.pool.bytesHeld() <= 4 * sizeof(media::Page));
}

TEST_CASE("A stretched file that vanishes is reported once and plays silence") {
    const StretchQuality quality = GENERATE(StretchQuality::soonest, StretchQuality::best);
    StretchRig rig;
    const Path file = writeHum(rig, 3 * onePage);
    rig.source = rig.pool.openStretched(file, stretchRate, steadily(3 * onePage, 1.5), quality);
    std::filesystem::remove(file);
    rig.pool.setCues({{rig.source, frameSpan(0, 2 * onePage)}}, stretchRate);
    CHECK(peak(rig.hear(0, 2 * onePage).left) == 0);
    CHECK(rig.pool.takeFailures() == Warnings{file.string() + ": no such file or directory"});
    CHECK(eventually([&] { return rig.pool.stretchesPending() == 0; }));
}
