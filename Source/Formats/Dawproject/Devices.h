#pragma once

#include "Core/Bytes.h"

#include <array>
#include <string>

// What import and export agree on about devices.

namespace stretto::dawproject {

/// What a parameter is, which decides how it is taken from the unit that a file states.
enum class Measure { plain, level, pan, frequency, ratio, normalised, muting };

/// A parameter that both a device of the format and one of our processors have.
struct SharedParameter {
    const char* element;
    std::string_view key;
    const char* unit;
    Measure measure = Measure::plain;
};

// Each is in the order of the schema.
inline constexpr auto compressorParameters = std::to_array<SharedParameter>({
    {"Attack", "attackSeconds", "seconds"},
    {"OutputGain", "makeupDb", "decibel", Measure::level},
    {"Ratio", "ratio", "percent", Measure::ratio},
    {"Release", "releaseSeconds", "seconds"},
    {"Threshold", "thresholdDb", "decibel", Measure::level},
});
inline constexpr auto limiterParameters = std::to_array<SharedParameter>({
    {"InputGain", "inputDb", "decibel", Measure::level},
    {"Release", "releaseSeconds", "seconds"},
    {"Threshold", "ceilingDb", "decibel", Measure::level},
});
inline constexpr auto filterParameters = std::to_array<SharedParameter>({
    {"Freq", "cutoffHz", "hertz", Measure::frequency},
    {"Q", "q", "linear"},
});
inline constexpr auto lowShelfParameters = std::to_array<SharedParameter>({
    {"Freq", "lowHz", "hertz", Measure::frequency},
    {"Gain", "lowDb", "decibel", Measure::level},
});
inline constexpr auto bellParameters = std::to_array<SharedParameter>({
    {"Freq", "midHz", "hertz", Measure::frequency},
    {"Gain", "midDb", "decibel", Measure::level},
    {"Q", "midQ", "linear"},
});
inline constexpr auto highShelfParameters = std::to_array<SharedParameter>({
    {"Freq", "highHz", "hertz", Measure::frequency},
    {"Gain", "highDb", "decibel", Measure::level},
});

struct EqBand {
    std::string_view type;
    std::span<const SharedParameter> parameters;
};

inline constexpr auto eqBands = std::to_array<EqBand>(
    {{"lowShelf", lowShelfParameters}, {"bell", bellParameters}, {"highShelf", highShelfParameters}});
inline constexpr double shelfQ = 0.7071;

/// In the order of our filter's modes.
inline constexpr auto filterBands = std::to_array<std::string_view>({"lowPass", "highPass", "bandPass"});

struct PluginKind {
    std::string_view format;
    const char* element;
    /// Whether Stretto can load one. The others are only carried along.
    bool isHosted;
};

inline constexpr auto pluginKinds = std::to_array<PluginKind>({
    {"VST3", "Vst3Plugin", true},
    {"CLAP", "ClapPlugin", true},
    {"VST2", "Vst2Plugin", false},
    {"AU", "AuPlugin", false},
    {"built-in", "BuiltinDevice", false},
});

inline bool hasNormalisedParameters(std::string_view format) {
    return format == "VST3" || format == "VST2";
}

/// Begins the id of a generic Device that is ours: "stretto:reverb", or "stretto:plugin:LV2:" and a URI.
inline constexpr std::string_view ownDevicePrefix = "stretto:";

/// A plug-in's state as the archive holds it.
struct StateFile {
    std::string contents;
    std::string_view extension;
};

StateFile toStateFile(std::string_view format, std::string_view pluginId, ByteView state);
ByteView fromStateFile(std::string_view format, ByteView contents);

/// A VST3's class id is a UUID in the XML, and plain hex digits in a project. Its state has it too.
std::string toDeviceId(std::string_view format, const std::string& pluginId, ByteView state);
std::string fromDeviceId(std::string_view format, const std::string& deviceId, ByteView state);

} // namespace stretto::dawproject
