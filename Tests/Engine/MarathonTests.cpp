#include "EngineRig.h"
#include "Support/Stress.h"

#include <catch2/catch.hpp>

#include <fstream>
#include <iostream>

namespace stretto::test {
namespace {

/// Eight hours of it are more frames than an int holds.
constexpr int marathonRate = 96'000;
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

constexpr int tapeRate = 44'100;
/// This many times a second, a frame of the tape falls on a frame of the song.
constexpr int commonRate = 300;

/// One recording that lasts throughout, with a tick just after each tenth second. The rest is holes, which
/// take no room on the disk.
AudioClip longTape(const Path& file, int seconds) {
    const auto number = [](std::uint32_t value) {
        return std::string{static_cast<char>(value), static_cast<char>(value >> 8),
                           static_cast<char>(value >> 16), static_cast<char>(value >> 24)};
    };
    constexpr std::uint32_t bytesInSecond = 2 * tapeRate;
    // What a WAV header can count.
    REQUIRE(seconds <= 13 * 60 * 60);
    const std::uint32_t bytes = seconds * bytesInSecond;
    // PCM and mono, and then two bytes to a frame and 16 bits.
    const std::string header = "RIFF" + number(36 + bytes) + "WAVEfmt " + number(16) + number(1 << 16 | 1) +
                               number(tapeRate) + number(bytesInSecond) + number(16 << 16 | 2) + "data" +
                               number(bytes);
    std::ofstream tape(file, std::ios::binary);
    tape << header;
    for (std::int64_t second = 0; second < seconds; second += 10)
        tape.seekp(std::ssize(header) + second * bytesInSecond + bytesInSecond / commonRate)
            << number(0x4000);
    tape.close();
    resize_file(file, header.size() + bytes);
    return {.file = file};
}

/// On the left a click from a file on each beat, and with it a note to a port, both from inside a metatrack
/// at half speed. On the right, the tape.
Project marathonSong(const AudioClip& click, std::int64_t beats, const AudioClip& tape) {
    Track clicks{.id = "clicks",
                 .pan = -1,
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
    Track ticks = audioTrack("ticks", tape);
    ticks.pan = 1;
    Project song =
        songOf({group("slow", {clicks, portTrack("keys", "piano", notes)}, {.speed = 0.5}), ticks});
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
    const int seconds = stressSeconds().value_or(150);
    const std::int64_t length = std::int64_t{seconds} * marathonRate;
    std::int64_t beats = 0;
    while (exactFrameOf(beats) < length)
        ++beats;
    Tapes tapes;
    const TemporaryFolder folder;
    PunctualPorts ports;
    AudioPool pool(16 * limits::megabyte);
    Compiler compiler(pool, {.sampleRate = marathonRate, .live = true, .ports = &ports});
    Engine engine(pool);
    EngineRemote remote(engine);
    remote.adopt(compiler.compile(marathonSong(tapes.of({impulse(100), impulse(100)}, marathonRate), beats,
                                               longTape(folder / "tape.wav", seconds))));
    pool.setCues(remote.plan()->cues, marathonRate);
    remote.post(command::Play{});

    AudioBuffer buffer(marathonRate / 100);
    const AudioBlock block = buffer.block();
    std::int64_t clicks = 0;
    std::int64_t strays = 0;
    std::int64_t punctualTicks = 0;
    double earlyMegabytes = 0;
    for (std::int64_t frame = 0; frame < length; frame += block.frames) {
        if (frame % marathonRate == 0)
            pool.prepare({Frames{frame}, Frames{frame + marathonRate}}, std::chrono::minutes(1));
        engine.process({.output = block, .time = {.frame = Frames{frame}}});
        if (frame % (std::int64_t{10} * marathonRate) == 0 &&
            std::max_element(block.right, block.right + block.frames) - block.right ==
                marathonRate / commonRate)
            ++punctualTicks;
        if (peakOf(block.left, block.frames) > 0)
            strays +=
                frame + firstSound({block.left, block.left + block.frames}) == exactFrameOf(clicks++) ? 0 : 1;
        if (earlyMegabytes == 0 && frame >= length / 8)
            earlyMegabytes = residentMegabytes();
    }
    CHECK(std::pair(clicks, strays) == std::pair(beats, std::int64_t{0}));
    CHECK(std::pair(ports.notes, ports.strays) == std::pair(beats, std::int64_t{0}));
    CHECK(punctualTicks == (seconds + 9) / 10);
    CHECK(engine.status().underruns == 0);
    if (stressSeconds()) {
        std::cout << clicks << " clicks and notes and " << punctualTicks << " ticks, with " << earlyMegabytes
                  << " MB after the first eighth and " << residentMegabytes() << " MB at the end\n";
        CHECK(residentMegabytes() < 1.01 * earlyMegabytes);
    }
}

} // namespace stretto::test
