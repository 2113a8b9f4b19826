#pragma once

#include "Core/Files.h"
#include "Core/Parameter.h"
#include "Model/UnknownKeys.h"

#include <map>
#include <variant>

namespace stretto {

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
    UnknownKeys unknown{};
    /// Parameters whose values are neither numbers nor names.
    UnknownKeys unknownParams{};

    /// The parameter's value, within its range, or its default. For a choice, the index.
    double value(const ParameterSpec& parameter) const;
    void setValue(const ParameterSpec& parameter, double value);

    bool operator==(const ProcessorSettings&) const = default;
};

} // namespace stretto
