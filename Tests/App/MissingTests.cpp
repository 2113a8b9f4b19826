#include "App/FileReport.h"
#include "App/Safety/Collecting.h"
#include "App/Safety/Missing.h"
#include "App/Safety/Relinking.h"
#include "FailingDisk.h"
#include "Instance.h"
#include "Support/Saving.h"
#include "Support/WavFiles.h"

namespace stretto::test {
namespace {

Project songPlaying(const std::vector<Path>& files) {
    Track track{.id = "takes"};
    for (const Path& file : files)
        track.clips.push_back({.content = AudioClip{file}});
    return songOf({track});
}

/// Lacks one thing of each kind, in places that are not heard too.
Project songWithGaps(const TemporaryFolder& folder) {
    Track voice = audioTrack("voice", {folder / "gone.wav"});
    voice.clips.push_back({.content = AudioClip{writeWav(folder / "here.wav", noise(0.5f, 10))}});
    voice.clips.push_back({.content = AudioClip{folder.write("page.wav", "<html>")}, .mute = true});
    voice.effects = {{.type = "plugin", .plugin = PluginSettings{"LV2", "urn:absent", std::string("AAEC")}}};
    Track piano = midiTrack("piano", {noteAt(0, 1, 60)});
    piano.instrument = {.type = "soundfont", .file = folder / "grand.sf2"};
    Track lead = synthTrack("lead", {noteAt(0, 1, 60)});
    lead.frozen = Freeze{.file = folder / "gone.wav"};
    return songOf({voice, piano, lead, portTrack("rack", "Attic synth", {})});
}

} // namespace

TEST_CASE("A project with things missing opens and lists them and keeps them through a save") {
    using enum MissingThing::Kind;
    const TemporaryFolder folder;
    const Project song = saveProject(songWithGaps(folder), folder / "Song.stretto");
    Instance mine(folder);
    mine.open(folder / "Song.stretto");
    CHECK(mine.errors.empty());
    CHECK(findMissing(mine.project(), mine.devices.ports) ==
          std::vector<MissingThing>{{audio, folder / "gone.wav", {"voice", "lead"}},
                                    {soundFont, folder / "grand.sf2", {"piano"}},
                                    {audio, folder / "page.wav", {"voice"}},
                                    {port, "Attic synth", {"rack"}},
                                    {plugin, "urn:absent", {"voice"}}});
    CHECK(summarise(song).missingFiles ==
          std::vector{folder / "gone.wav", folder / "grand.sf2", folder / "page.wav"});

    const TemporaryFolder elsewhere;
    REQUIRE(saveAndWait(mine.workspace, elsewhere / "Copy.stretto"));
    CHECK(openFile(elsewhere / "Copy.stretto").project.master == song.master);
}

TEST_CASE("An export names every kind of thing that it is missing") {
    using Catch::Contains;
    const TemporaryFolder folder;
    CHECK_THROWS_WITH(exportAudio(songWithGaps(folder), {.file = folder / "mix.wav"}),
                      Contains("gone.wav") && Contains("grand.sf2") && Contains("urn:absent"));
}

TEST_CASE("Relinking one file finds those that moved with it or lie beside it in any case") {
    const TemporaryFolder disk;
    const FileMoves expected{{"/old/song/vocals/lead.wav", disk.write("new/Voices/Lead take.wav", "")},
                             {"/old/song/vocals/harmony.wav", disk.write("new/Voices/HARMONY.WAV", "")},
                             {"/old/song/drums/kick.wav", disk.write("new/Drums/kick.wav", "")},
                             {"/old/song/vocals/b/échō.wav", disk.write("new/Voices/B/ÉCHŌ.wav", "")},
                             {"/far/away/loop.wav", disk.write("new/Voices/Loop.wav", "")}};
    std::vector<Path> missing{"/old/song/vocals/nowhere.wav", "/one/twin.wav", "/other/twin.wav",
                              "/far/harmony.wav"};
    disk.write("new/Voices/twin.wav", "");
    for (const auto& [lost, found] : expected)
        missing.push_back(lost);
    CHECK(findNeighbours("/old/song/vocals/lead.wav", disk / "new/Voices/Lead take.wav", missing) ==
          expected);
}

TEST_CASE("A collected project still opens whole when its folder has been moved and the originals are gone") {
    const TemporaryFolder disk;
    const Path song = disk / "old/Song.stretto";
    const Path precious = disk.write("old/Song audio/KICK.wav", "precious");
    std::filesystem::create_symlink(disk.write("far/linked.wav", "linked"), disk / "old/link.wav");
    const std::vector files{disk.write("far/a/kick.wav", "a"), disk.write("far/b/kick.wav", "b"),
                            disk.write("old/own.wav", "own"), disk / "old/link.wav",
                            disk.write("far/caf\xE9.wav", "legacy")};
    Track piano = midiTrack("piano", {noteAt(0, 1, 60)});
    piano.instrument = {.type = "soundfont", .file = disk.write("far/grand.sf2", "font")};
    piano.frozen = Freeze{.file = disk.write("old/frozen.wav", "frozen")};
    const Project before = withTrackAdded(songPlaying(files), piano);
    Document document;
    document.reset(before, song);

    document.moveFiles("Collect Files", collectFiles(before, song).value().moves);
    saveProject(document.project(), song);
    CHECK(collectFiles(document.project(), song).value().moves.empty());
    document.undo();
    CHECK(document.project() == before);
    CHECK(collectFiles(before, song).value().moves.at(files[1]) == disk / "old/Song audio/kick 3.wav");
    CHECK(readText(precious) == "precious");

    std::filesystem::remove_all(disk / "far");
    std::filesystem::rename(disk / "old", disk / "new");
    const Project moved = openFile(disk / "new/Song.stretto").project;
    std::string contents;
    for (const Clip& clip : moved.tracks()[0]->clips)
        contents += readText(clip.audio()->file) + " ";
    CHECK(contents == "a b own linked legacy ");
    CHECK(readText(moved.tracks()[1]->instrument->file) == "font");
    CHECK(readText(moved.tracks()[1]->frozen.value().file) == "frozen");
}

TEST_CASE("Collecting that is cancelled or fails leaves no copy and one that ends names what is missing") {
    const TemporaryFolder far;
    const TemporaryFolder home;
    const Path song = home / "Song.stretto";
    const Project project =
        songPlaying({far.write("a.wav", "1234"), far.write("b.wav", "5678"), far / "c.wav"});
    CHECK_FALSE(collectFiles(project, song, [](double done) { return done < 0.5; }));
    CHECK(home.names().empty());
    {
        const FailingDisk disk(home.path(), ENOSPC,
                               [](std::string_view, std::size_t number) { return number > 2; });
        CHECK_THROWS_WITH(collectFiles(project, song), Catch::EndsWith("b.wav: no space left on device"));
    }
    CHECK(home.names().empty());
    CHECK(collectFiles(project, song).value().missing == std::vector{far / "c.wav"});
}

} // namespace stretto::test
