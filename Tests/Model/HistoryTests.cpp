#include "Model/Edits.h"
#include "Model/History.h"
#include "Model/RulerEdits.h"
#include "Model/TrackTree.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

Project named(std::string name) {
    return {.name = std::move(name)};
}

/// Always changes something.
Project drawEditOf(const Project& project) {
    const std::vector<PlacedTrack> tracks = placeTracks(project);
    const PlacedTrack& chosen =
        tracks[*rc::gen::elementOf(std::vector<std::size_t>{0, tracks.size() / 2, tracks.size() - 1})];
    const int kind = *rc::gen::element(0, 1, 2, 3, 4);
    if (kind == 0 && chosen.depth > 0)
        return withTrackRemoved(project, chosen->id);
    if (kind == 1)
        return withEffectAdded(project, chosen->id, {.type = "eq"});
    if (kind == 2)
        return withTrack(project, chosen->id, [](Track& track) { track.mute = !track.mute; });
    if (kind == 3)
        return withTempoAt(project, Beats{0}, project.tempo->changes()[0].bpm + 1);
    return withTrackAdded(project, {.type = TrackType::metatrack}, chosen->id);
}

} // namespace

TEST_CASE("Undo and redo name their steps and stop at the ends") {
    History history(named("a"));
    history.record("Rename", named("b"));
    CHECK(history.undoName() == "Rename");
    CHECK(history.redoName().empty());
    history.undo();
    history.undo();
    CHECK(history.current().name == "a");
    CHECK(history.undoName().empty());
    CHECK(history.redoName() == "Rename");
    history.redo();
    history.redo();
    CHECK(history.current().name == "b");
}

TEST_CASE("A new step forgets what could be redone unless it changes nothing") {
    History history(named("a"));
    history.record("Rename", named("b"));
    history.undo();
    history.record("Rename", named("a"));
    CHECK(history.canRedo());
    CHECK_FALSE(history.canUndo());
    history.record("Rename", named("c"));
    CHECK_FALSE(history.canRedo());
}

TEST_CASE("A gesture is one step until an undo or another gesture") {
    History history(named("a"));
    history.record("Drag", named("b"), "fader");
    history.record("Drag", named("c"), "fader");
    history.undo();
    history.redo();
    history.record("Drag", named("d"), "fader");
    history.record("Drag", named("e"), "pan");
    for (const std::string_view name : {"d", "c", "a"}) {
        history.undo();
        CHECK(history.current().name == name);
    }
    CHECK_FALSE(history.canUndo());
}

TEST_CASE("A gesture that passes its starting point keeps the steps before it") {
    History history(named("a"));
    history.record("Rename", named("b"));
    history.record("Drag", named("c"), "fader");
    history.record("Drag", named("b"), "fader");
    CHECK(history.undoName() == "Rename");
    history.record("Drag", named("d"), "fader");
    history.undo();
    CHECK(history.current().name == "b");
}

TEST_CASE("Undo ends a gesture") {
    History history(named("a"));
    history.record("Drag", named("b"), "fader");
    history.undo();
    history.record("Drag", named("c"), "fader");
    history.undo();
    CHECK(history.current().name == "a");
}

TEST_CASE("Any run of edits is undone and redone through the same projects") {
    checkProperty([] {
        History history;
        std::vector<Project> states(1);
        for (int count = *rc::gen::inRange(1, 40); count > 0; --count) {
            states.push_back(drawEditOf(states.back()));
            history.record("Edit", states.back());
        }
        for (std::size_t step = states.size() - 1; step > 0; --step) {
            history.undo();
            RC_ASSERT(history.current() == states[step - 1]);
        }
        RC_ASSERT(history.current() == Project{});
        for (std::size_t step = 1; step < states.size(); ++step) {
            history.redo();
            RC_ASSERT(history.current() == states[step]);
        }
    });
}

} // namespace stretto::test
