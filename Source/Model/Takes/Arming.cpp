#include "Model/Takes/Arming.h"

#include "Model/Edits.h"
#include "Model/RulerEdits.h"
#include "Model/Takes/Comping.h"

namespace stretto {
namespace {

void disarmAllOf(Track& track) {
    track.input.armed = false;
    for (Shared<Track>& child : track.children) {
        Track changed = *child;
        disarmAllOf(changed);
        if (changed != *child)
            child = std::move(changed);
    }
}

} // namespace

bool canBeArmed(const Track& track) {
    return track.type == TrackType::audio || track.type == TrackType::midi;
}

std::vector<PlacedTrack> armedTracks(const Project& project) {
    std::vector<PlacedTrack> tracks = placeTracks(project);
    std::erase_if(
        tracks, [](const PlacedTrack& placed) { return !placed->input.armed || !canBeArmed(*placed.track); });
    return tracks;
}

Project withTrackDisarmed(Project project, std::string_view track) {
    return withTrack(std::move(project), track, disarmAllOf);
}

Project withPunchToggled(Project project, Beats beat) {
    Region& punch = project.punch;
    punch.enabled = !punch.isActive();
    if (punch.span.empty())
        punch.span = project.loop.span;
    if (punch.span.empty())
        punch.span = fourBarsAt(*project.meter, beat);
    return project;
}

Project withPunchEdge(Project project, ClipEdge edge, Beats beat) {
    Interval<Beats>& span = project.punch.span;
    beat = std::max(beat, Beats{0});
    const Beats bar = project.meter->barAt(beat).meter.barLength();
    if (edge == ClipEdge::start)
        span = {beat, span.end > beat ? span.end : beat + bar};
    else
        span = {span.start < beat && !span.empty() ? span.start : std::max(Beats{0}, beat - bar), beat};
    project.punch.enabled = true;
    return project;
}

Project withRoomForTakes(Project project, const std::optional<Interval<Beats>>& punch,
                         const AudioLengths& audioLengths) {
    const Project whole = project;
    return withTracksWhere(
        std::move(project),
        [](const Track& track) {
            return track.input.armed && track.type == TrackType::audio && !track.clips.empty();
        },
        [&](Track& track) {
            if (!punch) {
                track.clips.clear();
                return;
            }
            Comp comp(whole, track.id, audioLengths);
            comp.silence(*punch);
            track.clips = std::move(comp.clips);
        });
}

} // namespace stretto
