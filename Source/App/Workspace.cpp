#include "App/Workspace.h"

#include "App/DawprojectOpening.h"
#include "App/DeviceWatch.h"
#include "App/MidiSaving.h"
#include "App/Plugins/PluginCrashes.h"
#include "App/Plugins/PluginDesk.h"
#include "App/Safety/Generations.h"
#include "App/Safety/Recovery.h"
#include "App/Safety/Saver.h"
#include "App/Takes/Recorder.h"
#include "Core/Futures.h"
#include "Model/Import.h"
#include "Model/TrackEdits.h"

#include <utility>

namespace stretto {

Workspace::Workspace(Devices& devices, Path settingsFolder, const Path& recoveryRoot)
    : devices_(devices),
      settingsFolder_(std::move(settingsFolder)),
      settings_(loadSettings(settingsFolder_, warnings_)),
      recovery_(
          std::make_unique<Recovery>(document_, recoveryRoot.empty() ? usualRecoveryRoot() : recoveryRoot)),
      saver_(std::make_unique<Saver>(document_, *recovery_, warnings_)),
      plugins_(std::make_unique<PluginDesk>(document_, warnings_)),
      recorder_(std::make_unique<Recorder>(document_, *recovery_, settings_, warnings_)),
      deviceWatch_(std::make_unique<DeviceWatch>(devices_)) {
    startPlayback();
    saver_->onSaved = [this](const Path& file) {
        settings_.noteRecentFile(file);
        storeSettings();
    };
    document_.onChange = [this] {
        recovery_->snapshot();
        recorder_->followDocument();
        if (onChange)
            onChange();
    };
    document_.onFilesMoved = [this] { restartRendering(); };
    document_.onThaw = [this](const std::string& notice) { warnings_.push_back(notice); };
}

Workspace::~Workspace() { // NOLINT(bugprone-exception-escape): only running out of memory can escape
    onChange = nullptr;
    plugins_->letGo();
    cancelRendering();
    recorder_->finish();
    saver_->leaveSong();
    storeSettings();
}

void Workspace::edit(std::string name, const std::function<Project(const Project&)>& change,
                     std::string_view gesture) {
    attempt([&] { document_.edit(std::move(name), change(document_.project()), gesture); });
}

void Workspace::newProject() {
    replaceSong({}, {});
}

void Workspace::replaceSong(Project project, Path file) {
    for (Load& load : loads_)
        load.isAbandoned = load.start.has_value();
    takeUp({.file = std::move(file), .project = std::move(project)});
}

void Workspace::takeUp(OpenedFile song, std::shared_ptr<RecoveryFolder> recovered) {
    song.project = withPluginsDisabled(std::move(song.project), shunnedPlugins);
    plugins_->letGo();
    recorder_->finish();
    cancelRendering();
    saver_->leaveSong();
    const bool isRecovered = recovered != nullptr;
    if (recovery_->changeSong(std::move(recovered)))
        warnings_.push_back(fmt::format(R"(the unsaved changes to "{}" are kept, under File > Recover Work)",
                                        document_.title()));
    playback_->openProject(song.project);
    if (isRecovered)
        document_.restore(std::move(song.project), std::move(song.file), std::move(song.fingerprint));
    else
        document_.reset(std::move(song.project), std::move(song.file), std::move(song.fingerprint));
    saver_->markOpen();
    if (onOpened)
        onOpened();
}

void Workspace::open(const Path& file) {
    load(file, std::nullopt);
}

void Workspace::import(const Path& file, Beats start, const TrackId& track) {
    load(file, start);
    loads_.back().track = track;
}

void Workspace::load(const Path& file, std::optional<Beats> start) {
    loads_.push_back({file, start, nullptr, std::async(std::launch::async, openFile, file)});
}

void Workspace::recover(const Path& folder) {
    const bool hasBegun = attempt([&] {
        const std::shared_ptr<RecoveryFolder> claimed = RecoveryFolder::claim(folder);
        // The thread must not share it, or the lock could outlast a failure.
        loads_.push_back({"unsaved work",
                          {},
                          claimed,
                          std::async(std::launch::async, &RecoveryFolder::read, claimed.get())});
    });
    if (!hasBegun)
        recovery_->keep();
}

Path Workspace::loadingFile() const {
    const auto wanted = std::ranges::find(loads_, false, &Load::isAbandoned);
    return wanted == loads_.end() ? Path() : wanted->file;
}

void Workspace::finish(Load& load) {
    OpenedFile opened = load.result.get();
    if (load.start) {
        const Project before = document_.project();
        concerning(load.file, [&] {
            if (opened.unpacked)
                keepUnpackedAudio(opened, recovery_->audioFolder());
            document_.edit("Import " + nameOf(load.file),
                           withImportOnto(document_.project(), opened.project, *load.start, load.track));
        });
        if (onImported)
            onImported(load.file, trackAddedTo(before, document_.project()));
        if (const Project& song = opened.project;
            opened.kind != FileKind::audio && onOtherMaps &&
            !followsMaps(document_.project(), *song.tempo, *song.meter, *load.start))
            onOtherMaps(song, *load.start);
    } else if (load.recovered) {
        takeUp(opened, std::move(load.recovered));
    } else if (isGeneration(load.file)) {
        takeUp({.project = std::move(opened.project)});
    } else {
        settings_.noteRecentFile(load.file);
        storeSettings();
        // Only a project is saved back to where it came from.
        opened.file = opened.kind == FileKind::project ? std::filesystem::absolute(load.file) : Path();
        // Like any untitled song's, its audio waits among its recovery data for the first save.
        const auto home = opened.unpacked ? RecoveryFolder::create(recovery_->root()) : nullptr;
        if (home)
            concerning(load.file, [&] { keepUnpackedAudio(opened, home->audioFolder()); });
        takeUp(opened, home);
    }
    std::ranges::move(opened.warnings, std::back_inserter(warnings_));
}

void Workspace::exportMidi(const Path& file, int format) {
    midiExports_.push_back(std::async(std::launch::async, saveMidiFile, document_.project(), file, format));
}

void Workspace::freeze(const TrackId& track) {
    queue(FreezeJob::Kind::freeze, track);
}

void Workspace::bounce(const TrackId& track) {
    queue(FreezeJob::Kind::bounce, track);
}

void Workspace::queue(FreezeJob::Kind kind, const TrackId& track) {
    plugins_->keepStates();
    attempt([&] {
        freezeJobs_.push_back(std::make_unique<FreezeJob>(kind, document_.project(), track,
                                                          recovery_->audioFolder(), settings_.soundFont));
        freezeJobs_.front()->start();
    });
}

std::optional<Workspace::Rendering> Workspace::rendering() const {
    if (freezeJobs_.empty())
        return std::nullopt;
    const FreezeJob& job = *freezeJobs_.front();
    return Rendering{job.track(), job.name(), job.progress()};
}

void Workspace::cancelRendering() {
    freezeJobs_.clear();
}

void Workspace::restartRendering() {
    for (std::unique_ptr<FreezeJob>& job : std::exchange(freezeJobs_, {})) {
        const auto [kind, track] = std::pair(job->kind(), job->track());
        job.reset();
        queue(kind, track);
    }
}

void Workspace::pollFreezing() {
    if (freezeJobs_.empty() || !freezeJobs_.front()->isOver(document_.project()))
        return;
    // A callback may cancel or queue jobs, so this one leaves the queue first.
    const std::unique_ptr<FreezeJob> job = std::move(freezeJobs_.front());
    freezeJobs_.pop_front();
    attempt([&] { job->finish(document_, warnings_); });
    if (!freezeJobs_.empty())
        freezeJobs_.front()->start();
}

void Workspace::poll() {
    saver_->poll();
    pollFreezing();
    while (!loads_.empty() && isReady(loads_.front().result)) {
        Load load = std::move(loads_.front());
        loads_.pop_front();
        if (!load.isAbandoned && !attempt([&] { finish(load); }))
            recovery_->keep();
    }
    for (; !midiExports_.empty() && isReady(midiExports_.front()); midiExports_.pop_front())
        attempt([this] { std::ranges::move(midiExports_.front().get(), std::back_inserter(warnings_)); });
    pollDevice();
    for (const std::string& problem : recorder_->poll())
        if (onError)
            onError(problem);
    if (const std::optional<std::string> failure = recovery_->takeFailure(); failure && onError)
        onError(*failure);
    std::ranges::move(playback_->poll(), std::back_inserter(warnings_));
    if (plugins_->poll(playback_->plugins()) && onChange)
        onChange();
    for (const std::string& warning : std::exchange(warnings_, {}))
        if (onWarning)
            onWarning(warning);
}

void Workspace::storeSettings() {
    try {
        saveSettings(settings_, settingsFolder_);
    } catch (const Error& error) {
        warnings_.emplace_back(error.what());
    }
}

bool Workspace::attempt(const std::function<void()>& work) const {
    try {
        work();
        return true;
    } catch (const std::bad_alloc&) {
        if (onError)
            onError("there is not enough memory for that");
        return false;
    } catch (const std::exception& error) {
        if (onError)
            onError(error.what());
        return false;
    }
}

} // namespace stretto
