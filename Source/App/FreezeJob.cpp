#include "App/FreezeJob.h"

#include "Core/Futures.h"
#include "Dsp/Plugins/PluginHost.h"
#include "Model/Edits.h"
#include "Model/Metatracks/Bouncing.h"
#include "Model/Metatracks/Thawing.h"
#include "Model/Takes/Arming.h"
#include "Model/TrackTree.h"

namespace stretto {

FreezeJob::FreezeJob(Kind kind, Project project, TrackId track, Path renderFolder, Path soundFont)
    : kind_(kind),
      project_(std::move(project)),
      track_(std::move(track)),
      renderFolder_(std::move(renderFolder)),
      soundFont_(std::move(soundFont)) {
    if (const auto obstacle = kind_ == Kind::freeze ? obstacleToFreezing(project_, track_)
                                                    : obstacleToBouncing(project_, track_))
        throw Error("cannot {}: {}", kind_ == Kind::freeze ? "freeze" : "bounce", *obstacle);
}

FreezeJob::~FreezeJob() {
    isAbandoned_ = true;
    PluginHost::attendUntilReady(result_);
}

const std::string& FreezeJob::trackName() const {
    return findTrack(project_, track_)->label();
}

std::string FreezeJob::name() const {
    return (kind_ == Kind::freeze ? "Freeze " : "Bounce ") + trackName();
}

void FreezeJob::start() {
    if (result_.valid())
        return;
    result_ = std::async(std::launch::async, [this] {
        const Path& folder = folder_.emplace(renderFolder_, trackName()).path();
        return renderFreeze(project_, track_, folder, soundFont_, [this](double done) {
            progress_ = done;
            return !isAbandoned_;
        });
    });
}

bool FreezeJob::isOver(const Project& now) {
    if (!isAbandoned_ && now != checked_) {
        isAbandoned_ = !freezeHolds(project_, now, track_);
        checked_ = now;
    }
    return isReady(result_);
}

void FreezeJob::finish(Document& document, Warnings& warnings) {
    if (isAbandoned_)
        fail("what it plays was edited meanwhile");
    FreezeReport report;
    Outcome outcome;
    try {
        report = result_.get().value();
        if (kind_ == Kind::bounce)
            outcome = bounceTrack(document.project(), track_, report.freeze);
        else
            outcome.project = withTrack(withTrackDisarmed(document.project(), track_), track_,
                                        [&](Track& track) { track.frozen = report.freeze; });
    } catch (const Error& error) {
        fail(error.what());
    }
    folder_->keep();
    document.edit(name(), std::move(outcome.project));
    std::ranges::move(report.warnings, std::back_inserter(warnings));
    std::ranges::move(outcome.losses, std::back_inserter(warnings));
}

void FreezeJob::fail(std::string_view cause) const {
    throw Error(R"("{}" was not {}: {})", trackName(), kind_ == Kind::freeze ? "frozen" : "bounced", cause);
}

} // namespace stretto
