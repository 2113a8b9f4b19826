#include "Model/Metatracks/Bouncing.h"

#include "Core/Level.h"
#include "Model/Edits.h"
#include "Model/Metatracks/Folding.h"
#include "Model/Metatracks/FrozenContent.h"

namespace stretto {
namespace {

/// The audio already has the transforms around it, so its clip undoes them.
Clip clipOfRender(const Path& file, Beats start, const Transform& around) {
    return {around.toInner(start),
            AudioClip{.file = file, .shape = {.speed = 1 / around.speed, .pitch = 0 - around.pitch}}};
}

} // namespace

std::optional<std::string> obstacleToBouncing(const Project& project, std::string_view track) {
    const TrackIndex index(project);
    const std::size_t original = index.require(track);
    if (auto obstacle = obstacleToFreezing(index, original))
        return obstacle;
    const std::string& name = index[original]->label();
    if (playsAnyTrack(index, original, [](const Track& inner) { return !inner.port.empty(); }))
        return fmt::format(R"(muting "{}" would silence what it plays to a MIDI port: freeze it instead)",
                           name);
    if (const Transform& around = index[index[original].parent].transform;
        around.speed < Transform::minSpeed || around.speed > Transform::maxSpeed ||
        std::abs(around.pitch) > Transform::maxPitch)
        return fmt::format(R"(no audio clip can undo the speed and pitch around "{}": freeze it instead)",
                           name);
    return std::nullopt;
}

Outcome bounceTrack(const Project& project, std::string_view track, const Freeze& audio) {
    if (const auto obstacle = obstacleToBouncing(project, track))
        throw Error("{}", *obstacle);
    const TrackIndex index(project);
    const std::size_t place = index.require(track);
    const Track& original = *index[place].track;
    const PlacedTrack& parent = index[index[place].parent];
    const Beats start = project.tempo->beatAt(audio.start);

    Losses losses;
    for (std::size_t outer = index[place].parent; outer != 0; outer = index[outer].parent)
        if (!index.clipsOf(outer).empty())
            losses.add(R"(the clips of "{}" now play the recording of "{}", stretched and shifted as audio)",
                       index[outer]->label(), original.label());

    const Track common{.colour = original.colour,
                       .mute = original.mute,
                       .solo = original.solo || isPartlySoloed(index, place)};
    std::vector made{common};
    Track& bounced = made.front();
    bounced.name = original.label() + " bounce";
    bounced.volumeDb = original.volumeDb;
    bounced.pan = original.pan;
    bounced.sends = original.sends;
    std::ranges::copy_if(original.automation, std::back_inserter(bounced.automation), isFaderLane);
    foldTransform(bounced, original.transform, losses);
    bounced.clips = {clipOfRender(audio.file, start, parent.transform)};
    for (const auto& [bus, file] : audio.sends) {
        Track& sent = made.emplace_back(common);
        sent.name = fmt::format("{} to {}", original.label(), index[index.require(bus)]->label());
        sent.volumeDb = silenceDb;
        sent.sends = {{.bus = bus, .preFader = true}};
        sent.clips = {clipOfRender(file, start, parent.transform)};
    }

    const std::size_t after = index.placeAmongSiblings(place) + 1;
    Project result = withTrack(project, track, [](Track& muted) { muted.mute = true; });
    for (std::size_t number = 0; number < made.size(); ++number)
        result = withTrackAdded(std::move(result), made[number], parent->id, after + number);
    return losses.conclude(project, result, findTrack(result, parent->id)->children[after]->id);
}

} // namespace stretto
