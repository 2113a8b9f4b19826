#include "EngineRig.h"
#include "Model/RulerEdits.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// Each sample is its own frame number.
Project countingSong(Tapes& tapes) {
    Samples counting(std::size_t{4} * framesInBeat);
    std::iota(counting.begin(), counting.end(), 0.0f);
    return songOf({audioTrack("count", tapes.of({counting, counting}))});
}

/// Longer than any fade.
constexpr int settled = 600;

} // namespace

TEST_CASE("Playing from a clip's edge is not faded in") {
    Tapes tapes;
    Stage stage(songOf({audioTrack("clip", tapes.constant(0.5f, 1000))}));
    CHECK(peak(stage.run(256).left) == 0);
    stage.post(command::Play{});
    CHECK(stage.run(1000).left == Samples(1000, 0.5f));
}

TEST_CASE("Pause and seek land on the exact frame and are reported back") {
    Tapes tapes;
    Stage stage(countingSong(tapes));
    stage.post(command::Play{});
    stage.run(6000);
    stage.post(command::Pause{});
    CHECK(stage.run(1000).left[settled] == 0);
    CHECK_FALSE(stage.status().playing);
    CHECK(stage.status().position == Beats{0.25});

    stage.post(command::Play{});
    CHECK(stage.run(1000).left[settled] == 6000 + settled);
    stage.post(command::Seek{Beats{2}});
    CHECK(stage.run(1200).left[settled] == 2 * framesInBeat + settled);
    CHECK(stage.status().playing);
    CHECK(stage.status().position.value == Approx(2.05));
}

TEST_CASE("A loop is exactly as long as its span on every pass") {
    Tapes tapes;
    Stage stage(countingSong(tapes), GENERATE(32, 4096));
    stage.post(command::SetLoop{{Beats{0.1}, Beats{0.2}}});
    stage.post(command::Play{});
    const Samples audio = stage.run(4800 + 50 * 2400).left;
    for (int pass = 0; pass < 50; ++pass)
        CHECK(audio[4800 + pass * 2400 + settled] == 2400 + settled);
}

TEST_CASE("Playing up to a beat pauses there") {
    Stage stage(songOf({synthTrack("synth", {noteAt(0.5, 1, 60)})}));
    stage.post(command::Play{Beats{0.5}});
    CHECK(peak(stage.run(framesInBeat).left) == 0);
    CHECK_FALSE(stage.status().playing);
    CHECK(stage.status().position == Beats{0.5});
}

TEST_CASE("A change of tempo keeps the beat and neither repeats nor skips a note") {
    RecordingPorts ports;
    std::vector<Note> notes;
    notes.reserve(100);
    for (int key = 0; key < 100; ++key)
        notes.push_back(noteAt(key / 240.0, 0.001, key, drumChannel));
    {
        Stage stage(ports, songOf({portTrack("drums", "Piano", notes)}));
        stage.post(command::Play{});
        for (int step = 0; step < 200; ++step) {
            stage.run(step % 2 == 0 ? 100 : 1);
            const Beats before = stage.status().position;
            stage.change(withTempoAt(stage.project(), Beats{0}, step % 4 < 2 ? 480 : 120));
            stage.run(1);
            CHECK(stage.status().position.value == Approx(before.value).margin(3e-4));
        }
    }
    std::vector<std::string> struck = ports.piano.messages();
    std::erase_if(struck, [](const std::string& message) { return !message.starts_with("99"); });
    REQUIRE(struck.size() == 100);
    for (std::size_t key = 0; key < struck.size(); ++key)
        CHECK(struck[key] == fmt::format("99 {:02X} 64", key));
}

TEST_CASE("Each change is heard in the very next buffer") {
    Tapes tapes;
    const Project song = songOf({audioTrack("a", tapes.tone()), audioTrack("b", tapes.tone())});
    const std::vector<std::function<void(Stage&)>> changes{
        [](Stage& stage) { stage.post(command::Pause{}); },
        [](Stage& stage) { stage.post(command::Seek{Beats{1.01}}); },
        [](Stage& stage) { stage.post(command::SetLoop{{Beats{0}, Beats{1030.0 / framesInBeat}}}); },
        [](Stage& stage) { stage.change(withTempoAt(stage.project(), Beats{0}, 90)); },
        [](Stage& stage) { stage.change("a", [](Track& track) { track.volumeDb = -6; }); },
        [](Stage& stage) { stage.change("a", [](Track& track) { track.pan = 1; }); },
        [](Stage& stage) { stage.change("a", [](Track& track) { track.mute = true; }); },
        [](Stage& stage) { stage.change("a", [](Track& track) { track.solo = true; }); },
    };
    const auto index = GENERATE(range(0, 8));
    CAPTURE(index);
    Stage changed(song, 32);
    Stage untouched(song, 32);
    for (Stage* stage : {&changed, &untouched}) {
        stage->post(command::Play{});
        stage->run(1024);
    }
    changes.at(index)(changed);
    CHECK(largestDifference(changed.run(32).left, untouched.run(32).left) > 1e-4);
}

TEST_CASE("More commands than the queue holds are late but not lost") {
    Tapes tapes;
    Stage stage(songOf({audioTrack("clip", tapes.constant(1, framesInBeat))}));
    for (std::size_t count = 0; count < 3 * Engine::commandCapacity; ++count)
        stage.post(command::SetMetronome{false});
    stage.change("clip", [](Track& track) { track.volumeDb = -20; });
    stage.post(command::Play{});
    stage.run(128);
    CHECK_FALSE(stage.hasCaughtUp());
    CHECK(stage.run(2000).left.back() == Approx(0.1));
    CHECK(stage.hasCaughtUp());
}

TEST_CASE("A late disk gives silence on its clip alone and an underrun") {
    class LateSource final : public AudioSource {
    public:
        Frames length() const noexcept override { return Frames{1000}; }
        bool read(Frames, const AudioBlock& block) const noexcept override {
            block.clear();
            return false;
        }
    };
    AudioPool pool;
    Compiler compiler(pool, {.live = true});
    std::unique_ptr<Plan> plan =
        compiler.compile(songOf({Track{.id = "late"}, synthTrack("synth", {noteAt(0, 1, 60)})}));
    const Interval<Frames> span{Frames{0}, Frames{1000}};
    plan->strips.front().clips = ClipList({ClipRegion{{std::make_shared<LateSource>(), span}, span}});
    Engine engine(pool);
    EngineRemote remote(engine);
    remote.adopt(std::move(plan));
    remote.post(command::Play{});

    Stereo audio{Samples(256), Samples(256)};
    engine.process({{audio.left.data(), audio.right.data(), 256}});
    CHECK(engine.status().underruns == 1);
    CHECK(peak(audio.left) > 0.05);
}

} // namespace stretto::test
