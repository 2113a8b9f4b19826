#include "App/Opening.h"
#include "Benchmarks.h"
#include "Engine/Compiler.h"
#include "Formats/MidiFile/MidiFileReader.h"
#include "Formats/MidiFile/MidiFileWriter.h"
#include "Support/TestFiles.h"

#include <juce_audio_basics/juce_audio_basics.h>

#include <chrono>
#include <random>

namespace stretto::benchmarks {
namespace {

/// Sixteen tracks of chords and runs, each on its own channel, with a controller among every eight notes.
Bytes denseMidiFile(int notes) {
    std::minstd_rand random(static_cast<unsigned>(notes));
    MidiFile file;
    for (int channel = 0; channel < midiChannels; ++channel) {
        std::vector<MidiFileEvent>& events = file.tracks.emplace_back().events;
        const auto add = [&](Tick tick, MidiKind kind, std::uint64_t data1, std::uint64_t data2) {
            events.push_back({.tick = tick,
                              .status = static_cast<std::uint8_t>(static_cast<int>(kind) | channel),
                              .data1 = static_cast<std::uint8_t>(data1),
                              .data2 = static_cast<std::uint8_t>(data2)});
        };
        Tick tick = 0;
        for (int number = 0; number < notes / midiChannels; ++number) {
            tick += static_cast<Tick>(random() % 4 * 10);
            const std::uint64_t key = 24 + random() % 80;
            add(tick, MidiKind::noteOn, key, 1 + random() % 127);
            add(tick + 5 + static_cast<Tick>(random() % 200), MidiKind::noteOff, key, 64);
            if (number % 8 == 0)
                add(tick, MidiKind::controller, cc::expression, random() % 128);
        }
        std::ranges::stable_sort(events, {}, &MidiFileEvent::tick);
    }
    return writeMidiFile(file);
}

template <typename Work>
double secondsTakenBy(const Work& work) {
    const auto began = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
}

std::size_t notesReadByUs(const Bytes& bytes) {
    std::size_t notes = 0;
    for (const MidiFileTrack& track : readMidiFile(bytes).tracks)
        notes += std::ranges::count_if(track.events, &MidiFileEvent::isNoteOn);
    return notes;
}

/// Nothing if it refuses the file. It is spared the pairing of notes, which ours leaves to the import.
std::optional<std::size_t> notesReadByJuce(const Bytes& bytes) {
    juce::MemoryInputStream stream(bytes.data(), bytes.size(), false);
    juce::MidiFile file;
    if (!file.readFrom(stream, false))
        return std::nullopt;
    std::size_t notes = 0;
    for (int track = 0; track < file.getNumTracks(); ++track)
        for (const auto* event : *file.getTrack(track))
            notes += event->message.isNoteOn() ? 1 : 0;
    return notes;
}

/// The undamaged public files that JUCE reads.
std::vector<Bytes> publicMidiFiles() {
    std::vector<Bytes> files;
    if (const auto folder = test::corpus("midi"))
        for (const auto& row : test::readTable(*folder / "expected.tsv"))
            if (Bytes bytes = readFile(*folder / row.at("file"));
                row.at("verdict") == "ok" && notesReadByJuce(bytes))
                files.push_back(std::move(bytes));
    return files;
}

/// How many times as fast as JUCE we read them. By turns, and the best of each, since the machine drifts.
double leadOverJuce(const std::vector<Bytes>& files) {
    double ours = 1e9;
    double theirs = 1e9;
    for (int run = 0; run < 9; ++run) {
        std::vector<std::optional<std::size_t>> ourNotes(files.size());
        std::vector<std::optional<std::size_t>> theirNotes(files.size());
        ours = std::min(
            ours, secondsTakenBy([&] { std::ranges::transform(files, ourNotes.begin(), notesReadByUs); }));
        theirs = std::min(theirs, secondsTakenBy([&] {
                              std::ranges::transform(files, theirNotes.begin(), notesReadByJuce);
                          }));
        if (ourNotes != theirNotes)
            throw std::runtime_error("the two readers count different notes");
    }
    return theirs / ours;
}

/// From the file on disk to a plan for the General MIDI synth, whose font is loaded in that time too.
double secondsUntilReady(const Path& file, std::size_t notes) {
    AudioPool pool;
    Compiler compiler(pool, {.live = true});
    Project project;
    std::unique_ptr<Plan> plan;
    const double seconds = secondsTakenBy([&] {
        project = openFile(file).project;
        plan = compiler.compile(project);
    });
    std::size_t ready = 0;
    for (const SynthNode& synth : plan->synths)
        for (const Part& part : synth.score->parts())
            ready += part.noteCount();
    return ready == notes ? seconds : -1;
}

} // namespace

bool parsing() {
    const double onGenerated =
        leadOverJuce({denseMidiFile(1'600), denseMidiFile(16'000), denseMidiFile(160'000)});
    const std::vector<Bytes> files = publicMidiFiles();
    fmt::print("{:.1f} times as fast as juce::MidiFile on generated files", onGenerated);
    if (files.empty())
        return onGenerated >= 3;
    const double onPublic = leadOverJuce(files);
    fmt::print(", and {:.1f} times on {} public ones", onPublic, files.size());
    return std::min(onGenerated, onPublic) >= 3;
}

bool million() {
    const test::TemporaryFolder folder;
    const auto measure = [&](int notes) {
        const Path file = folder / "dense.mid";
        // Made in a process of its own too, or this one would hand on its memory to the next.
        inNewProcess([&] {
            writeFileAtomically(file, asText(denseMidiFile(notes)));
            return 0.0;
        });
        Measured best{.value = 1e9};
        for (int run = 0; run < 3; ++run)
            if (const Measured next = inNewProcess([&] { return secondsUntilReady(file, notes); });
                next.value < best.value)
                best = next;
        if (best.value < 0)
            throw std::runtime_error("the plan does not hold every note");
        return best;
    };
    const Measured one = measure(1'000'000);
    const Measured ten = measure(10'000'000);
    fmt::print("a million notes are ready in {:.2f} s and {:.0f} MB; ten million take {:.1f} times as long "
               "and {:.1f} "
               "times the memory",
               one.value, one.peakMegabytes, ten.value / one.value, ten.peakMegabytes / one.peakMegabytes);
    return one.value < 1 && one.peakMegabytes < 300 && ten.value <= 12 * one.value &&
           ten.peakMegabytes <= 12 * one.peakMegabytes;
}

} // namespace stretto::benchmarks
