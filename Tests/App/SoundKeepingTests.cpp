#include "App/Freezing.h"
#include "Model/Metatracks/Bouncing.h"
#include "Model/Metatracks/Grouping.h"
#include "Model/Metatracks/Placing.h"
#include "Model/Metatracks/Thawing.h"
#include "RandomSongs.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

constexpr unsigned randomSongCount = 60;

std::vector<TrackId> idsWhere(const Project& project, const std::function<bool(const Track&)>& test) {
    std::vector<TrackId> ids;
    for (const PlacedTrack& placed : placeTracks(project))
        if (placed.depth > 0 && test(*placed.track))
            ids.push_back(placed->id);
    return ids;
}

/// Each kind of operation, on tracks chosen at random.
std::map<std::string, std::function<stretto::Outcome()>> operationsOn(const Project& project,
                                                                      RandomSongs& random) {
    const auto any = idsWhere(project, [](const Track&) { return true; });
    const auto groups =
        idsWhere(project, [](const Track& track) { return track.type == TrackType::metatrack; });
    const std::vector some{random.oneOf(any), random.oneOf(any)};
    const TrackId group = random.oneOf(groups);
    std::map<std::string, std::function<stretto::Outcome()>> operations{
        {"group", [=] { return groupTracks(project, some); }},
        {"move in", [=] { return moveTracks(project, {some[0]}, group, 1); }},
        {"move out", [=] { return moveTracks(project, some, masterId, 0); }},
        {"ungroup", [=] { return ungroupMetatrack(project, group); }},
        {"flatten", [=] { return flattenMetatrack(project, group); }}};
    for (const TrackId& player : idsWhere(project, [](const Track& track) { return track.clips.size() > 1; }))
        operations["make unique"] = [=] { return makeClipUnique(project, {player, 1}); };
    return operations;
}

} // namespace

TEST_CASE("On random trees an operation that gives no warning leaves the render unchanged") {
    RandomSongs random;
    std::map<std::string, unsigned> compared;
    for (unsigned seed = 0; seed < randomSongCount; ++seed) {
        const Project song = random.song(seed);
        const Stereo before = mixOf(song);
        for (const auto& [name, operation] : operationsOn(song, random)) {
            INFO(name << ", seed " << seed);
            try {
                if (const stretto::Outcome outcome = operation(); outcome.losses.empty()) {
                    CHECK(mismatch(before, mixOf(outcome.project)) < 1e-4);
                    compared[name] += peak(before.left) > 0.01 && outcome.project != song ? 1 : 0;
                }
            } catch (const Error& refusal) {
                CHECK_THAT(refusal.what(), Catch::Contains("cycle") || Catch::Contains("inside itself") ||
                                               Catch::Contains("32 deep"));
            }
        }
    }
    CHECK(compared.size() == 6);
    for (const auto& [name, count] : compared) {
        INFO(name);
        CHECK(count >= randomSongCount / 6);
    }
}

TEST_CASE("On random trees a frozen or bounced track nulls against the live one") {
    RandomSongs random;
    unsigned compared = 0;
    for (unsigned seed = 0; seed < randomSongCount / 2; ++seed) {
        const Project song = random.song(seed);
        const TrackId track = random.oneOf(
            idsWhere(song, [&](const Track& each) { return !obstacleToFreezing(song, each.id); }));
        INFO(track << ", seed " << seed);
        const TemporaryFolder folder;
        Freeze audio;
        try {
            audio = renderFreeze(song, track, folder.path()).value().freeze;
        } catch (const Error& refusal) {
            CHECK_THAT(refusal.what(), Catch::Contains("makes no sound"));
            continue;
        }
        const Stereo live = mixOf(song);
        CHECK(mismatch(live, mixOf(withTrack(song, track, [&](Track& frozen) { frozen.frozen = audio; }))) <
              3e-4);
        if (const stretto::Outcome bounced = bounceTrack(song, track, audio); bounced.losses.empty())
            CHECK(mismatch(live, mixOf(bounced.project)) < 3e-4);
        ++compared;
    }
    CHECK(compared >= randomSongCount / 3);
}

TEST_CASE("Ungrouping tells drums from notes as the player does") {
    const std::vector<std::string> setup = GENERATE(values<std::vector<std::string>>({
        {"F0 43 10 4C 00 00 7E 00 F7", "B0 00 7F", "C0 00"},
        {"F0 7E 7F 09 03 F7", "B0 00 78", "C0 00", "B9 00 79", "C9 00"},
        {"F0 43 10 4C 00 00 7E 00 F7", "B9 00 00", "C9 00", "B0 00 7F"},
        {"B0 00 7F", "C0 00"},
        {"F0 41 10 42 12 40 10 15 00 1B F7"},
        {"F0 41 10 42 12 40 11 15 01 19 F7", "F0 7E 7F 09 01 F7"},
    }));
    std::vector<SequenceEvent> events;
    events.reserve(setup.size());
    for (const std::string& hex : setup)
        events.push_back(eventAt(1, hex));
    Track conductor = synthTrack("conductor", {}, events);
    Track player =
        synthTrack("player", {noteAt(0, 0.5, 60), noteAt(1, 1, 62), noteAt(1, 1, 50, drumChannel)});
    conductor.device = player.device = "rack";
    Project song = songOf({conductor, group("up", {player}, {.pitch = 5})});
    song.sampleRate = lowRate;

    const stretto::Outcome outcome = ungroupMetatrack(song, "up");
    CHECK(outcome.losses.empty());
    CHECK(mismatch(mixOf(song), mixOf(outcome.project)) < 1e-6);
}

} // namespace stretto::test
