#include "App/Devices.h"

namespace stretto {

std::optional<std::string> Devices::findBetterOutput(const std::string& current, const std::string& wanted) {
    const std::vector<std::string> names = audioOutputNames();
    if (std::ranges::count(names, wanted) > 0)
        return wanted == current ? std::nullopt : std::optional(wanted);
    return current.empty() && !names.empty() ? std::optional(names.front()) : std::nullopt;
}

std::unique_ptr<AudioOutput> openOutputOrTimer(Devices& devices, const Settings& settings,
                                               int preferredRate) {
    const int rate = settings.sampleRate > 0 ? settings.sampleRate : preferredRate;
    std::unique_ptr<AudioOutput> output = devices.openAudioOutput(settings, rate);
    return output ? std::move(output) : makeTimerOutput(rate);
}

PlaybackSettings playbackSettingsOf(const Settings& settings) {
    return {static_cast<std::size_t>(settings.audioCacheMegabytes) * limits::megabyte, settings.soundFont,
            settings.midiPorts};
}

} // namespace stretto
