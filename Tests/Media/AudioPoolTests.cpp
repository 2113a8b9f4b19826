#include "AudioFixtures.h"
#include "Core/RealtimeScope.h"
#include "Media/Pool/PagedSource.h"
#include "Support/Property.h"

#include <fstream>
#include <random>
#include <thread>

using namespace stretto;
using namespace stretto::test;
using namespace std::chrono_literals;

namespace {

constexpr std::int64_t pageFrames = media::Page::frames;
constexpr std::size_t pageBytes = sizeof(media::Page);

/// A pool that plays one file of 60 pages, whose samples say where they are, from the timeline's start.
struct Streaming {
    static constexpr std::int64_t length = 60 * pageFrames - 100;

    explicit Streaming(std::size_t budgetPages) : pool(budgetPages * pageBytes) {
        pool.setCues({{source, frameSpan(0, length)}}, 48'000);
    }

    static const Samples& contents() {
        static const Samples samples = sampled(positionSignal, 0, length);
        return samples;
    }

    bool plays(std::int64_t start, int frames = 512) const {
        return readSource(*source, start, frames) == sampled(positionSignal, start, frames);
    }

    bool comesToPlay(std::int64_t start) const {
        return eventually([&] { return plays(start); });
    }

    TemporaryFolder folder;
    Path file = writeSoundFile(folder / "long.wav", floatWav, contents());
    AudioPool pool;
    std::shared_ptr<const AudioSource> source = pool.open(file, 48'000);
};

} // namespace

TEST_CASE("A file has one source for each rate until it changes") {
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "a.wav", floatWav, Samples(200));
    std::filesystem::create_symlink(file, folder / "link.wav");
    AudioPool pool;
    const auto source = pool.open(file, 48'000);
    CHECK(pool.open(folder / "link.wav", 48'000) == source);
    CHECK(pool.open(file, 96'000)->length().value == 200);

    writeSoundFile(file, floatWav, Samples(600));
    CHECK(pool.open(file, 48'000)->length().value == 300);
    CHECK(source->length().value == 100);
    CHECK_THROWS_WITH(pool.open(folder / "absent.wav", 48'000), "no such file or directory");
}

TEST_CASE("A source is silent outside its file and outlives its pool") {
    const TemporaryFolder folder;
    std::shared_ptr<const AudioSource> source;
    {
        AudioPool pool;
        source = pool.open(writeSoundFile(folder / "a.wav", floatWav, {1, 2, 3, 4}), 48'000);
        pool.setCues(std::vector<AudioCue>(100, {source, frameSpan(0, 2)}), 48'000);
        REQUIRE(pool.prepare(frameSpan(0, 2), longPatience));
        CHECK(pool.bytesHeld() == pageBytes);
    }
    CHECK(readSource(*source, -1, 4) == Samples{0, 0, 1, 2, 3, 4, 0, 0});
    CHECK(readSource(*source, -9, 1) == Samples{0, 0});
    CHECK(readSource(*source, never.value, 1) == Samples{0, 0});
}

TEST_CASE("Audio that has not arrived is silent and is reported as late") {
    const Streaming streaming(100);
    std::array<float, 2> samples{1, 1};
    CHECK(!streaming.source->read(Frames{50 * pageFrames}, {samples.data(), &samples[1], 1}));
    CHECK(samples == std::array<float, 2>{0, 0});
}

TEST_CASE("The pool follows the playhead within its budget") {
    Streaming streaming(8);
    for (const std::int64_t page : {0, 40, 7, 55}) {
        {
            const RealtimeScope realtime;
            streaming.pool.setPlayhead(Frames{page * pageFrames});
        }
        CHECK(streaming.comesToPlay(page * pageFrames));
        CHECK(streaming.comesToPlay((page + 4) * pageFrames));
        CHECK(streaming.pool.bytesHeld() <= 8 * pageBytes);
    }
}

TEST_CASE("The least recently used audio makes room") {
    Streaming streaming(5);
    // A page cannot be evicted while it loads, so the first reading ahead has to be over.
    REQUIRE(streaming.pool.prepare(frameSpan(0, 4 * pageFrames), longPatience));
    streaming.pool.setPlayhead(never);
    const auto visit = [&](std::int64_t page) {
        REQUIRE(streaming.pool.prepare(frameSpan(page * pageFrames + 9'000, page * pageFrames + 9'001),
                                       longPatience));
    };
    for (const std::int64_t page : {20, 22, 24, 26, 28, 20, 30})
        visit(page);
    CHECK(!streaming.plays(22 * pageFrames));
    for (const std::int64_t page : {20, 24, 26, 28, 30})
        CHECK(streaming.plays(page * pageFrames));
}

TEST_CASE("Reading ahead wraps at the end of the loop") {
    Streaming streaming(6);
    streaming.pool.setLoop(frameSpan(30 * pageFrames, 50 * pageFrames));
    streaming.pool.setPlayhead(Frames{50 * pageFrames - 100});
    CHECK(streaming.comesToPlay(50 * pageFrames + 512));
    CHECK(streaming.comesToPlay(32 * pageFrames));
    CHECK(!streaming.plays(51 * pageFrames));
}

TEST_CASE("The start of a distant loop is ready too") {
    Streaming streaming(100);
    streaming.pool.setLoop(frameSpan(30 * pageFrames, 50 * pageFrames));
    CHECK(streaming.comesToPlay(30 * pageFrames));
}

TEST_CASE("A reversed cue is read ahead backwards") {
    Streaming streaming(4);
    streaming.pool.setCues({{streaming.source, frameSpan(0, 40 * pageFrames), Frames{10 * pageFrames}, true}},
                           48'000);
    CHECK(streaming.comesToPlay(49 * pageFrames));
    CHECK(streaming.comesToPlay(46 * pageFrames));
}

TEST_CASE("All that the engine reads around a prepared span is there even with no budget") {
    Streaming streaming(0);
    checkProperty(
        [&] {
            const auto number = [](std::int64_t end) {
                return *rc::gen::resize(100, rc::gen::inRange<std::int64_t>(0, end));
            };
            std::vector<AudioCue> cues;
            for (int count = 0; count < 3; ++count) {
                const std::int64_t start = number(100'000) - 20'000;
                cues.push_back({streaming.source, frameSpan(start, start + 1 + number(80'000)),
                                Frames{number(Streaming::length) - 5'000}, *rc::gen::arbitrary<bool>()});
            }
            const std::int64_t start = number(120'000);
            const std::int64_t end = start + 1 + number(30'000);
            streaming.pool.setCues(cues, 48'000);
            RC_ASSERT(streaming.pool.prepare(frameSpan(start, end), longPatience));

            for (const AudioCue& cue : cues) {
                const auto read = frameSpan(start - 8'192, end + 1'024)
                                      .intersection({cue.span.start, cue.span.end + Frames{1'024}});
                const Frames first =
                    cue.offset + (cue.reversed ? cue.span.end - read.end : read.start - cue.span.start);
                if (!read.empty())
                    RC_ASSERT(
                        readSource(*streaming.source, first.value, static_cast<int>(read.length().value))
                            .has_value());
            }
        },
        60);
}

TEST_CASE("A prepared span stays until the next and then the budget holds again") {
    Streaming streaming(4);
    CHECK(
        eventually([&] { return streaming.pool.prepare(frameSpan(20 * pageFrames, 40 * pageFrames), 0ms); }));
    streaming.pool.setPlayhead(Frames{50 * pageFrames});
    streaming.pool.setLoop(frameSpan(0, pageFrames));
    CHECK(streaming.plays(20 * pageFrames, 20 * pageFrames));

    CHECK(streaming.pool.prepare({}, 0ms));
    CHECK(streaming.pool.bytesHeld() <= 4 * pageBytes);
}

TEST_CASE("A render gets every sample through a small budget") {
    Streaming streaming(GENERATE(1, 10));
    constexpr std::int64_t step = 16'000;
    for (std::int64_t start = 0; start + step < Streaming::length; start += step) {
        streaming.pool.setPlayhead(Frames{start});
        REQUIRE(streaming.pool.prepare(frameSpan(start, start + step), longPatience));
        REQUIRE(streaming.plays(start, step));
    }
    CHECK(streaming.pool.bytesHeld() <= 10 * pageBytes);
}

TEST_CASE("A read that races with eviction is right or late and never wrong") {
    Streaming streaming(3);
    std::atomic<std::int64_t> target = 0;
    std::atomic<int> delivered = 0;
    std::atomic<int> wrong = 0;
    std::jthread audio([&](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            const std::int64_t start = target;
            if (const auto samples = readSource(*streaming.source, start, 2'048))
                ++(*samples == sampled(positionSignal, start, 2'048) ? delivered : wrong);
            std::this_thread::yield();
        }
    });
    std::mt19937 random(1);
    for (int seek = 0; seek < 300; ++seek) {
        const auto start = static_cast<std::int64_t>(random() % (Streaming::length - 2'048));
        CHECK(streaming.pool.prepare(frameSpan(start, start + 2'048), longPatience));
        target = start;
    }
    CHECK(eventually([&] { return delivered > 0; }));
    CHECK(wrong == 0);
}

TEST_CASE("A file that is lost while it plays is silent and is reported once") {
    Streaming streaming(4);
    REQUIRE(streaming.pool.prepare(frameSpan(0, 512), longPatience));
    const bool vanishes = GENERATE(true, false);
    if (vanishes)
        std::filesystem::remove(streaming.file);
    else
        std::filesystem::resize_file(streaming.file, 1'000);

    CHECK(streaming.pool.prepare(frameSpan(30 * pageFrames, 40 * pageFrames), longPatience));
    CHECK(readSource(*streaming.source, 35 * pageFrames, 2) == Samples(4));
    const Warnings failures = streaming.pool.takeFailures();
    REQUIRE(failures.size() == 1);
    CHECK_THAT(failures[0],
               Catch::Contains("long.wav: ") && Catch::Contains(vanishes ? "no such file" : "changed"));
    CHECK(streaming.pool.prepare(frameSpan(50 * pageFrames, 51 * pageFrames), longPatience));
    CHECK(streaming.pool.takeFailures().empty());
}

TEST_CASE("A file that comes back plays again when it is opened again") {
    Streaming streaming(4);
    const auto span = frameSpan(30 * pageFrames, 31 * pageFrames);
    std::filesystem::rename(streaming.file, streaming.folder / "away");
    REQUIRE(streaming.pool.prepare(span, longPatience));
    std::filesystem::rename(streaming.folder / "away", streaming.file);

    streaming.source = streaming.pool.open(streaming.file, 48'000);
    streaming.pool.setCues({{streaming.source, frameSpan(0, Streaming::length)}}, 48'000);
    REQUIRE(streaming.pool.prepare(span, longPatience));
    CHECK(streaming.plays(30 * pageFrames));
}

TEST_CASE("Thousands of files play with few descriptors") {
    const auto openDescriptors = [] {
        return std::distance(std::filesystem::directory_iterator("/dev/fd"), {});
    };
    const TemporaryFolder folder;
    const std::string bytes = readText(writeSoundFile(folder / "hit.wav", floatWav, {1, 2}));
    const auto before = openDescriptors();
    AudioPool pool(16 * pageBytes);
    std::vector<AudioCue> cues;
    for (std::int64_t index = 0; index < 2'000; ++index) {
        const Path file = folder / std::to_string(index);
        std::ofstream(file) << bytes;
        cues.push_back({pool.open(file, 48'000), frameSpan(index * 10'000, index * 10'000 + 1)});
    }
    pool.setCues(cues, 48'000);
    for (const AudioCue& cue : cues) {
        pool.setPlayhead(cue.span.start);
        REQUIRE(pool.prepare(cue.span, longPatience));
        REQUIRE(readSource(*cue.source, 0, 1) == Samples{1, 2});
    }
    CHECK(openDescriptors() - before < 150);
    pool.setCues({}, 48'000);
    CHECK(openDescriptors() - before < 10);
}
