#include "Notation/Render/VexFlow.h"
#include "Reading.h"

#include <nlohmann/json.hpp>

using namespace stretto::notation;
using nlohmann::json;

namespace {

json vexFlowOf(std::string_view text) {
    return json::parse(toVexFlow(readScore(text)));
}

/// Like "single-double none-none/1", with the ending after a slash.
std::string barsOf(std::string_view text) {
    const json score = vexFlowOf(text);
    return listed(score["staves"], [](const json& stave) {
        return listed(stave["measures"], [](const json& measure) {
            return measure.value("startBar", "?") + "-" + measure.value("endBar", "?") +
                   (measure.contains("ending") ? "/" + measure["ending"].dump() : "");
        });
    });
}

} // namespace

TEST_CASE("A whole melody becomes a whole VexFlow document") {
    CHECK(vexFlowOf("| 1-2 -0 |\nhel-lo") == json::parse(R"(
        {"title": "", "author": "", "tempo": 120, "time": "4/4", "keySignature": "C", "clef": "treble",
         "staves": [{"measures": [{"startBar": "single", "endBar": "single", "beats": [
           {"notes": [{"keys": ["c/4"], "duration": "q", "lyrics": ["hel-"], "line": 1, "column": 3},
                      {"keys": ["d/4"], "duration": "8", "lyrics": ["lo"], "tie": true, "line": 1, "column": 5}],
            "beam": false, "tuplet": {"num_notes": 3, "notes_occupied": 2}},
           {"notes": [{"keys": ["d/4"], "duration": "8", "line": 1, "column": 7},
                      {"keys": ["b/4"], "duration": "8r", "line": 1, "column": 8}], "beam": false}]}]}]})"));
}

TEST_CASE("A VexFlow note has the fields that apply to it") {
    const json score = vexFlowOf("Title: \"a\"\\\nKey: Bb\nTempo: 92.5\n  RG R\n    [B\"]\n    ~\n|  "
                                 "(S--m#)' 0 - - |\n    :  :\n_ la\nlo");
    CHECK(score["title"] == "\"a\"\\");
    CHECK(score["tempo"] == 92.5);
    CHECK(score["clef"] == "bass");
    CHECK(score["staves"][0]["measures"][0]["beats"] == json::parse(R"([
        {"beam": true, "notes": [
          {"keys": ["bb/2"], "duration": "8", "dots": 1, "slurStart": true, "mordent": true, "text": ["B\""],
           "graceBefore": ["c/5", "d/5"], "graceAfter": ["c/5"], "lyrics": ["", "lo"], "line": 7, "column": 5},
          {"keys": ["e/3"], "duration": "16", "slurEnd": true, "breath": true, "line": 7, "column": 8}]},
        {"beam": false, "notes": [{"keys": ["d/3"], "duration": "hr", "dots": 1, "line": 7, "column": 13}]}])"));
}

TEST_CASE("The VexFlow key signature is that of the major key") {
    const auto [key, name] = GENERATE(table<std::string, std::string>({{"Am", "C"},
                                                                       {"E dorian", "D"},
                                                                       {"Cm", "Eb"},
                                                                       {"Cb", "Cb"},
                                                                       {"C#", "C#"},
                                                                       {"G#", "C"},
                                                                       {"Fb", "C"}}));
    CHECK(vexFlowOf("Key: " + key + "\n1")["keySignature"] == name);
}

TEST_CASE("A VexFlow measure names the barline on each side") {
    CHECK(barsOf("[| 1 || 2 |]") == "opening-double double-final");
    CHECK(barsOf("1 2 3 4 5") == "none-single single-none");
    CHECK(barsOf("|: 1 :|: 2 :| 3 |:\n4\n:|") ==
          "repeatStart-repeatEnd repeatStart-repeatEnd single-single repeatStart-repeatEnd");
    CHECK(barsOf("    1_\n1 | 2 :| 3 | 4") == "none-single single-repeatEnd/1 single-single/2 single-none");
}

TEST_CASE("Very many verses of a long melody take little room in VexFlow") {
    const json score =
        vexFlowOf(repeated("1 ", 600) + "\n" + repeated("la ", 600) + "\n" + repeated("lo\n", 2000));
    const json& beats = score["staves"][0]["measures"][0]["beats"];
    CHECK(beats[0]["notes"][0]["lyrics"].size() == 2001);
    CHECK(beats[1]["notes"][0]["lyrics"] == json{"la"});
}
