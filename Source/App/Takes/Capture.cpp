#include "App/Takes/Capture.h"

#include "Model/Takes/Arming.h"

#include <utility>

namespace stretto {
namespace {

/// How long the disk can stall before audio is lost.
constexpr Seconds laneLength{10};
/// A MIDI port may be later than the audio input.
constexpr Seconds marginForMidi{0.05};
constexpr std::chrono::seconds patienceForTail{3};

bool isSameSource(const Track& track, const Take& take, const TrackInput& input) {
    return track.type == take.track->type &&
           (track.type == TrackType::midi ||
            (track.input.channel == input.channel && track.input.stereo == input.stereo));
}

} // namespace

Capture::Capture(Playback& playback, Setup setup)
    : playback_(playback),
      setup_(std::move(setup)),
      recorded_{.sampleRate = playback.outputInfo().sampleRate, .punch = setup_.punch} {}

Capture::~Capture() { // NOLINT(bugprone-exception-escape): only running out of memory can escape
    stopListening();
}

void Capture::follow(const Project& project) {
    if (hasEnded())
        return;
    std::vector<PlacedTrack> unfed = armedTracks(project);
    for (std::size_t index = 0; index < feeds_.size(); ++index) {
        const Take& take = recorded_.takes[index];
        const auto isFed = [&](const PlacedTrack& placed) {
            return placed->id == take.track->id && isSameSource(*placed.track, take, feeds_[index].input);
        };
        if (feeds_[index].isOpen() && std::erase_if(unfed, isFed) == 0)
            close(feeds_[index]);
    }
    for (const PlacedTrack& placed : unfed)
        begin(*placed.track, project);
    if (!unfed.empty())
        playback_.listen(std::make_shared<Tap>(lanes_));

    for (std::size_t index = 0; index < feeds_.size(); ++index) {
        Take& take = recorded_.takes[index];
        const Track* track = findTrack(project, take.track->id);
        // An id is given out again once its track has gone, so only the very same track is its return.
        const bool isItsOwn = track != nullptr && (!take.hasLostTrack || *track == *take.track);
        take.hasLostTrack = !isItsOwn;
        if (isItsOwn) {
            take.track = *track;
            take.parent = findParent(project, track->id)->id;
        }
    }
}

void Capture::begin(const Track& track, const Project& project) {
    Feed& feed = feeds_.emplace_back(Feed{track.input, {now(), never}});
    Take& take = recorded_.takes.emplace_back(Take{.track = track, .clock = {}});
    if (track.type == TrackType::midi) {
        feed.midi = lanes_.midi.emplace_back(std::make_shared<MidiLane>(track.id));
        return;
    }
    try {
        const AudioOutputInfo device = playback_.outputInfo();
        if (device.inputs.empty())
            throw Error("there is no audio input");
        if (track.input.channel >= std::ssize(device.inputs))
            throw Error("the sound device has no input {}", track.input.channel + 1);
        const auto lane =
            std::make_shared<AudioLane>(track.input, setup_.offset, toFrames(laneLength, device.sampleRate));
        feed.writer =
            std::make_unique<TakeWriter>(lane, setup_.folder(), track.label(), project, device.sampleRate);
        feed.audio = lanes_.audio.emplace_back(lane);
        take.file = feed.writer->file();
    } catch (const Error& error) {
        problems_.push_back(fmt::format(R"("{}" is not being recorded: {})", track.label(), error.what()));
    }
}

void Capture::close(Feed& feed) const {
    feed.armed.end = now();
    if (feed.audio && !feed.written.isOver)
        feed.audio->closeAt(feed.armed.end);
}

void Capture::poll() {
    // Before the lanes are emptied, so that they have all that this allows for.
    const Frames clock = now();
    lanes_.playhead->takeInto(recorded_.legs);
    for (std::size_t index = 0; index < feeds_.size(); ++index)
        gather(feeds_[index], recorded_.takes[index]);
    if (!end_ || !isListening_)
        return;
    const Frames tail = lanes_.playhead->roundTrip() + std::max(Frames{0}, setup_.offset) +
                        toFrames(marginForMidi, recorded_.sampleRate);
    if (clock >= *end_ + tail || *end_ == -never || playback_.hasLostOutput() ||
        std::chrono::steady_clock::now() >
            patienceEnds_ + toHostDuration(toSeconds(tail, recorded_.sampleRate)))
        stopListening();
}

void Capture::gather(Feed& feed, Take& take) {
    const std::string& name = take.track->label();
    std::optional<std::string> loss;
    if (feed.midi) {
        feed.midi->takeInto(take.messages);
        take.clock = feed.armed;
        if (feed.midi->lost() > 0)
            loss = fmt::format(R"(more MIDI came in for "{}" than could be kept, so some is missing)", name);
    } else if (feed.writer) {
        const bool hadFailed = feed.written.failure.has_value();
        feed.writer->report(feed.written);
        take.clock = feed.armed.intersection(feed.written.clock);
        take.fileStart = feed.written.clock.start;
        if (feed.written.failure && !hadFailed)
            problems_.push_back(
                fmt::format(R"(the take on "{}" had to stop, and is kept as far as it got: {})", name,
                            *feed.written.failure));
        if (feed.audio->lost() > Frames{0} && !feed.written.failure)
            loss = fmt::format(
                R"(the disk fell behind, so the take on "{}" has a silent gap. The rest is in time)", name);
    }
    if (loss && !std::exchange(feed.hasToldOfLoss, true))
        problems_.push_back(*loss);
}

bool Capture::isTaking() const {
    return std::ranges::any_of(feeds_, [](const Feed& feed) {
        return feed.isOpen() && (feed.midi || (feed.writer && !feed.written.isOver));
    });
}

void Capture::end() {
    if (hasEnded())
        return;
    end_ = now();
    patienceEnds_ = std::chrono::steady_clock::now() + patienceForTail;
    for (Feed& feed : feeds_)
        if (feed.isOpen())
            close(feed);
}

bool Capture::isOver() const {
    return !isListening_ &&
           std::ranges::all_of(feeds_, [](const Feed& feed) { return !feed.writer || feed.written.isOver; });
}

void Capture::endAndWait() {
    end();
    for (poll(); isListening_; poll())
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    for (const Feed& feed : feeds_)
        if (feed.writer)
            feed.writer->finishAndWait();
    poll();
}

void Capture::stopListening() {
    if (!std::exchange(isListening_, false))
        return;
    playback_.listen(nullptr);
    for (const Feed& feed : feeds_)
        if (feed.writer)
            feed.writer->finish();
}

void Capture::removeUnusedFiles() {
    for (const Take& take : recorded_.takes) {
        if (!take.file.empty() && lapsOf(recorded_.legs, take.clock, {}).empty()) {
            std::error_code notEmpty;
            std::filesystem::remove(take.file, notEmpty);
            std::filesystem::remove(take.file.parent_path(), notEmpty);
        }
    }
}

Warnings Capture::takeProblems() {
    return std::exchange(problems_, {});
}

std::vector<GrowingTake> Capture::growingTakes(std::string_view track) const {
    std::vector<GrowingTake> growing;
    for (std::size_t index = 0; index < feeds_.size(); ++index) {
        const Take& take = recorded_.takes[index];
        if (take.track->id != track)
            continue;
        std::vector<Lap> laps = recorded_.lapsOf(take);
        if (laps.size() > 3)
            laps.erase(laps.begin() + 1, laps.end() - 2);
        std::vector<MidiLap> parts = dealOutAmongLaps(take.messages, laps, recorded_.sampleRate);
        for (std::size_t lap = 0; lap < laps.size(); ++lap) {
            growing.push_back({laps[lap].beats(), std::move(parts[lap].sequence.notes)});
            if (feeds_[index].writer)
                growing.back().peaks = [&written = feeds_[index].written,
                                        own = laps[lap]](Interval<Beats> span) {
                    return written.peakIn({own.clockAt(span.start), own.clockAt(span.end)});
                };
        }
    }
    return growing;
}

} // namespace stretto
