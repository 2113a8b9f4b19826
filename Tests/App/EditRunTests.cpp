#include "App/Document.h"
#include "App/Opening.h"
#include "Formats/ProjectFile.h"
#include "Model/ClipGroups.h"
#include "Model/LaneEdits.h"
#include "Model/Metatracks/Copying.h"
#include "Model/Metatracks/Deleting.h"
#include "Model/Metatracks/Grouping.h"
#include "Model/Metatracks/Placing.h"
#include "Model/RulerEdits.h"
#include "Model/SendEdits.h"
#include "Model/TrackEdits.h"
#include "Model/TrackTree.h"
#include "RandomSongs.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

std::size_t drawBelow(std::size_t limit) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, limit));
}

/// One of the edits that the window offers, on anything at all: so it may well be refused.
Project drawAnyEdit(const Project& song) {
    const std::vector<PlacedTrack> tracks = placeTracks(song);
    const Track& track = *tracks[drawBelow(tracks.size())].track;
    const TrackId& id = track.id;
    const TrackId& other = tracks[drawBelow(tracks.size())]->id;
    const Beats beat{static_cast<double>(drawBelow(48)) / 3};
    const AudioLengths lengths = [](const Path&) { return Seconds{0.1}; };
    const ClipRef clip{id, drawBelow(std::max<std::size_t>(track.clips.size(), 1))};
    const auto edge = static_cast<ClipEdge>(drawBelow(2));

    std::vector<std::function<Project()>> edits{
        [&] { return withNewTrack(song, static_cast<TrackType>(drawBelow(4)), id); },
        [&] { return withEffectAdded(song, id, processor("eq")); },
        [&] { return withPointAdded(withLaneAdded(song, id, "pan"), {id, "pan"}, {beat, 0.5}); },
        [&] { return withTempoAt(song, beat, 40 + beat.value); },
        [&] { return withMeterAt(song, beat, 7, 8); },
        [&] { return withLoopToggled(song, beat); }};
    if (id != masterId)
        edits.insert(edits.end(), {[&] { return withSendToNewBus(song, id); },
                                   [&] { return groupTracks(song, {id}).project; },
                                   [&] { return moveTracks(song, {id}, other).project; },
                                   [&] { return ungroupMetatrack(song, id).project; },
                                   [&] { return duplicateTrack(song, id).project; },
                                   [&] { return deleteTracks(song, {id}).project; },
                                   [&] { return placeMetatrack(song, id, beat).project; }});
    if (!track.clips.empty() && drawBelow(2) == 0)
        edits = {[&] { return withClipsRemoved(song, {clip}); },
                 [&] { return duplicateClips(song, {clip}, lengths).project; },
                 [&] { return moveClips(song, {clip}, beat - findClip(song, clip)->start).project; },
                 [&] { return withClipTrimmed(song, clip, edge, beat, lengths); },
                 [&] { return withClipFaded(song, clip, edge, beat, lengths); },
                 [&] { return withClipStretched(song, clip, edge, beat, lengths); }};
    return edits[drawBelow(edits.size())]();
}

} // namespace

TEST_CASE("Any run of edits can be saved and loaded and as many undos give back the saved project") {
    RandomSongs songs;
    const TemporaryFolder folder;
    std::size_t steps = 0;
    checkProperty(
        [&] {
            const Project original = songs.song(static_cast<unsigned>(drawBelow(1000)));
            const std::string text = writeProject(original, folder.path());
            Document document;
            document.reset(original);
            std::vector states{original};
            for (std::size_t count = drawBelow(30); count > 0; --count) {
                try {
                    document.edit("Edit", drawAnyEdit(document.project()));
                } catch (const Error&) {
                    RC_ASSERT(document.project() == states.back());
                }
                if (document.project() != states.back())
                    states.push_back(document.project());
            }
            const Path file = folder.write("song.stretto", writeProject(document.project(), folder.path()));
            RC_ASSERT(openFile(file).project == document.project());

            for (states.pop_back(); !states.empty(); states.pop_back(), ++steps) {
                document.undo();
                RC_ASSERT(document.project() == states.back());
            }
            RC_ASSERT_FALSE(document.history().canUndo() || document.hasUnsavedChanges());
            RC_ASSERT(writeProject(document.project(), folder.path()) == text);
        },
        50);
    CHECK(steps > 300);
}

} // namespace stretto::test
