#include "Dsp/Plugins/Plugin.h"

#include "Core/Base64.h"
#include "Core/Error.h"
#include "Dsp/Plugins/InsidePlugin.h"

namespace stretto {

Plugin::Plugin(const PluginType& type, const PluginSetup& setup,
               const std::function<std::unique_ptr<PluginInstance>()>& instantiate)
    : type_(type), sampleRate_(setup.sampleRate), isLive_(setup.live), values_(type.processor().parameters) {
    channels_ = instances_.emplace_back(instantiate())->channels();
    if (channels_.inputs == 1 && channels_.outputs == 1 && !type.info().isInstrument)
        instances_.push_back(instantiate());
    instance().onEdit = [this](std::size_t row, float value) { values_.noteEdit({row, value}); };

    if (setup.live)
        firstState_ = save();
    try {
        load(setup.state);
    } catch (const Error& error) {
        stateFailure_ = error.what();
    }
    noteRestingValues();
    values_.startAfresh();
    for (const auto& [row, wanted] : setup.values) {
        const float value = values_.preset({row, wanted});
        for (const auto& each : instances_)
            each->setValue(row, value);
    }
    for (const auto& each : instances_)
        each->start();
}

void Plugin::process(const ProcessBlock& block) noexcept {
    const InsidePlugin inside(type_.info());
    events_.add(block.events);
    // Some keep their controllers and programs in their state.
    if (std::ranges::any_of(block.events, [](const MidiEvent& event) {
            return !event.message.isNoteOn() && !event.message.isNoteOff();
        }))
        values_.wasDriven = true;

    // A render can wait for its turn, and playback cannot.
    PluginInstance::Gate* shared = instance().sharedGate();
    if (shared == nullptr) {
        runInsideGates(block);
    } else if (!isLive_) {
        const std::scoped_lock turn(*shared);
        runInsideGates(block);
    } else if (shared->tryEnter()) {
        runInsideGates(block);
        shared->unlock();
    } else {
        block.audio().clear();
    }
    events_.endBlock();
}

void Plugin::runInsideGates(const ProcessBlock& block) noexcept {
    const int frames = block.audio().frames;
    const auto shut =
        std::ranges::find_if(instances_, [](const auto& each) { return !each->gate.tryEnter(); });
    const int step =
        std::ranges::any_of(block.parameters, &ParameterSignal::isMoving) ? automationFrames : frames;
    if (shut == instances_.end())
        for (int start = 0; start < frames; start += step)
            run(block, {start, std::min(start + step, frames)});
    else
        block.audio().clear();
    std::for_each(instances_.begin(), shut, [](const auto& each) { each->gate.unlock(); });
}

void Plugin::run(const ProcessBlock& block, Interval<int> frames) noexcept {
    for (const auto& [row, value, isEcho] : values_.drive(block.plugin->rows, block.parameters, frames.start))
        for (const auto& each : std::span(instances_).subspan(isEcho ? 1 : 0))
            each->setValue(row, value);

    const AudioBlock audio = block.audio().slice(frames.start, frames.length());
    const AudioBlock input = input_.first(audio.frames);
    const AudioBlock unheard = unheard_.first(audio.frames);
    PluginRun work{input, audio, events_.take(frames),
                   block.plugin->position.after(frames.start, sampleRate_)};
    input.copy(audio);
    if (instances_.size() == 2) {
        work.output = {audio.left, unheard.right, audio.frames};
        instances_.front()->run(work);
        work.input = {input.right, unheard.left, audio.frames};
        work.output.left = audio.right;
        instances_.back()->run(work);
        return;
    }

    for (int frame = 0; channels_.inputs == 1 && frame < audio.frames; ++frame)
        input.left[frame] = (input.left[frame] + input.right[frame]) / 2;
    // A meter has no output, and the sound passes it by.
    if (channels_.outputs == 0)
        work.output = unheard;
    instance().run(work);
    if (channels_.outputs == 1)
        std::copy_n(audio.left, audio.frames, audio.right);
}

void Plugin::reset() noexcept {
    const InsidePlugin inside(type_.info());
    for (const auto& each : instances_) {
        if (each->gate.tryEnter()) {
            each->reset();
            each->gate.unlock();
        }
    }
}

int Plugin::latency() const noexcept {
    constexpr int mostSeconds = 10;
    return channels_.outputs == 0 ? 0 : std::clamp(instance().latency(), 0, mostSeconds * sampleRate_);
}

void Plugin::idle() {
    const InsidePlugin inside(type_.info());
    for (const auto& each : instances_)
        each->idle();
}

void Plugin::load(const Shared<std::string>& state) {
    state_ = state;
    const std::optional<Bytes> bytes = state->empty() ? firstState_ : fromBase64(*state);
    if (!bytes)
        throw Error("its state is not Base64");
    const InsidePlugin inside(type_.info());
    for (const auto& each : instances_)
        if (!bytes->empty())
            each->loadState(*bytes);
}

Bytes Plugin::save() {
    const InsidePlugin inside(type_.info());
    return type_.info().keepsState ? instance().saveState() : Bytes();
}

void Plugin::noteRestingValues() {
    const InsidePlugin inside(type_.info());
    for (std::size_t row = 0; row < type_.info().parameters.size(); ++row)
        values_.setResting(row, instance().value(row));
}

void Plugin::follow(const Shared<std::string>& state) {
    if (std::exchange(state_, state) == state || !type_.info().keepsState)
        return;
    load(state);
    noteRestingValues();
    values_.startAfresh();
    markState();
}

void Plugin::markState() {
    markedState_ = save();
    savesAlike_ = save() == markedState_;
    values_.wasDriven = false;
    instance().hasChangedState = false;
}

std::optional<Shared<std::string>> Plugin::takeNewState() {
    values_.wasDriven = false;
    Bytes saved = save();
    // The hand has let go, so a lane has its knob back.
    values_.driveAgain();
    if (saved == markedState_ || saved.empty())
        return std::nullopt;
    markedState_ = std::move(saved);
    noteRestingValues();
    if (instances_.size() == 2) {
        const InsidePlugin inside(type_.info());
        instances_.back()->loadState(markedState_);
    }
    return state_ = toBase64(markedState_);
}

} // namespace stretto
