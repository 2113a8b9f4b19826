#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace stretto {

enum class ParameterUnit { none, decibels, hertz, seconds, beats, semitones, cents, ratio, fraction, pan };

/// How a control's travel is spread over the range.
/// A logarithmic range may start at 0, as times do.
enum class ParameterScale { linear, logarithmic };

/// One row of a processor's table. Saving, automation and the editors all read it.
struct ParameterSpec {
    /// Its key in the project file.
    std::string_view id{};
    std::string_view name{};
    double min = 0;
    double max = 1;
    double defaultValue = 0;
    ParameterUnit unit = ParameterUnit::none;
    ParameterScale scale = ParameterScale::linear;
    /// When there are any, the value is an index into these and the project file holds the name.
    std::span<const std::string_view> choices{};
    /// It takes whole numbers only.
    bool isWhole = false;

    constexpr bool isChoice() const { return !choices.empty(); }
};

using ParameterTable = std::span<const ParameterSpec>;

constexpr ParameterSpec choiceParameter(std::string_view id, std::string_view name,
                                        std::span<const std::string_view> choices, int defaultIndex = 0) {
    return {.id = id,
            .name = name,
            .max = static_cast<double>(choices.size() - 1),
            .defaultValue = static_cast<double>(defaultIndex),
            .choices = choices};
}

constexpr std::optional<std::size_t> findParameter(ParameterTable table, std::string_view id) {
    for (std::size_t index = 0; index < table.size(); ++index)
        if (table[index].id == id)
            return index;
    return std::nullopt;
}

} // namespace stretto
