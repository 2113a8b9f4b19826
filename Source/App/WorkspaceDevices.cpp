#include "App/DeviceWatch.h"
#include "App/Plugins/PluginDesk.h"
#include "App/Takes/Recorder.h"
#include "App/Workspace.h"
#include "Model/Takes/Arming.h"

// The part of Workspace that looks after the sound device.

namespace stretto {
namespace {

/// Like "ALSA: ".
std::string_view driverOf(std::string_view device) {
    return device.substr(0, device.find(": ") + 2);
}

bool lacksAudioInput(const Project& project, const AudioOutputInfo& device) {
    return device.inputs.empty() && std::ranges::any_of(armedTracks(project), [](const PlacedTrack& armed) {
               return armed->type == TrackType::audio;
           });
}

/// The input that has the output's name, or else its driver's first. Empty when there is none.
std::string inputBeside(Devices& devices, const std::string& output) {
    if (output.empty())
        return {};
    const std::vector<std::string> inputs = devices.audioInputNames();
    if (std::ranges::count(inputs, output) > 0)
        return output;
    const auto first = std::ranges::find(inputs, driverOf(output), driverOf);
    return first == inputs.end() ? "" : *first;
}

std::string describeDevice(const AudioOutputInfo& device) {
    return fmt::format(R"("{}", at {:g} kHz)", device.name, device.sampleRate / 1000.0);
}

} // namespace

// On ALSA an input is open only if it is named, so that nothing listens until a track is armed. Which one
// that is depends on the output that opens.
std::unique_ptr<AudioOutput> Workspace::openDevice(const std::string& device, const std::string& input) {
    const Project& project = document_.project();
    Settings wishes = settings_;
    if (!device.empty())
        wishes.audioDevice = device;
    if (!input.empty())
        wishes.audioInput = input;
    std::unique_ptr<AudioOutput> output = openOutputOrTimer(devices_, wishes, project.sampleRate);
    deviceWatch_->hasSoughtInput = lacksAudioInput(project, output->info());
    if (!deviceWatch_->hasSoughtInput || !wishes.audioInput.empty())
        return output;
    wishes.audioDevice = output->info().name;
    wishes.audioInput = inputBeside(devices_, wishes.audioDevice);
    if (wishes.audioInput.empty())
        return output;
    output.reset();
    return openOutputOrTimer(devices_, wishes, project.sampleRate);
}

void Workspace::startPlayback(const std::string& device, const std::string& input) {
    const EngineStatus before = playback_ ? playback_->status() : EngineStatus{};
    deviceWatch_->callOff();
    plugins_->letGo();
    recorder_->detach();
    // A device may open only once, and JACK reaches a new server only when all of the old one is let go.
    playback_.reset();

    playback_.emplace(openDevice(device, input), devices_.midiPorts(), playbackSettingsOf(settings_));
    playback_->openProject(document_.project());
    playback_->setMetronome(settings_.metronome);
    playback_->seek(before.position);
    recorder_->attach(*playback_);
    if (before.playing)
        playback_->play();
}

void Workspace::applyAudioSettings() {
    deviceWatch_->lost.clear();
    startPlayback();
    storeSettings();
}

void Workspace::record() {
    // An input that another program held may be free by now.
    if (!recorder_->isBusy())
        deviceWatch_->hasSoughtInput = false;
    openInputIfNeeded();
    recorder_->start();
}

void Workspace::pollDevice() {
    const AudioOutputInfo device = playback_->outputInfo();
    if (playback_->hasLostOutput()) {
        replaceLostDevice(device);
    } else if (recorder_->isRecording() && deviceWatch_->lost.empty() &&
               !lacksAudioInput(document_.project(), device)) {
        // A take is worth more than a better device.
        return;
    } else if (const std::optional<std::string> found =
                   deviceWatch_->poll(device.name, settings_.audioDevice)) {
        // What plays by the timer need not be interrupted for a device that is there but will not open.
        if (Settings wishes = settings_; device.name.empty() && device.inputs.empty()) {
            wishes.audioDevice = *found;
            if (!devices_.openAudioOutput(wishes, device.sampleRate)) {
                deviceWatch_->noteTry(false);
                return;
            }
        }
        startPlayback(*found);
        const AudioOutputInfo opened = playback_->outputInfo();
        deviceWatch_->noteTry(opened.name == *found);
        if (opened.name == *found)
            warnings_.push_back(fmt::format("the sound {} {}",
                                            *found == deviceWatch_->lost ? "is back on" : "has moved to",
                                            describeDevice(opened)));
    } else {
        openInputIfNeeded();
        return;
    }
    // The views show the device.
    if (onChange)
        onChange();
}

void Workspace::replaceLostDevice(const AudioOutputInfo& device) {
    const bool wasRecording = recorder_->isBusy();
    if (deviceWatch_->lost.empty())
        deviceWatch_->lost = device.name;
    startPlayback(settings_.audioDevice.empty() ? deviceWatch_->lost : "");
    storeSettings();

    const AudioOutputInfo next = playback_->outputInfo();
    // Only a JACK server that has no loudspeakers is nameless and can stop.
    std::string notice =
        fmt::format(R"(the sound device "{}" has stopped. )", device.name.empty() ? "JACK" : device.name);
    if (next.name.empty())
        notice += "There is no sound until it is back";
    else if (next.name == device.name)
        notice = fmt::format("the sound device has started afresh: {}", describeDevice(next));
    else
        notice += "Until it is back, the sound is on " + describeDevice(next);
    warnings_.push_back(notice + (wasRecording ? ". What you had recorded is kept" : ""));
}

void Workspace::openInputIfNeeded() {
    if (deviceWatch_->hasSoughtInput)
        return;
    const AudioOutputInfo device = playback_->outputInfo();
    if (device.name.empty() || !lacksAudioInput(document_.project(), device))
        return;
    deviceWatch_->callOff();
    deviceWatch_->hasSoughtInput = true;
    const std::string input =
        settings_.audioInput.empty() ? inputBeside(devices_, device.name) : settings_.audioInput;
    if (!input.empty())
        startPlayback(device.name, input);
}

} // namespace stretto
