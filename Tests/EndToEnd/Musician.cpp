#include "Musician.h"

#include "Support/WavFiles.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace stretto::test {
namespace {

using layout::Spot;

Arguments pointingAt(Spot spot, const Arguments& then = {}) {
    Arguments words{"mousemove", std::to_string(spot.x), std::to_string(spot.y)};
    words.insert(words.end(), then.begin(), then.end());
    return words;
}

} // namespace

Musician::Musician(Studio& studio) : studio_(studio), screen_(studio), window_(studio.start({})) {
    screen_.focus("Stretto");
    REQUIRE(eventually([this] { return (panel_ = brightnessAt(layout::fileMenu)) > 0; }));
    catchUp();
}

void Musician::catchUp() const {
    INFO("A sheet that is still open keeps the pointer from the menus");
    // In two steps, since JUCE's menu bar ignores a move to where it last saw the pointer.
    screen_.perform(pointingAt({layout::fileMenu.x + 1, layout::fileMenu.y}, pointingAt(layout::fileMenu)));
    REQUIRE(eventually([this] { return brightnessAt(layout::fileMenu) > panel_; }));
    screen_.perform(pointingAt(layout::blankMenuBar));
    REQUIRE(eventually([this] { return showsPanelAt(layout::fileMenu); }));
}

void Musician::press(const Arguments& keys) const {
    for (const std::string& key : keys)
        screen_.press(key);
    catchUp();
}

void Musician::command(const std::string& words) const {
    INFO(words);
    screen_.perform({"key", "ctrl+k", "type", words});
    press({"Return"});
}

void Musician::click(Spot spot) const {
    screen_.perform(pointingAt(spot, {"click", "1"}));
    catchUp();
}

void Musician::drag(Spot from, Spot to, const std::string& heldKey) const {
    if (!heldKey.empty())
        screen_.perform({"keydown", heldKey});
    screen_.perform(pointingAt(from, {"mousedown", "1"}));
    screen_.perform(pointingAt({(from.x + to.x) / 2, (from.y + to.y) / 2}));
    screen_.perform(pointingAt(to, {"mouseup", "1"}));
    if (!heldKey.empty())
        screen_.perform({"keyup", heldKey});
    catchUp();
}

void Musician::enter(Spot field, const std::string& value) const {
    click(field);
    screen_.perform({"type", "--", value});
    press({"Return"});
}

void Musician::chooseFile(const Arguments& keys, const Path& name) const {
    for (const std::string& key : keys)
        screen_.press(key);
    REQUIRE(eventually(
        [this] { return showsPanelAt(layout::fileSheet) && brightnessAt(layout::fileMenu) < panel_; }));
    screen_.perform({"key", "ctrl+a", "type", studio_.folder / name});
    screen_.press("Return");
}

void Musician::awaitSavedTitle(const Path& name) const {
    screen_.focus("^" + name.stem().string() + " - Stretto$");
    catchUp();
}

void Musician::open(const Path& name) const {
    chooseFile({"ctrl+o"}, name);
    awaitSavedTitle(name);
}

void Musician::import(const Path& name) const {
    chooseFile({"ctrl+i"}, name);
    awaitWork(name);
}

nlohmann::json Musician::saveAs(const Path& name) const {
    chooseFile({"ctrl+shift+s"}, name);
    REQUIRE(eventually([&] { return exists(studio_.folder / name); }));
    screen_.focus("^[^*]* - Stretto$");
    catchUp();
    return nlohmann::json::parse(readText(studio_.folder / name));
}

nlohmann::json Musician::save(const Path& name) const {
    screen_.focus("\\* - Stretto$");
    screen_.press("ctrl+s");
    awaitSavedTitle(name);
    return nlohmann::json::parse(readText(studio_.folder / name));
}

Stereo Musician::exportAudio(const Path& name) const {
    chooseFile({"ctrl+e", "Return"}, name);
    REQUIRE(eventually(
        [this] { return showsPanelAt(layout::exportReport) && !showsPanelAt(layout::fileSheet); }));
    press({"Escape"});
    return readStereoFile(studio_.folder / name).audio;
}

void Musician::awaitClipTitle(Spot spot) const {
    REQUIRE(eventually([&] { return brightnessAt(spot) > 0.5; }));
}

void Musician::awaitWork(const std::string& text) const {
    INFO(text);
    REQUIRE(eventually([&] {
        return std::ranges::any_of(studio_.snapshots(), [&](const Path& snapshot) {
            return readText(snapshot).find(text) != std::string::npos;
        });
    }));
    catchUp();
}

Outcome Musician::quit() {
    screen_.press("ctrl+q");
    return window_.wait();
}

} // namespace stretto::test
