#include "Loopback.h"
#include "Screen.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <future>
#include <random>

namespace stretto::test {
namespace {

using namespace std::chrono_literals;
using KillClock = std::chrono::steady_clock;

/// Enough that a save and a snapshot take some time, for a kill to fall into.
constexpr std::size_t notesInBallast = 8'000;
constexpr auto mostWorkLost = 2s;

nlohmann::json ballastSong() {
    nlohmann::json notes;
    for (std::size_t index = 0; index < notesInBallast; ++index)
        notes.push_back({index, 1, 40 + index % 40, 96, 1});
    nlohmann::json song = R"({"version": 1, "tracks": [
        {"type": "midi", "instrument": {"type": "synth"}, "clips": [{}]}]})"_json;
    song["tracks"][0]["clips"][0]["notes"] = notes;
    return song;
}

/// What the program makes of a file, which must open with nothing wrong and nothing missing.
nlohmann::json infoOnWhole(const Studio& studio, const Path& file) {
    const Outcome outcome = studio.run({"info", file, "--json"});
    INFO(file << ": " << outcome.err);
    REQUIRE(outcome.status == 0);
    nlohmann::json info = nlohmann::json::parse(outcome.out);
    CHECK(info["warnings"].empty());
    CHECK(info["missingFiles"].empty());
    return info;
}

/// One life of the program.
struct Round {
    const Studio& studio;
    const Screen& screen;
    std::mt19937& random;
    Path song;
    /// When the killer will strike. Once it has, when it did.
    KillClock::time_point end{};
    /// Some rounds stop saving well before the end, so that only recovery can keep their work.
    KillClock::time_point lastSave{};
};

/// Something that the user is doing when the program is killed. Each round has new ones.
class Activity {
public:
    virtual ~Activity() = default;

    /// Adds what it needs to the song, before the program starts.
    virtual void prepare(nlohmann::json&) {}
    /// Called once the window is there, before the killer's time starts.
    virtual void begin(const Round&) {}
    /// Called over and over, in turn with the others.
    virtual void step(const Round& round) = 0;
    /// `survivors` are the song and its snapshot, if it has one. Both are known to open.
    virtual void check(const Round& round, const std::vector<Path>& survivors) = 0;
};

/// Adds track after track, so that the number of tracks tells how much of the work a file has.
class Editing : public Activity {
    void step(const Round& round) override {
        round.screen.press("ctrl+t");
        times_.push_back(KillClock::now());
    }

    void check(const Round& round, const std::vector<Path>& survivors) override {
        std::size_t kept = 0;
        for (const Path& file : survivors) {
            const nlohmann::json tracks = nlohmann::json::parse(readText(file))["tracks"];
            CHECK(tracks[0]["clips"][0]["notes"].size() == notesInBallast);
            kept = std::max(kept, tracks.size() - tracksAtFirst_);
        }
        REQUIRE(kept <= times_.size());
        const std::chrono::duration<double> lost = kept < times_.size() ? round.end - times_[kept] : 0s;
        INFO(kept << " of " << times_.size() << " edits were kept");
        CHECK(lost.count() <= std::chrono::duration<double>(mostWorkLost).count());
    }

    void prepare(nlohmann::json& song) override { tracksAtFirst_ = song["tracks"].size(); }

    std::size_t tracksAtFirst_ = 0;
    std::vector<KillClock::time_point> times_;
};

class Saving : public Activity {
    void step(const Round& round) override {
        if (round.random() % 2 == 0 && KillClock::now() < round.lastSave)
            round.screen.press("ctrl+s");
    }

    void check(const Round& round, const std::vector<Path>&) override {
        for (const auto& entry : std::filesystem::directory_iterator(round.song.parent_path()))
            if (entry.path().string().ends_with('~'))
                CHECK(nlohmann::json::accept(readText(entry.path())));
    }
};

/// Records the metronome through the loop-back, and the key that is struck at each of its clicks.
class Recording : public Activity {
public:
    explicit Recording(Loopback& booth) : booth_(booth) {}

private:
    void prepare(nlohmann::json& song) override {
        song["tracks"][0]["mute"] = true;
        song["tracks"].push_back(R"({"id": "mic", "type": "audio", "input": {"armed": true}})"_json);
        song["tracks"].push_back(
            R"({"id": "keys", "type": "midi", "port": "rack:synth", "input": {"armed": true}})"_json);
    }

    void begin(const Round& round) override {
        REQUIRE(eventually([this] { return booth_.isPatched(); }));
        booth_.awaitFirstSoundAgain();
        round.screen.press("r");
    }

    void step(const Round&) override {
        const double seconds = static_cast<double>(booth_.framesHeard()) / testRate;
        heard_[KillClock::now()] = seconds;
    }

    void check(const Round& round, const std::vector<Path>& survivors) override {
        double seconds = 0;
        std::size_t notes = 0;
        for (const Path& file : survivors) {
            std::map<std::string, nlohmann::json> clips;
            nlohmann::json song = nlohmann::json::parse(readText(file));
            for (nlohmann::json& track : song["tracks"])
                clips[track.value("id", "")] = track["clips"];
            for (const nlohmann::json& clip : clips["mic"]) {
                const nlohmann::json audio =
                    infoOnWhole(round.studio, file.parent_path() / clip["file"].get<std::string>());
                seconds = clip["durationSeconds"];
                CHECK(audio["frames"].get<double>() + 0.5 >=
                      (clip.value("offsetSeconds", 0.0) + seconds) * testRate);
                CHECK(audio["peak"] > 0.1);
            }
            for (const nlohmann::json& clip : clips["keys"])
                notes = clip["notes"].size();
        }
        const auto tooRecent = heard_.upper_bound(round.end - mostWorkLost);
        const double owed = tooRecent == heard_.begin() ? 0 : std::prev(tooRecent)->second;
        CHECK(seconds >= owed);
        CHECK(static_cast<double>(notes) >= owed * 2);
    }

    Loopback& booth_;
    /// How many seconds had been played by when.
    std::map<KillClock::time_point, double> heard_;
};

/// Editing comes last, so that it counts the tracks that the others have prepared.
std::vector<std::unique_ptr<Activity>> activities(Loopback& booth) {
    std::vector<std::unique_ptr<Activity>> all;
    all.push_back(std::make_unique<Saving>());
    all.push_back(std::make_unique<Recording>(booth));
    all.push_back(std::make_unique<Editing>());
    return all;
}

void liveAndDie(const Studio& studio, const Screen& screen, Loopback& booth, unsigned seed) {
    std::filesystem::remove_all(studio.folder / "music");
    std::filesystem::remove_all(studio.folder / "home/data");
    const std::vector<std::unique_ptr<Activity>> doings = activities(booth);
    static const nlohmann::json ballast = ballastSong();
    nlohmann::json song = ballast;
    for (const auto& activity : doings)
        activity->prepare(song);

    std::mt19937 random(seed);
    const std::string name = fmt::format("Round{}", seed);
    Round round{studio, screen, random, studio.folder.write("music/" + name + ".stretto", song.dump())};
    Process window = studio.start({round.song});
    screen.focus(name + " - Stretto");
    for (const auto& activity : doings)
        activity->begin(round);

    const std::chrono::microseconds life(random() % 700'000);
    round.lastSave = KillClock::now() + life;
    round.end = round.lastSave + (seed % 4 == 0 ? mostWorkLost + 200ms : 0ms);
    auto killer = std::async(std::launch::async, [&window, when = round.end] {
        std::this_thread::sleep_until(when);
        window.signal(SIGKILL);
        return KillClock::now();
    });
    while (KillClock::now() < round.end)
        for (const auto& activity : doings)
            activity->step(round);
    round.end = killer.get();
    REQUIRE(window.wait().status == 128 + SIGKILL);

    std::vector<Path> survivors = studio.snapshots();
    CHECK(survivors.size() <= 1);
    survivors.push_back(round.song);
    for (const Path& file : survivors)
        infoOnWhole(studio, file);
    for (const auto& activity : doings)
        activity->check(round, survivors);
}

} // namespace

TEST_CASE("Killed at any moment the program leaves its project whole and its recovery data whole and fresh") {
    const char* wanted = std::getenv("STRETTO_KILLS"); // NOLINT(concurrency-mt-unsafe): nothing sets any now
    const unsigned rounds = wanted ? static_cast<unsigned>(std::stoul(wanted)) : 3;
    constexpr int period = 1024;
    JackStudio studio(testRate, period);
    const Screen screen(studio);
    for (unsigned seed = 0; seed < rounds; ++seed) {
        CAPTURE(seed);
        std::optional<Loopback> booth(std::in_place, studio, true);
        liveAndDie(studio, screen, *booth, seed);
        // A synchronous server would wait a long time for the client that has died.
        studio.killServer();
        booth.reset();
        studio.startServer(testRate, period);
    }
}

TEST_CASE("However the window is ended the next start offers its work back") {
    const int ending = GENERATE(SIGKILL, SIGTERM, SIGHUP, SIGINT, 0);
    CAPTURE(ending);
    Studio studio;
    const Path song = studio.folder.write("Song.stretto", R"({"version": 1, "tracks": []})");
    {
        const Screen screen(studio);
        Process window = studio.start({song});
        screen.focus("Song - Stretto");
        screen.press("ctrl+t");
        screen.focus(R"(Song\* - Stretto)");
        if (ending == SIGKILL)
            REQUIRE(eventually([&] { return !studio.snapshots().empty(); }));
        if (ending == 0)
            screen.unplug();
        else
            window.signal(ending);
        window.wait();
    }

    const Screen screen(studio);
    Process window = studio.start({studio.folder.write("Other.stretto", readText(song))});
    screen.focus("Other - Stretto");
    screen.press("Return");
    screen.focus(R"(Song\* - Stretto)");
    screen.press("ctrl+s");
    screen.press("ctrl+q");
    CHECK(window.wait().status == 0);
    CHECK(infoOnWhole(studio, song)["trackCount"] == 1);
    CHECK(std::filesystem::is_empty(studio.folder / "home/data/stretto/recovery"));
}

} // namespace stretto::test
