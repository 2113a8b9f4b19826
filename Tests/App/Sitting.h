#pragma once

#include "App/Takes/Recorder.h"
#include "App/Workspace.h"
#include "Booth.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {

/// A note on each beat, which ends before the next.
inline Track guideTrack() {
    std::vector<Note> notes(16);
    for (int beat = 0; beat < 16; ++beat)
        notes[beat] = noteAt(beat, 0.75, 60 + beat);
    Track guide = synthTrack("guide", notes);
    guide.pan = 0.5;
    return guide;
}

inline Track micTrack() {
    return {.id = "mic", .name = "Mic", .input = {.armed = true, .stereo = true}};
}

/// A workspace whose armed tracks record the guide, by way of the booth's wire and its player.
struct Sitting {
    Sitting() {
        workspace->onError = [this](const std::string& text) { errors.push_back(text); };
        workspace->onWarning = [this](const std::string& text) { warnings.push_back(text); };
    }
    ~Sitting() { booth.isPluggedIn = false; }

    const Project& project() { return workspace->document().project(); }
    Recorder& recorder() { return workspace->recorder(); }
    Playback& playback() { return workspace->playback(); }
    const std::vector<Clip>& takes(std::string_view track = "mic") {
        return findTrack(project(), track)->clips;
    }

    void open(const Project& song) {
        workspace->replaceSong(song, {});
        REQUIRE(eventually([this] {
            run(250);
            return !playback().isPreparing();
        }));
        run(4000);
    }

    void change(std::string_view track, const std::function<void(Track&)>& edit) {
        workspace->edit("Change", [&](const Project& song) { return withTrack(song, track, edit); });
    }

    void run(int frames) {
        booth.run(frames);
        workspace->poll();
    }

    /// No time passes.
    void settle() {
        REQUIRE(eventually([this] {
            run(0);
            return !playback().isPreparing();
        }));
    }

    void record(int frames) {
        workspace->record();
        settle();
        run(frames);
    }

    void pause() {
        playback().pause();
        REQUIRE(eventually([this] {
            run(250);
            return !recorder().isBusy();
        }));
    }

    /// That part of the song, with only one of its two tracks.
    Stereo renderedWithout(std::string_view track, int from, int to) {
        const Project song = withTrack(project(), track, [](Track& left) { left.mute = true; });
        exportAudio(
            withTrack(song, masterId, [](Track& master) { master.effects.clear(); }),
            {.file = folder / "out.wav", .to = toSeconds(Frames{to}, testRate), .depth = BitDepth::float32});
        const Stereo all = readStereoFile(folder / "out.wav").audio;
        return {{all.left.begin() + from, all.left.end()}, {all.right.begin() + from, all.right.end()}};
    }

    void checkTakesMatchGuide(int from, int to, double tolerance = 0) {
        const Stereo guide = renderedWithout("mic", from, to);
        const Stereo takes = renderedWithout("guide", from, to);
        CHECK(peak(guide.left) > 0.01);
        CHECK(largestDifference(takes.left, guide.left) <= tolerance);
        CHECK(largestDifference(takes.right, guide.right) <= tolerance);
    }

    /// The project in the recovery data, if there is one.
    std::optional<Project> recoverable() const {
        for (const auto& entry : std::filesystem::directory_iterator(folder / "recovery"))
            if (exists(entry.path() / "work.stretto"))
                return openFile(entry.path() / "work.stretto").project;
        return std::nullopt;
    }

    TemporaryFolder folder;
    Booth booth;
    Warnings errors;
    Warnings warnings;
    std::optional<Workspace> workspace{std::in_place, booth, folder / "settings", folder / "recovery"};
};

} // namespace stretto::test
