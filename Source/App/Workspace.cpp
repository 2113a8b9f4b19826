#include "App/Workspace.h"

#include "Model/Import.h"

#include <utility>

namespace stretto {

Workspace::Workspace(Devices& devices, Path settingsFolder)
    : devices_(devices),
      settingsFolder_(std::move(settingsFolder)),
      settings_(loadSettings(settingsFolder_, warnings_)) {
    startPlayback();
    document_.onChange = [this] {
        playback_->setProject(document_.project());
        if (onChange)
            onChange();
    };
    document_.onThaw = [this](const std::string& notice) { warnings_.push_back(notice); };
}

Workspace::~Workspace() { // NOLINT(bugprone-exception-escape): only running out of memory can escape
    storeSettings();
}

void Workspace::startPlayback() {
    // A device may open only once, so the old playback has to go first.
    playback_.reset();
    playback_.emplace(openOutputOrTimer(devices_, settings_, document_.project().sampleRate),
                      devices_.midiPorts(), playbackSettingsOf(settings_));
    playback_->openProject(document_.project());
    playback_->setMetronome(settings_.metronome);
}

void Workspace::applyAudioSettings() {
    const EngineStatus before = playback_->status();
    startPlayback();
    playback_->seek(before.position);
    if (before.playing)
        playback_->play();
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
    cancelRendering();
    playback_->openProject(project);
    document_.reset(std::move(project), std::move(file));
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
    loads_.push_back({file, start, std::async(std::launch::async, openFile, file)});
}

Path Workspace::loadingFile() const {
    return loads_.empty() ? Path() : loads_.front().file;
}

void Workspace::finish(Load& load) {
    OpenedFile opened = load.result.get();
    if (load.start) {
        concerning(load.file, [&] {
            document_.edit("Import " + nameOf(load.file),
                           withImportOnto(document_.project(), opened.project, *load.start, load.track));
        });
    } else {
        settings_.noteRecentFile(load.file);
        storeSettings();
        // Only a project is saved back to where it came from.
        const bool isProject = opened.kind == FileKind::project;
        replaceSong(std::move(opened.project), isProject ? std::filesystem::absolute(load.file) : Path());
    }
    std::ranges::move(opened.warnings, std::back_inserter(warnings_));
}

bool Workspace::save(const Path& file) {
    return attempt([&] {
        document_.save(file);
        settings_.noteRecentFile(file);
        storeSettings();
    });
}

void Workspace::freeze(const TrackId& track) {
    queue(FreezeJob::Kind::freeze, track);
}

void Workspace::bounce(const TrackId& track) {
    queue(FreezeJob::Kind::bounce, track);
}

void Workspace::queue(FreezeJob::Kind kind, const TrackId& track) {
    attempt([&] {
        freezeJobs_.push_back(std::make_unique<FreezeJob>(
            kind, document_.project(), track, renderFolderOf(document_.file()), settings_.soundFont));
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
    pollFreezing();
    while (!loads_.empty() &&
           loads_.front().result.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        Load load = std::move(loads_.front());
        loads_.pop_front();
        attempt([&] { finish(load); });
    }
    if (playback_->hasLostOutput()) {
        warnings_.push_back(
            fmt::format(R"(the sound device "{}" has stopped)", playback_->outputInfo().name));
        applyAudioSettings();
    }
    std::ranges::move(playback_->poll(), std::back_inserter(warnings_));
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
    } catch (const std::exception& error) {
        if (onError)
            onError(error.what());
        return false;
    }
}

} // namespace stretto
