#include "Formats/Dawproject/Archive.h"
#include "Formats/Dawproject/Packing.h"
#include "Imported.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

std::string xmlRepeated(std::string_view text, std::size_t times) {
    std::string all;
    for (std::size_t count = 0; count < times; ++count)
        all.append(text);
    return all;
}

std::string structureXml(std::string_view tracks) {
    return fmt::format("<Project><Structure>{}</Structure></Project>", tracks);
}

/// An archive of one entry, whose headers both give it `declared` bytes.
Path archiveDeclaring(const TemporaryFolder& folder, std::uint32_t declared) {
    const std::array entries{dawproject::Entry{"project.xml", std::string(100'000, ' ')}};
    REQUIRE(dawproject::pack(entries, folder / "true.zip"));
    std::string bytes = readText(folder / "true.zip");
    for (const std::size_t size : {std::size_t{22}, bytes.rfind("PK\1\2") + 24})
        for (std::size_t byte = 0; byte < 4; ++byte)
            bytes[size + byte] = static_cast<char>(declared >> (8 * byte));
    return folder.write("false.zip", bytes);
}

} // namespace

TEST_CASE("A DAWproject past a limit is refused by its name") {
    using Catch::Contains;
    const auto nested = [](std::size_t depth) {
        return structureXml(xmlRepeated("<Track>", depth) + "<Track/>" + xmlRepeated("</Track>", depth));
    };
    CHECK_NOTHROW(ImportedXml(nested(32)));
    CHECK_THROWS_WITH(ImportedXml(nested(33)), Contains("more than 32 deep"));
    CHECK_THROWS_WITH(ImportedXml(xmlRepeated("<a b='/>'>", 257)), Contains("more than 256 deep"));
    CHECK_THROWS_WITH(ImportedXml(structureXml(xmlRepeated("<Track/>", 10'002))), Contains("10,000 tracks"));
    CHECK_THROWS_WITH(ImportedXml(oneTrackXml(
                          R"(<Clips><Clip time="0" duration="1e9" loopEnd="1"><Notes/></Clip></Clips>)")),
                      Contains("2 million clips"));
    CHECK_THROWS_WITH(
        ImportedXml(oneTrackXml(fmt::format(
            R"(<Clips><Clip time="0" duration="20000" loopEnd="1"><Notes>{}</Notes></Clip></Clips>)",
            xmlRepeated(R"(<Note time="0" key="1"/>)", 10'000)))),
        Contains("100 million notes"));
    CHECK_THROWS_WITH(
        ImportedXml(oneTrackXml(R"(<Clips id="x"><Clip time="0" duration="1" reference="x"/></Clips>)")),
        Contains("refer to themselves"));
}

TEST_CASE("References that double at every step are refused before they are followed") {
    std::string lanes = R"(<Clips id="c0"><Clip time="0" duration="1"><Notes/></Clip></Clips>)";
    for (int step = 0; step < 60; ++step)
        lanes += fmt::format(
            R"(<Clips id="c{0}"><Clip time="0" reference="c{1}"/><Clip time="0" reference="c{1}"/></Clips>)",
            step + 1, step);
    CHECK_THROWS_WITH(ImportedXml(oneTrackXml(lanes)), Catch::Contains("2 million clips"));
}

TEST_CASE("Faulty XML is refused with its place and entities are not expanded") {
    CHECK_THROWS_WITH(ImportedXml("<Project>\n  <A></B>"), Catch::Contains("project.xml, line 2, column 8"));
    CHECK_THROWS_WITH(ImportedXml("<html/>"), Catch::Contains("<html>"));
    const ImportedXml song(R"(<!DOCTYPE Project [<!ENTITY e "long">]>)" +
                           structureXml(R"(<Track name="&e;"/>)"));
    CHECK(song.project.tracks().at(0)->name == "&e;");
}

TEST_CASE("Outputs and sends that run in a circle are cut") {
    const ImportedXml song(structureXml(R"(<Channel id="a" name="A" destination="b"/>
        <Channel id="b" name="B" destination="a">
            <Sends><Send destination="a"><Volume unit="linear" value="1"/></Send></Sends></Channel>)"));
    CHECK(song.project.tracks().at(0)->children.at(0)->name == "A");
    CHECK(song.warnings.size() == 2);
}

TEST_CASE("An archive is held to its limit whatever size it declares") {
    const TemporaryFolder folder;
    SECTION("too much") {
        CHECK_THROWS_WITH(dawproject::Archive(archiveDeclaring(folder, 2'000'000'000)),
                          Catch::Contains("1 GB"));
    }
    SECTION("too little") {
        dawproject::Archive archive(archiveDeclaring(folder, 10));
        CHECK_THROWS_WITH(archive.read(0), Catch::Contains("more than it declares"));
    }
}

} // namespace stretto::test
