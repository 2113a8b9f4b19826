#include "Studio.h"

#include <catch2/catch.hpp>
#include <fmt/format.h>

namespace stretto::test {
namespace {

Outcome infoWithin(int megabytes, const Studio& studio, const Path& file) {
    return Process({"sh", "-c", fmt::format(R"(ulimit -v {}; exec "$0" info "$1")", megabytes * 1024),
                    builtProgram("stretto"), file},
                   studio.environment)
        .wait();
}

/// With commas between.
std::string listOf(std::size_t count, std::string_view item) {
    return fmt::format("{}", fmt::join(std::vector(count, item), ","));
}

std::string songOfTracks(const std::string& tracks) {
    return R"({"version": 1, "tracks": [)" + tracks + "]}";
}

std::string trackOfNotes(std::size_t count) {
    return R"({"type": "midi", "clips": [{"notes": [)" + listOf(count, "[0,1,60]") + "]}]}";
}

} // namespace

TEST_CASE_METHOD(Studio, "A project past any limit is refused by name within a gigabyte") {
    const auto refusalOf = [this](const std::string& text) {
        const Outcome outcome = infoWithin(1024, *this, folder.write("song.stretto", text));
        CHECK(outcome.status == 1);
        return outcome.err;
    };
    CHECK_THAT(refusalOf(R"({"x":)" + std::string(1'000'000, '[')), Catch::Contains("more than 256 deep"));
    CHECK_THAT(refusalOf(songOfTracks(listOf(1'000'000, "{}"))), Catch::Contains("more than 10,000 tracks"));
    CHECK_THAT(refusalOf(songOfTracks(R"({"type": "midi", "clips": [)" + listOf(2'000'001, "{}") + "]}")),
               Catch::Contains("more than 2 million clips"));

    const std::string theme =
        R"({"id": "a", "type": "metatrack", "children": [)" + trackOfNotes(25'001) + "]}";
    CHECK_THAT(refusalOf(songOfTracks(theme + R"(, {"type": "audio", "clips": [)" +
                                      listOf(4'000, R"({"metatrack": "a"})") + "]}")),
               Catch::Contains("more than 100 million notes"));

    std::string chain = R"({"id": "0", "type": "metatrack"})";
    for (int depth = 1; depth <= 32; ++depth)
        chain += fmt::format(R"(, {{"id": "{}", "type": "metatrack", "children": [
            {{"type": "audio", "clips": [{{"metatrack": "{}"}}]}}]}})",
                             depth, depth - 1);
    CHECK_THAT(refusalOf(songOfTracks(chain)), Catch::Contains("more than 32 deep"));

    std::filesystem::resize_file(folder / "song.stretto", (std::size_t{512} << 20) + 1);
    CHECK_THAT(infoWithin(1024, *this, folder / "song.stretto").err, Catch::Contains("512 MB"));
}

TEST_CASE_METHOD(Studio, "A million notes are read in 200 MB and a file that does not fit says so") {
    const Path song = folder.write("song.stretto", songOfTracks(trackOfNotes(1'000'000)));
    CHECK(infoWithin(200, *this, song).status == 0);

    std::filesystem::resize_file(song, std::size_t{300} << 20);
    const Outcome outcome = infoWithin(200, *this, song);
    CHECK(outcome.status == 1);
    CHECK(outcome.err == "error: " + song.string() + ": there is not enough memory for all that it holds\n");
}

} // namespace stretto::test
