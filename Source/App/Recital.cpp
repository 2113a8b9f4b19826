#include "App/Recital.h"

#include "App/FileReport.h"
#include "Model/Edits.h"
#include "Model/Sequences/DeviceTracks.h"
#include "Model/TrackTree.h"

namespace stretto {
namespace {

std::vector<std::string> devicesInOrder(const Project& project) {
    std::vector<std::string> devices;
    for (const PlacedTrack& track : placeTracks(project))
        if (!track->device.empty() && std::ranges::count(devices, track->device) == 0)
            devices.push_back(track->device);
    std::ranges::sort(devices, {}, deviceOrder);
    return devices;
}

Project sentToPorts(const Project& project, const std::vector<std::string>& ports) {
    const std::vector<std::string> devices = devicesInOrder(project);
    return withTracksWhere(
        project, [](const Track& track) { return track.type == TrackType::midi || track.frozen; },
        [&](Track& track) {
            // Its frozen audio would double the port.
            track.frozen.reset();
            const std::size_t device =
                track.device.empty() ? 0 : std::ranges::find(devices, track.device) - devices.begin();
            if (track.type == TrackType::midi)
                track.port = ports[std::min(device, ports.size() - 1)];
        });
}

} // namespace

Recital::Recital(const Project& project, const RecitalSettings& settings)
    : project_(project),
      span_{settings.from, settings.to ? *settings.to : summarise(project).duration},
      playsToTheEnd_(!settings.to) {
    if (span_.empty() && span_.start > Seconds{0})
        throw Error("the range starts at {} s, and the song ends at {:.3f} s", span_.start.value,
                    span_.end.value);
    if (span_.length() > limits::playingTime || toFrames(span_.end, limits::maxSampleRate) >= never)
        throw Error("it would play for longer than 24 hours, which is the limit: choose a range");

    if (!settings.ports.empty())
        project_ = sentToPorts(project_, settings.ports);
    // Nobody is there to record, and an open microphone might howl.
    project_ = withTracksWhere(
        std::move(project_), [](const Track& track) { return track.input.armed; },
        [](Track& track) { track.input.armed = false; });
    project_.loop = {{project_.tempo->beatAt(span_.start), project_.tempo->beatAt(span_.end)}, settings.loop};
}

void Recital::start(Playback& playback) {
    // What lies on the song's very last frame is part of it, and a note with no length needs a moment.
    constexpr Seconds lastMoment{0.025};
    playback.openProject(project_);
    playback.seek(project_.loop.span.start);
    if (project_.loop.isActive())
        playback.play();
    else
        playback.play(project_.tempo->beatAt(span_.end + (playsToTheEnd_ ? lastMoment : Seconds{0})));
    endedAt_.reset();
}

bool Recital::isOver(Playback& playback) {
    using namespace std::chrono_literals;
    constexpr float quietest = 1e-4f;
    constexpr auto longestWait = 10s;
    // Long enough to reach the next echo of most delays.
    constexpr auto silence = 600ms;

    const HostTime now = std::chrono::steady_clock::now();
    if (std::ranges::max(playback.takeMeter(masterId).peak) > quietest)
        lastHeard_ = now;
    if (playback.status().playing)
        return false;
    endedAt_ = endedAt_.value_or(now);
    return now - lastHeard_ > silence || now - *endedAt_ > longestWait;
}

Seconds Recital::position(const Playback& playback) const {
    return std::min(span_.end, project_.tempo->secondsAt(playback.status().position));
}

} // namespace stretto
