#include "App/FileReport.h"
#include "App/ScratchFolder.h"
#include "Formats/Dawproject/Packing.h"
#include "Instance.h"
#include "Model/FileReferences.h"
#include "Support/WavFiles.h"

#include <ranges>

namespace stretto::test {
namespace {

struct Parcel {
    /// A song with a clip of each `File`, in an archive that also has the recording under each of `names`.
    Path pack(const std::vector<std::string>& files, const std::vector<std::string>& names) const {
        std::string xml =
            R"(<Project><Structure><Track id="t"/></Structure><Arrangement><Lanes><Clips track="t">)";
        for (const std::string& attributes : files)
            xml += fmt::format(R"(<Clip time="0" duration="1"><Audio><File {}/></Audio></Clip>)", attributes);
        std::vector<dawproject::Entry> entries{
            {"project.xml", xml + "</Clips></Lanes></Arrangement></Project>"}};
        std::ranges::transform(names, std::back_inserter(entries), [this](const std::string& name) {
            return dawproject::Entry{name, recording};
        });
        REQUIRE(dawproject::pack(entries, folder / "Song.bin"));
        return folder / "Song.bin";
    }

    Path plain() const { return pack({R"(path="audio/take.wav")"}, {"audio/take.wav"}); }

    static std::vector<Path> audioOf(const Project& project) {
        std::vector<Path> files;
        std::ranges::copy(filesOf(project) | std::views::keys, std::back_inserter(files));
        return files;
    }

    TemporaryFolder folder;
    TemporaryFolder home;
    Path recording = writeWav(home / "recording.wav", noise(0.3f, 24'000));
};

} // namespace

TEST_CASE_METHOD(Parcel, "A DAWproject is told by its content and looking into it leaves nothing") {
    const FileReport report = reportOn(plain());
    const auto& summary = std::get<ProjectSummary>(report.summary);
    CHECK(summary.name == "Song");
    CHECK(summary.duration == Seconds{0.5});
    CHECK(summary.missingFiles.empty());
    CHECK(folder.names() == std::vector<std::string>{"Song.bin"});
    CHECK(std::filesystem::is_empty(dataFolder() / "scratch"));
}

TEST_CASE_METHOD(Parcel, "No name in an archive leads out of the folder it is unpacked in") {
    const std::string absolute = folder / "absolute.wav";
    const OpenedFile opened = openFile(pack({R"(path="../../up.wav")", fmt::format(R"(path="{}")", absolute),
                                             R"(path="a\..\..\UP.wav")", R"(path="b/..")"},
                                            {"../../up.wav", absolute, R"(a\..\..\UP.wav)", "b/.."}));
    const Path& inside = opened.unpacked->path();
    CHECK(audioOf(opened.project) ==
          std::vector{inside / "UP 2.wav", inside / "absolute.wav", inside / "audio", inside / "up.wav"});
    CHECK(contentsOf(inside) == audioOf(opened.project));
    CHECK(folder.names() == std::vector<std::string>{"Song.bin"});
}

TEST_CASE_METHOD(Parcel, "External audio stays where it is and absent audio is missing") {
    const OpenedFile opened =
        openFile(pack({R"(path="takes\a.wav" external="true")", R"(path="audio/b.wav")"}, {}));
    CHECK(audioOf(opened.project) == std::vector{folder / "b.wav", folder / "takes/a.wav"});
    CHECK_THAT(opened.warnings.at(0), Catch::Contains("the archive lacks audio/b.wav"));
}

TEST_CASE_METHOD(Parcel, "A DAWproject that is cut short says so") {
    const std::string whole = readText(plain());
    CHECK_THROWS_WITH(openFile(folder.write("Half.dawproject", whole.substr(0, whole.size() / 2))),
                      Catch::Contains("Half.dawproject: it is cut short"));
}

TEST_CASE_METHOD(Parcel, "A converted DAWproject has its audio beside it") {
    saveOpenedFile(openFile(plain()), folder / "Mine.stretto");
    CHECK(audioOf(openFile(folder / "Mine.stretto").project) == std::vector{folder / "Mine audio/take.wav"});
    CHECK(readText(folder / "Mine audio/take.wav") == readText(recording));
}

TEST_CASE_METHOD(Parcel, "The audio of a DAWproject in the window outlives the program") {
    const bool isImported = GENERATE(false, true);
    {
        Instance first(home);
        if (isImported)
            first.workspace.import(plain(), Beats{4});
        else
            first.workspace.open(plain());
        first.settle();
        CHECK(first.errors.empty());
        CHECK(first.document().file().empty());
    }
    Instance second(home);
    second.workspace.recover(findLeftWork(home / "recovery").at(0).folder);
    second.settle();
    REQUIRE(second.save(folder / "Mine.stretto").kind == Saver::Result::Kind::saved);
    CHECK(audioOf(openFile(folder / "Mine.stretto").project) == std::vector{folder / "Mine audio/take.wav"});
    CHECK(readText(folder / "Mine audio/take.wav") == readText(recording));
}

TEST_CASE("A scratch folder sweeps up those that were abandoned and no others") {
    const ScratchFolder inUse;
    const Path abandoned = inUse.path().parent_path() / "abandoned";
    std::filesystem::create_directories(abandoned / "audio");
    const ScratchFolder next;
    CHECK(exists(inUse.path()));
    CHECK_FALSE(exists(abandoned));
}

} // namespace stretto::test
