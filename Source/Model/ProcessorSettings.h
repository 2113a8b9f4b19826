#pragma once

#include "Core/Files.h"
#include "Core/Parameter.h"
#include "Core/Shared.h"
#include "Model/UnknownKeys.h"

#include <map>
#include <variant>

namespace stretto {

/// Which plug-in a processor is.
struct PluginSettings {
    /// Of every processor that has these.
    static constexpr std::string_view type = "plugin";

    /// "VST3", "LV2", "LADSPA" or "CLAP".
    std::string format{};
    /// Its URI, id or path.
    std::string id{};
    /// What it last saved of itself, in Base64.
    Shared<std::string> state{};
    /// What it calls itself, for when it is missing.
    std::string name{};
    /// It is not loaded at all, where a bypassed one would be: it may have crashed.
    bool disabled = false;

    const std::string& label() const { return name.empty() ? id : name; }

    bool operator==(const PluginSettings&) const = default;
};

/// An effect or an instrument, as a project holds it.
struct ProcessorSettings {
    /// A number, or the name of a choice.
    using Value = std::variant<double, std::string>;

    /// Unique in the project.
    std::string id{};
    std::string type{};
    bool bypass = false;
    /// Only those that were set.
    std::map<std::string, Value, std::less<>> params{};
    /// A sound font, as an absolute path.
    Path file{};
    std::optional<PluginSettings> plugin{};
    UnknownKeys unknown{};
    /// Parameters whose values are neither numbers nor names.
    UnknownKeys unknownParams{};

    /// Whether a key of `params`, or the end of a lane's target, means that parameter. It does if it is the
    /// id. A plug-in's may also go by its name, in any case.
    bool isKeyOf(std::string_view key, const ParameterSpec& parameter) const;
    /// Null when it was not set.
    const Value* find(const ParameterSpec& parameter) const;
    /// The parameter's value, within its range, or its default. For a choice, the index.
    double value(const ParameterSpec& parameter) const;
    void setValue(const ParameterSpec& parameter, double value);

    bool operator==(const ProcessorSettings&) const = default;
};

} // namespace stretto
