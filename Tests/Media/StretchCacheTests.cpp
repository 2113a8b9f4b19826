#include "Media/Stretching/StretchCache.h"
#include "StretchFixtures.h"

#include <catch2/catch.hpp>

#include <fstream>

using namespace stretto;
using namespace stretto::test;

namespace {

/// Three pages of stretched noise, rendered once into a cache.
struct WarmCache {
    Path cachedFile() const { return std::filesystem::directory_iterator(cache)->path(); }
    bool rendersTheSame(const Path& in) const {
        return sameBits(StretchRig(in).hearAll(file, stretch, StretchQuality::best), first);
    }
    void scribbleAt(std::int64_t offset) const {
        std::fstream(cachedFile(), std::ios::in | std::ios::out).seekp(offset) << "scribble";
    }

    StretchRig rig;
    Path cache = rig.folder / "cache";
    Path file = rig.write(noise(0.5, 30'000).left);
    Stretch stretch = steadily(30'000, 0.88, -1);
    Stereo first = rig.hearAll(file, stretch, StretchQuality::best);
};

std::unique_ptr<media::Page> pageOf(float value) {
    auto page = std::make_unique<media::Page>();
    page->left.fill(value);
    return page;
}

} // namespace

TEST_CASE("The best stretch is the same whatever state its cache is in") {
    const WarmCache warm;
    const Bytes intact = readFile(warm.cachedFile());
    CHECK(warm.rendersTheSame(warm.cache));
    CHECK(warm.rendersTheSame(noCache));

    warm.scribbleAt(200'000);
    CHECK(warm.rendersTheSame(warm.cache));
    std::filesystem::resize_file(warm.cachedFile(), 150'000);
    CHECK(warm.rendersTheSame(warm.cache));
    CHECK((readFile(warm.cachedFile()) == intact));
}

TEST_CASE("A cached stretch is not rendered again") {
    const WarmCache warm;
    const StretchQuality quality = GENERATE(StretchQuality::soonest, StretchQuality::best);
    // Silence that passes for the same version of the file would show any new render.
    const auto modified = std::filesystem::last_write_time(warm.file);
    std::filesystem::last_write_time(warm.rig.write(Samples(30'000)), modified);
    CHECK(sameBits(StretchRig(warm.cache).hearAll(warm.file, warm.stretch, quality), warm.first));

    std::filesystem::last_write_time(warm.file, modified + std::chrono::seconds{1});
    CHECK(peak(StretchRig(warm.cache).hearAll(warm.file, warm.stretch, quality).left) == 0);
}

TEST_CASE("A preview stands in for a damaged page until it is rendered again") {
    const WarmCache warm;
    warm.scribbleAt(1000);
    StretchRig rig(warm.cache);
    CHECK(peak(between(rig.hearAll(warm.file, warm.stretch, StretchQuality::soonest).left, 0, 10'000)) > 0.2);
    CHECK(eventually([&] { return sameBits(rig.hear(0, std::ssize(warm.first.left)), warm.first); }));
}

TEST_CASE("With no cache and no memory to spare the best stretch is the same in any order") {
    const WarmCache warm;
    StretchRig rig(noCache, 0);
    rig.cue(warm.file, warm.stretch, StretchQuality::best);
    for (const int start : {33'000, 100, 26'000})
        CHECK(largestDifference(rig.hear(start, start + 500).left,
                                between(warm.first.left, start, start + 500)) == 0);
}

TEST_CASE("Two pools can render one stretch into one cache at once") {
    const WarmCache warm;
    const Bytes intact = readFile(warm.cachedFile());
    std::filesystem::remove_all(warm.cache);
    StretchRig other(warm.cache);
    other.cue(warm.file, warm.stretch, StretchQuality::best);
    CHECK(warm.rendersTheSame(warm.cache));
    CHECK(sameBits(other.hear(0, std::ssize(warm.first.left)), warm.first));
    CHECK((readFile(warm.cachedFile()) == intact));
}

TEST_CASE("The stretch cache drops what was used longest ago and leaves other files alone") {
    const TemporaryFolder folder;
    const Path stranger = folder / "notes.txt";
    writeFileAtomically(stranger, std::string(sizeof(media::Page) * 4, 'x'));
    media::StretchCache cache(stranger.parent_path(), sizeof(media::Page) * 5 / 2);
    const auto name = media::StretchCache::nameFor;
    const auto page = pageOf(0);
    for (const auto& [identity, hoursAgo] : {std::pair{"a", 3}, {"b", 2}, {"c", 1}}) {
        REQUIRE(cache.store(name(identity), 0, *pageOf(static_cast<float>(hoursAgo))));
        std::filesystem::last_write_time(folder / name(identity),
                                         std::filesystem::file_time_type::clock::now() -
                                             std::chrono::hours{hoursAgo});
    }
    REQUIRE(cache.load(name("a"), 0, *page));
    CHECK(page->left.back() == 3);

    CHECK(cache.store(name("d"), 0, *page));
    CHECK(cache.load(name("a"), 0, *page));
    CHECK_FALSE(cache.load(name("b"), 0, *page));
    CHECK(cache.load(name("c"), 0, *page));
    CHECK(std::filesystem::exists(stranger));
    // One stretch may not outgrow the whole cache.
    CHECK_FALSE(cache.store(name("d"), 2, *page));
}
