#pragma once

#include "Dsp/ProcessorType.h"

#include <string>

namespace stretto {

/// As the project file names them.
inline constexpr std::array<std::string_view, 4> pluginFormats{"VST3", "LV2", "LADSPA", "CLAP"};

/// A ParameterSpec that owns its words.
struct PluginParameter {
    /// An LV2 symbol, a LADSPA port's name, or the number that VST3 and CLAP give it.
    std::string id{};
    std::string name{};
    double min = 0;
    double max = 1;
    double defaultValue = 0;
    ParameterUnit unit = ParameterUnit::none;
    ParameterScale scale = ParameterScale::linear;
    bool isWhole = false;
    /// The names of the values 0, 1, 2 and so on, if those are all that it takes.
    std::vector<std::string> choices{};

    bool operator==(const PluginParameter&) const = default;
};

/// What a scan has learnt of a plug-in.
struct PluginInfo {
    std::string format{};
    /// The library or bundle that holds it.
    Path module{};
    /// The same on every machine.
    std::string id{};
    /// What else a project may call it, apart from its name.
    std::vector<std::string> aliases{};
    std::string name{};
    std::string maker{};
    std::string category{};
    bool isInstrument = false;
    /// Whether it has more to save than its parameters.
    bool keepsState = false;
    /// Whether it tells its latency only by running.
    bool hasLatencyPort = false;
    /// Whether it has slow work done on a thread that all such plug-ins share.
    bool hasLv2Worker = false;
    std::vector<PluginParameter> parameters{};
    /// Why it is skipped, if it is, like "it crashed while it was being scanned". A module that could not
    /// even list its plug-ins is one of these, with the name of its file and no id.
    std::string failure{};

    bool operator==(const PluginInfo&) const = default;
};

/// A plug-in as a type of processor. It lives as long as its catalogue.
class PluginType {
public:
    explicit PluginType(PluginInfo scanned);
    PluginType(const PluginType&) = delete;
    PluginType& operator=(const PluginType&) = delete;

    const PluginInfo& info() const { return info_; }
    const ProcessorType& processor() const { return processor_; }

private:
    PluginInfo info_;
    std::vector<std::vector<std::string_view>> choices_;
    std::vector<ParameterSpec> table_;
    ProcessorType processor_;
};

} // namespace stretto
