#include "App/Takes/Recorder.h"

#include "App/Safety/Recovery.h"
#include "App/Takes/Capture.h"
#include "Model/Metatracks/Thawing.h"
#include "Model/Takes/Arming.h"

#include <utility>

namespace stretto {
namespace {

/// With the recovery writer's own rest, this leaves a second for the disk.
constexpr std::chrono::milliseconds timeBetweenTakeSnapshots{400};

} // namespace

Recorder::Recorder(Document& document, Recovery& recovery, const Settings& settings, Warnings& warnings)
    : document_(document), recovery_(recovery), settings_(settings), warnings_(warnings) {
    recovery_.withWorkInProgress = [this](const Project& project) {
        Warnings unheard;
        return capture_ ? withStaleFreezesThawed(project, withTakes(project, *capture_), unheard) : project;
    };
}

Recorder::~Recorder() {
    recovery_.withWorkInProgress = nullptr;
}

void Recorder::attach(Playback& playback) {
    playback_ = &playback;
    outlastsItsTakes_ = isOn_;
    if (!isOn_)
        return;
    beginCapture();
    // That there is no device has been said, and will not be true for long.
    if (playback.outputInfo().name.empty())
        capture_->takeProblems();
}

void Recorder::detach() {
    awaitTakes();
    playback_ = nullptr;
}

void Recorder::start() {
    if (isOn_)
        return;
    awaitTakes();
    if (armedTracks(document_.project()).empty()) {
        problems_.emplace_back("there is nothing to record on: arm an audio or MIDI track first");
        return;
    }
    outlastsItsTakes_ = false;
    beginCapture();
    isOn_ = capture_->isTaking();
    if (!isOn_)
        awaitTakes();
    else if (!playback_->status().playing)
        playback_->play({}, settings_.countInBars);
}

void Recorder::beginCapture() {
    const Region& punch = document_.project().punch;
    probed_ = {};
    capture_ = std::make_unique<Capture>(
        *playback_,
        Capture::Setup{punch.isActive() ? std::optional(punch.span) : std::nullopt,
                       Frames{settings_.recordingOffsetFrames}, [this] { return recovery_.audioFolder(); }});
    followDocument();
}

void Recorder::stop() {
    isOn_ = false;
    if (capture_)
        capture_->end();
}

void Recorder::finish() {
    stop();
    awaitTakes();
}

void Recorder::awaitTakes() {
    if (!capture_)
        return;
    capture_->endAndWait();
    placeTakes();
}

void Recorder::followDocument() {
    const Project& project = document_.project();
    if (capture_)
        capture_->follow(project);
    if (playback_)
        playback_->setProject(capture_ ? withRoomForTakes(project, capture_->recorded().punch, audioLengths())
                                       : project);
}

Warnings Recorder::poll() {
    if (capture_) {
        // A pause shows in the status at once, but the take goes on until the engine has heard of it.
        const bool hasStopped = !playback_->status().playing && !capture_->isRolling();
        if (hasStopped || (!capture_->isTaking() && !outlastsItsTakes_))
            stop();
        capture_->poll();
        std::ranges::move(capture_->takeProblems(), std::back_inserter(problems_));
        if (const HostTime now = std::chrono::steady_clock::now(); capture_->isOver()) {
            placeTakes();
        } else if (now - lastSnapshot_ >= timeBetweenTakeSnapshots) {
            lastSnapshot_ = now;
            recovery_.snapshot();
        }
    }
    return std::exchange(problems_, {});
}

void Recorder::placeTakes() {
    const std::unique_ptr<Capture> capture = std::move(capture_);
    std::ranges::move(capture->takeProblems(), std::back_inserter(problems_));
    explainAnyAbsence(capture->recorded());
    try {
        document_.edit("Record", withTakes(document_.project(), *capture));
        capture->removeUnusedFiles();
    } catch (const Error& error) {
        problems_.push_back(
            fmt::format("the takes cannot be added, though their audio files are kept: {}", error.what()));
        followDocument();
    }
}

void Recorder::explainAnyAbsence(const Recorded& recorded) {
    if (recorded.legs.empty())
        return;
    const auto isSilentMidi = [](const Take& take) {
        return take.track->type == TrackType::midi && take.messages.empty();
    };
    if (lapsOf(recorded.legs, {-never, never}, recorded.punch).empty())
        warnings_.emplace_back("no take was made, because the playhead was never inside the punch range");
    else if (std::ranges::all_of(recorded.takes, isSilentMidi))
        warnings_.emplace_back("no take was made, because no MIDI came in");
}

Project Recorder::withTakes(const Project& project, const Capture& capture) {
    return withTakesPlaced(project, capture.recorded(), audioLengths());
}

std::vector<GrowingTake> Recorder::growingTakes(std::string_view track) const {
    return capture_ ? capture_->growingTakes(track) : std::vector<GrowingTake>();
}

AudioLengths Recorder::audioLengths() {
    return [this](const Path& file) { return probed_.lengthOf(file); };
}

} // namespace stretto
