#include "App/Settings.h"

#include "App/StoredPortOptions.h"
#include "Core/Limits.h"
#include "Core/TextDecoding.h"

#include <nlohmann/json.hpp>

namespace stretto {
namespace {

using Json = nlohmann::json;

constexpr std::size_t mostRecentFiles = 10;
constexpr const char* midiPortsKey = "midiPorts";

Path settingsFile(const Path& folder) {
    return folder / "settings.json";
}

/// An empty object when there is no file. Throws an Error.
Json readSettingsFile(const Path& file) {
    if (std::error_code ignored; !std::filesystem::exists(file, ignored))
        return Json::object();
    Json json = Json::parse(decodeTextFile(readFile(file, limits::megabyte)), nullptr, false, true);
    if (!json.is_object())
        throw Error("it is not a JSON object");
    return json;
}

/// Visits each setting with its key, and the range that a number other than its default must be in.
template <typename AnySettings, typename Visit>
void forEachSetting(AnySettings& settings, const Visit& visit) {
    visit("audioDevice", settings.audioDevice, 0, 0);
    visit("audioInput", settings.audioInput, 0, 0);
    visit("sampleRate", settings.sampleRate, limits::minSampleRate, limits::maxSampleRate);
    visit("blockFrames", settings.blockFrames, 16, 8192);
    visit("audioCacheMegabytes", settings.audioCacheMegabytes, 16, 1 << 20);
    visit("soundFont", settings.soundFont, 0, 0);
    visit("metronome", settings.metronome, 0, 0);
    visit("countInBars", settings.countInBars, 0, Settings::mostCountInBars);
    visit("recordingOffsetFrames", settings.recordingOffsetFrames, -Settings::largestRecordingOffset,
          Settings::largestRecordingOffset);
    visit("recentFiles", settings.recentFiles, 0, 0);
    visit("layout", settings.layout, 0, 0);
}

} // namespace

void Settings::noteRecentFile(const Path& file) {
    const Path absolute = std::filesystem::absolute(file).lexically_normal();
    std::erase(recentFiles, absolute);
    recentFiles.insert(recentFiles.begin(), absolute);
    recentFiles.resize(std::min(recentFiles.size(), mostRecentFiles));
}

Settings loadSettings(const Path& folder, Warnings& warnings) {
    const Path file = settingsFile(folder);
    Json json;
    try {
        json = readSettingsFile(file);
    } catch (const Error& error) {
        warnings.push_back(
            fmt::format("{}: {}, so the default settings are used", file.string(), error.what()));
    }

    Settings settings;
    forEachSetting(settings, [&]<typename Value>(const char* key, Value& value, [[maybe_unused]] int min,
                                                 [[maybe_unused]] int max) {
        if (!json.contains(key) || json[key] == Json(value))
            return;
        try {
            if constexpr (std::is_same_v<Value, int>) {
                if (!json[key].is_number() || json[key].get<double>() < min ||
                    json[key].get<double>() > max) {
                    warnings.push_back(
                        fmt::format("{}: {} must be from {} to {}", file.string(), key, min, max));
                    return;
                }
            }
            value = json[key].get<Value>();
        } catch (const Json::exception&) {
            warnings.push_back(
                fmt::format("{}: {} must be a JSON {}", file.string(), key, Json(value).type_name()));
        }
    });
    if (json.contains(midiPortsKey))
        settings.midiPorts =
            readPortOptions(json[midiPortsKey], fmt::format("{}: {}", file.string(), midiPortsKey), warnings);
    return settings;
}

void saveSettings(const Settings& settings, const Path& folder) {
    const Path file = settingsFile(folder);
    std::error_code ignored;
    Json json = Json::object();
    try {
        json = readSettingsFile(file);
    } catch (const Error&) {
        // It may be one comma away from what someone meant.
        std::filesystem::rename(file, Path(file) += ".unreadable", ignored);
    }
    forEachSetting(settings, [&](const char* key, const auto& value, int, int) { json[key] = value; });
    writePortOptions(settings.midiPorts, json[midiPortsKey]);
    std::filesystem::create_directories(folder, ignored);
    writeFileAtomically(file, json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n');
}

} // namespace stretto
