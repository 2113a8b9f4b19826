#include "App/Playback.h"
#include "Benchmarks.h"
#include "EndToEnd/JackStudio.h"
#include "Formats/ProjectFile.h"
#include "Midi/Backends/SystemPorts.h"
#include "Support/Songs.h"

#include <fmt/core.h>

namespace stretto::benchmarks {
namespace {

constexpr int evenNotes = 600;

/// A note every 50 ms.
Project evenSong() {
    std::vector<Note> notes(evenNotes);
    for (int index = 0; index < evenNotes; ++index)
        notes[index] = test::noteAt(index * 0.1, 0.05, 60);
    return test::songOf({test::portTrack("even", "rack:synth", notes)});
}

/// The real ports, with a stopwatch that stops once RtMidi has taken each message.
class TimedPorts final : public MidiPortDirectory {
public:
    std::vector<double> millisecondsLate;

    std::vector<std::string> names() override { return real_->names(); }
    std::unique_ptr<MidiOutput> open(const std::string& name, const PortOptions&) override {
        return std::make_unique<Output>(real_->open(name, {.usesRtMidi = true}), millisecondsLate);
    }

private:
    class Output final : public MidiOutput {
    public:
        Output(std::unique_ptr<MidiOutput> real, std::vector<double>& late)
            : real_(std::move(real)), late_(late) {}
        std::size_t largestMessage() const override { return real_->largestMessage(); }

    private:
        SendResult transmit(const MidiView& message, const DeviceTime& time) override {
            const SendResult result = real_->send(message.bytes(), time);
            late_.push_back(
                std::chrono::duration<double, std::milli>(DeviceTime::now().host - time.host).count());
            return result;
        }

        std::unique_ptr<MidiOutput> real_;
        std::vector<double>& late_;
    };

    std::unique_ptr<MidiPortDirectory> real_ = makeSystemPorts();
};

} // namespace

bool onsets() {
    const test::JackStudio studio;
    studio.run({"play", studio.folder.write("even.stretto", writeProject(evenSong(), {})), "--clock"});
    const std::vector<std::int64_t> notes = studio.framesOf("90");
    const std::vector<std::int64_t> clocks = studio.framesOf("F8");
    if (notes.size() != evenNotes || clocks.size() < evenNotes * 24 / 10 - 1)
        throw std::runtime_error("not every note and clock arrived");

    const auto worstOf = [&](const std::vector<std::int64_t>& frames, std::int64_t interval) {
        std::int64_t worst = 0;
        for (std::int64_t index = 0; index < std::ssize(frames); ++index)
            worst = std::max(worst, std::abs(frames[index] - notes.front() - index * interval));
        return worst;
    };
    const std::int64_t noteError = worstOf(notes, 2400);
    const std::int64_t clockError = worstOf(clocks, 1000);
    fmt::print("{} notes are at most {} frames off the grid, and {} clocks at most {}", notes.size(),
               noteError, clocks.size(), clockError);
    return noteError <= 1 && clockError <= 1;
}

bool deadlines() {
    const test::JackStudio studio;
    // NOLINTNEXTLINE(concurrency-mt-unsafe): no other thread reads the environment
    ::setenv("JACK_DEFAULT_SERVER", studio.environment.at("JACK_DEFAULT_SERVER").c_str(), 1);
    TimedPorts ports;
    {
        Playback playback(makeTimerOutput(48'000), ports, {});
        playback.openProject(evenSong());
        playback.play(Beats{evenNotes * 0.1});
        while (playback.status().playing)
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
    studio.settle();
    if (studio.midi().size() != std::size_t{2} * evenNotes)
        throw std::runtime_error("not every message arrived");

    std::vector<double>& late = ports.millisecondsLate;
    std::ranges::sort(late);
    const double percentile99 = late[late.size() * 99 / 100];
    fmt::print("RtMidi had {} messages {:.3f} ms after their deadlines at the median, {:.3f} ms at the 99th "
               "percentile and {:.3f} ms at worst",
               late.size(), late[late.size() / 2], percentile99, late.back());
    return late.front() >= 0 && percentile99 < 1;
}

} // namespace stretto::benchmarks
