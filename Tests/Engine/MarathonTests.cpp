#include "EngineRig.h"
#include "Support/Stress.h"

#include <catch2/catch.hpp>

#include <fstream>
#include <iostream>

namespace stretto::test {
namespace {

constexpr int marathonRate = 44'100;
/// Neither tempo has a whole number of frames in a beat, and they take turns every so many beats.
constexpr std::array<std::int64_t, 2> marathonTempos{133, 97};
constexpr std::int64_t beatsAtOneTempo = 101;

/// In whole numbers throughout.
std::int64_t exactFrameOf(std::int64_t beat) {
    const std::int64_t pairs = beat / (2 * beatsAtOneTempo);
    const std::int64_t first =
        pairs * beatsAtOneTempo + std::min(beatsAtOneTempo, beat % (2 * beatsAtOneTempo));
    const std::int64_t both = marathonTempos[0] * marathonTempos[1];
    return ((first * marathonTempos[1] + (beat - first) * marathonTempos[0]) * 60 * marathonRate + both / 2) /
           both;
}

/// A click from a file and a note to a port on each beat, both from inside a metatrack at half speed.
Project marathonSong(const AudioClip& click, std::int64_t beats) {
    Track clicks{.id = "clicks",
                 .effects = {processor("eq"), processor("compressor", {{"thresholdDb", 10.0}})}};
    std::vector<Note> notes;
    std::vector<TempoChange> tempos;
    for (std::int64_t beat = 0; beat < beats; ++beat) {
        clicks.clips.push_back({Beats{static_cast<double>(beat) / 2}, click});
        std::get<AudioClip>(clicks.clips.back().content).shape.speed = 2;
        notes.push_back(noteAt(static_cast<double>(beat) / 2, 0.1, 60));
        if (beat % beatsAtOneTempo == 0)
            tempos.push_back(
                {Beats{static_cast<double>(beat)}, static_cast<double>(marathonTempos[tempos.size() % 2])});
    }
    Project song = songOf({group("slow", {clicks, portTrack("keys", "piano", notes)}, {.speed = 0.5})});
    song.tempo = TempoMap(tempos);
    return song;
}

/// Counts notes that are not on the frames of their beats, and keeps nothing.
class PunctualPorts final : public MidiPortDirectory {
public:
    std::int64_t notes = 0;
    std::int64_t strays = 0;

    std::vector<std::string> names() override { return {"piano"}; }
    std::unique_ptr<MidiOutput> open(const std::string&, const PortOptions&) override {
        return std::make_unique<Output>(*this);
    }

private:
    struct Output final : MidiOutput {
        explicit Output(PunctualPorts& owner) : ports(owner) {}
        std::size_t largestMessage() const override { return 3; }
        bool neverWaits() const override { return true; }
        SendResult transmit(const MidiView& message, const DeviceTime& time) override {
            if (message.isNoteOn())
                ports.strays += time.frame == Frames{exactFrameOf(ports.notes++)} ? 0 : 1;
            return SendResult::sent;
        }

        PunctualPorts& ports;
    };
};

double residentMegabytes() {
    double total = 0;
    double resident = 0;
    std::ifstream("/proc/self/statm") >> total >> resident;
    return resident / 256;
}

} // namespace

TEST_CASE("Marathon: hours of playback do not drift by a frame") {
    const std::int64_t length = std::int64_t{stressSeconds().value_or(300)} * marathonRate;
    std::int64_t beats = 0;
    while (exactFrameOf(beats) < length)
        ++beats;
    Tapes tapes;
    PunctualPorts ports;
    AudioPool pool;
    Compiler compiler(pool, {.sampleRate = marathonRate, .live = true, .ports = &ports});
    Engine engine(pool);
    EngineRemote remote(engine);
    remote.adopt(compiler.compile(marathonSong(tapes.of({impulse(100), impulse(100)}, marathonRate), beats)));
    pool.setCues(remote.plan()->cues, marathonRate);
    REQUIRE(pool.prepare({{}, Frames{1}}, std::chrono::minutes(1)));
    remote.post(command::Play{});

    AudioBuffer buffer(441);
    const AudioBlock block = buffer.block();
    std::int64_t clicks = 0;
    std::int64_t strays = 0;
    double earlyMegabytes = 0;
    for (std::int64_t frame = 0; frame < length; frame += block.frames) {
        engine.process({.output = block, .time = {.frame = Frames{frame}}});
        if (peakOf(block) > 0)
            strays +=
                frame + firstSound({block.left, block.left + block.frames}) == exactFrameOf(clicks++) ? 0 : 1;
        if (earlyMegabytes == 0 && frame >= length / 8)
            earlyMegabytes = residentMegabytes();
    }
    CHECK(std::pair(clicks, strays) == std::pair(beats, std::int64_t{0}));
    CHECK(std::pair(ports.notes, ports.strays) == std::pair(beats, std::int64_t{0}));
    CHECK(engine.status().underruns == 0);
    if (stressSeconds()) {
        std::cout << clicks << " clicks and notes, with " << earlyMegabytes
                  << " MB after the first eighth and " << residentMegabytes() << " MB at the end\n";
        CHECK(residentMegabytes() < 1.01 * earlyMegabytes);
    }
}

} // namespace stretto::test
