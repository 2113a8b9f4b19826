#include "App/Document.h"
#include "App/Playback.h"
#include "Benchmarks.h"
#include "Model/ClipGroups.h"
#include "Model/Sequences/NoteEdits.h"
#include "Support/RecordingPorts.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"

namespace stretto::benchmarks {
namespace {

/// From the start of an edit of the playing song until the engine has it. The median of 21, in milliseconds.
double timeToHear(const Project& song, const std::function<Project(const Project&)>& edit) {
    using namespace std::chrono_literals;
    test::RecordingPorts ports;
    Playback playback(makeTimerOutput(48'000), ports, {});
    Document document;
    document.reset(song);
    document.onChange = [&] { playback.setProject(document.project()); };
    playback.openProject(song);
    playback.play();
    const auto awaitPlan = [&] {
        while (playback.isPreparing())
            std::this_thread::sleep_for(200us);
    };
    awaitPlan();

    std::vector<double> times;
    for (int turn = 0; turn < 21; ++turn) {
        std::this_thread::sleep_for(200ms);
        const HostTime start = std::chrono::steady_clock::now();
        document.edit("Edit", edit(document.project()));
        awaitPlan();
        times.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    if (!playback.status().playing || document.project() == song)
        throw std::runtime_error("the song stopped, or did not change");
    std::ranges::sort(times);
    // The plan is taken up by the next callback.
    const AudioOutputInfo device = playback.outputInfo();
    return times[times.size() / 2] + 1000.0 * device.blockFrames / device.sampleRate;
}

} // namespace

bool editing() {
    const test::TemporaryFolder folder;
    const double stems =
        timeToHear(test::songOf(stemTracks(folder.path(), 128, 10)), [](const Project& song) {
            return moveClips(song, {{song.tracks().front()->id, 0}}, Beats{0.01}).project;
        });

    std::vector<Note> notes(1'000'000);
    for (int index = 0; index < std::ssize(notes); ++index)
        notes[index] = test::noteAt(index / 16.0, 0.1, 40 + index % 40);
    const double million =
        timeToHear(test::songOf({test::synthTrack("keys", notes)}), [](const Project& song) {
            const MidiSequence& sequence = *song.tracks().front()->clips.front().midi()->sequence;
            return withSequenceEdited(song, {"keys", 0}, withNotesTransposed(sequence, {500}, 1)).project;
        });

    fmt::print("a moved clip among 128 stems reaches the engine in {:.1f} ms, and one note of a million in "
               "{:.1f} ms",
               stems, million);
    return std::max(stems, million) < 50;
}

} // namespace stretto::benchmarks
