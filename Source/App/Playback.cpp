#include "App/Playback.h"

#include "Dsp/Plugins/PluginHost.h"
#include "Engine/Compiler.h"
#include "Engine/EngineRemote.h"

#include <utility>

namespace stretto {

using namespace std::chrono_literals;

namespace {

/// A late disk or a stretch may delay a start or an edit for this long. After that, silence is the lesser
/// evil.
constexpr auto patienceForAudio = 2s;

} // namespace

Playback::Playback(std::unique_ptr<AudioOutput> output, MidiPortDirectory& ports, PlaybackSettings settings)
    : outputInfo_(output->info()),
      pool_(settings.audioBudgetBytes),
      compiler_(std::make_unique<Compiler>(
          pool_, CompileSettings{.sampleRate = outputInfo_.sampleRate,
                                 .live = true,
                                 .soundFont = std::move(settings.soundFont),
                                 .ports = &ports,
                                 .threads = usualThreadCount(),
                                 .leastLoadToShare = settings.leastLoadToShare,
                                 .prepareWorker = [device = output.get()] { device->lendPriority(); }})),
      engine_(std::make_unique<Engine>(pool_)),
      remote_(std::make_unique<EngineRemote>(*engine_)),
      portOptions_(std::move(settings.portOptions)),
      output_(std::move(output)),
      controlThread_(std::async(std::launch::async, [this] { runControlThread(); })) {
    output_->start([this](const AudioCycle& cycle) { engine_->process(cycle); });
}

Playback::~Playback() {
    const bool wasPlaying = status().playing;
    {
        const std::scoped_lock lock(mutex_);
        request_ = {};
        remote_->post(command::Close{});
        isClosing_ = true;
    }
    work_.notify_all();
    PluginHost::attendUntilReady(controlThread_);
    PluginHost::attend();

    // Fades out, for as long as the device goes on asking.
    if (wasPlaying && remote_->plan()) {
        remote_->post(command::SetControl{remote_->plan()->outputGate, 0});
        const Seconds block = toSeconds(Frames{outputInfo_.blockFrames}, outputInfo_.sampleRate);
        std::this_thread::sleep_for(20ms + toHostDuration(block * 2 + outputInfo_.latency));
    }
    output_.reset();
    // The note-offs must go out even when the device has stopped calling.
    for (AudioBuffer unheard; !remote_->hasCaughtUp(); remote_->collect())
        engine_->process({.output = unheard.block(), .time = DeviceTime::now()});
}

void Playback::setProject(const Project& project) {
    const std::scoped_lock lock(mutex_);
    update(project);
}

void Playback::openProject(const Project& project) {
    pause();
    const std::scoped_lock lock(mutex_);
    ++wantedSong_;
    request_.seek = playedFrom_ = Beats{0};
    update(project);
}

void Playback::update(const Project& project) {
    const Interval<Beats> loop = project.loop.isActive() ? project.loop.span : Interval<Beats>{};
    if (project.loop != wanted_.loop)
        remote_->post(command::SetLoop{loop});
    if (project.loop != wanted_.loop || project.tempo != wanted_.tempo) {
        const Timeline timeline{project.tempo, outputInfo_.sampleRate};
        const Interval<Frames> frames{timeline.frameAt(loop.start), timeline.frameAt(loop.end)};
        pool_.setLoop(frames.empty() ? std::nullopt : std::optional(frames));
    }
    wanted_ = project;
    reconcile();
}

void Playback::reconcile() {
    needsPlan_ = portsChanged_ || wantedSong_ != compiledSong_ || !haveSameStructure(compiled_, wanted_) ||
                 !remote_->remix(wanted_) || remote_->plan()->hasStaleLatency();
    work_.notify_all();
}

bool Playback::isPreparing() const {
    const std::scoped_lock lock(mutex_);
    return needsPlan_ || isCompiling_ || request_.seek || request_.play;
}

void Playback::play(std::optional<Beats> until, int countInBars) {
    const std::scoped_lock lock(mutex_);
    if (const EngineStatus now = currentStatus(); !now.playing)
        playedFrom_ = now.position;
    request_.play = command::Play{until.value_or(command::Play{}.until), countInBars};
    dispatchRequest();
}

void Playback::pause() {
    const std::scoped_lock lock(mutex_);
    request_.play.reset();
    sendTransport(command::Pause{}, false, std::nullopt);
}

void Playback::stop() {
    const Beats back = status().playing ? playedFrom_ : Beats{0};
    pause();
    seek(back);
}

void Playback::seek(Beats beat) {
    const std::scoped_lock lock(mutex_);
    request_.seek = playedFrom_ = std::max(beat, Beats{0});
    dispatchRequest();
}

void Playback::panic() {
    const std::scoped_lock lock(mutex_);
    remote_->post(command::Panic{});
}

void Playback::setMetronome(bool on) {
    const std::scoped_lock lock(mutex_);
    remote_->post(command::SetMetronome{on});
}

void Playback::audition(std::string_view trackId, const MidiView& message) {
    const std::scoped_lock lock(mutex_);
    if (const Plan* plan = remote_->plan(); plan && message.kind() != MidiKind::system)
        if (const auto route = std::ranges::find(plan->routes, trackId, &LiveRoute::trackId);
            route != plan->routes.end())
            remote_->post(command::Audition{&*route, message});
}

void Playback::listen(std::shared_ptr<InputListener> listener) {
    const std::scoped_lock lock(mutex_);
    remote_->listen(std::move(listener));
    work_.notify_all();
}

void Playback::dispatchRequest() {
    const bool isReady =
        wantedSong_ == compiledSong_ &&
        (!currentStatus().playing || pool_.prepare(audioNeededNext(remote_->plan()->timeline), 0ms));
    if (isReady)
        sendRequest();
    work_.notify_all();
}

void Playback::sendRequest() {
    const Request request = std::exchange(request_, {});
    if (request.seek)
        sendTransport(command::Seek{*request.seek}, currentStatus().playing, request.seek);
    if (request.play)
        sendTransport(*request.play, true, std::nullopt);
}

void Playback::sendTransport(const Command& command, bool playing, std::optional<Beats> position) {
    if (position || engine_->commandsDone() >= transportCommand_)
        willBeAt_ = position;
    willBePlaying_ = playing;
    remote_->post(command);
    transportCommand_ = remote_->commandsPosted();
}

EngineStatus Playback::status() const {
    const std::scoped_lock lock(mutex_);
    EngineStatus now = currentStatus();
    now.underruns += output_->xruns();
    return now;
}

TimingReport Playback::timing() const {
    TimingReport report = engine_->timing();
    report.xruns = output_->xruns();
    return report;
}

EngineStatus Playback::currentStatus() const {
    const bool isBehind = engine_->commandsDone() < transportCommand_;
    EngineStatus now = engine_->status();
    if (isBehind) {
        now.playing = willBePlaying_;
        now.position = willBeAt_.value_or(now.position);
    }
    now.playing = now.playing || request_.play;
    now.position = request_.seek.value_or(now.position);
    return now;
}

Interval<Frames> Playback::audioNeededNext(const Timeline& timeline) const {
    // Enough to play on while the media threads notice where the playhead has gone.
    constexpr Seconds headStart{0.3};
    const Frames start = timeline.frameAt(currentStatus().position);
    return {start, start + toFrames(headStart, timeline.sampleRate)};
}

MeterReading Playback::takeMeter(std::string_view trackId) {
    const std::scoped_lock lock(mutex_);
    if (const Plan* plan = remote_->plan())
        if (const auto found = plan->stripsByTrack.find(std::string(trackId));
            found != plan->stripsByTrack.end())
            return found->second->meter->take();
    return {};
}

float Playback::gainReductionDb(std::string_view effectId) const {
    const std::scoped_lock lock(mutex_);
    if (const Plan* plan = remote_->plan())
        if (const auto found = plan->effectsById.find(std::string(effectId));
            found != plan->effectsById.end())
            return found->second->gainReductionDb;
    return 0;
}

std::vector<LoadedPlugin> Playback::plugins() const {
    const std::scoped_lock lock(mutex_);
    return wantedSong_ == compiledSong_ ? remote_->plan()->plugins : std::vector<LoadedPlugin>();
}

AudioOutputInfo Playback::outputInfo() const {
    return output_->info();
}

bool Playback::hasLostOutput() const {
    return !output_->isAlive();
}

Warnings Playback::poll() {
    PluginHost::attend();
    const std::scoped_lock lock(mutex_);
    if (!needsPlan_ && remote_->plan() != nullptr && remote_->plan()->hasStaleLatency())
        reconcile();
    std::ranges::move(pool_.takeFailures(), std::back_inserter(untold_));
    if (const Plan* plan = remote_->plan())
        for (const SynthNode& synth : plan->synths)
            if (synth.port)
                std::ranges::move(synth.port->sender.takeFaults(), std::back_inserter(untold_));
    if (!remote_->isSettled())
        work_.notify_all();
    return std::exchange(untold_, {});
}

// NOLINTNEXTLINE(bugprone-exception-escape): only running out of memory can escape
void Playback::runControlThread() noexcept {
    for (Lock lock(mutex_); !isClosing_;) {
        if (std::vector<std::unique_ptr<Plan>> finished = remote_->collect(); !finished.empty()) {
            lock.unlock();
            finished.clear();
            lock.lock();
        } else if (needsPlan_ && (wantedSong_ != compiledSong_ || remote_->isSettled())) {
            compile(lock);
        } else if ((request_.seek || request_.play) && remote_->plan() != nullptr) {
            const Request awaited = request_;
            awaitAudio(lock, remote_->plan()->timeline, patienceForAudio);
            if (request_.seek == awaited.seek && wantedSong_ == compiledSong_)
                sendRequest();
        } else if (remote_->isSettled() && compiler_->wantsPorts()) {
            watchPorts(lock);
        } else if (remote_->isSettled()) {
            work_.wait(lock);
        } else {
            work_.wait_for(lock, 1ms);
        }
    }
}

void Playback::compile(Lock& lock) {
    const Project project = wanted_;
    const int song = wantedSong_;
    const auto continuity =
        song == compiledSong_ ? Compiler::Continuity::sameSong : Compiler::Continuity::newSong;
    compiler_->setPortUse({portOptions_, watchesTraffic_});
    portsChanged_ = false;
    isCompiling_ = true;
    lock.unlock();
    std::unique_ptr<Plan> plan = compiler_->compile(project, continuity);
    pool_.setCues(plan->cues, outputInfo_.sampleRate);
    lock.lock();
    // The old plan plays on until the new one's audio has caught up with the playhead.
    const auto deadline = std::chrono::steady_clock::now() + patienceForAudio;
    while (currentStatus().playing && !pool_.prepare(audioNeededNext(plan->timeline), 0ms) &&
           std::chrono::steady_clock::now() < deadline)
        awaitAudio(lock, plan->timeline, 100ms);

    noteProblems(*plan, song != compiledSong_);
    remote_->adopt(std::move(plan));
    compiled_ = project;
    compiledSong_ = song;
    isCompiling_ = false;
    reconcile();
}

void Playback::noteProblems(const Plan& plan, bool isNewSong) {
    Warnings problems = plan.missing;
    std::ranges::copy(plan.warnings, std::back_inserter(problems));
    for (const std::string& problem : problems)
        if (isNewSong || !told_.contains(problem))
            untold_.push_back(problem);
    told_ = {problems.begin(), problems.end()};
}

void Playback::awaitAudio(Lock& lock, const Timeline& timeline, std::chrono::milliseconds patience) {
    const Interval<Frames> span = audioNeededNext(timeline);
    lock.unlock();
    pool_.prepare(span, patience);
    lock.lock();
}

} // namespace stretto
