#pragma once

#include "Core/Parameter.h"

/// The usual kinds of row in a processor's table.
namespace stretto {

/// A filter holds its frequency below half the sample rate by itself.
constexpr ParameterSpec hertzParameter(std::string_view id, std::string_view name, double defaultValue) {
    return {id, name, 10, 48'000, defaultValue, ParameterUnit::hertz, ParameterScale::logarithmic};
}

constexpr ParameterSpec qParameter(std::string_view id, std::string_view name, double defaultValue) {
    return {id, name, 0.01, 100, defaultValue, ParameterUnit::none, ParameterScale::logarithmic};
}

constexpr ParameterSpec decibelParameter(std::string_view id, std::string_view name, double min, double max,
                                         double defaultValue) {
    return {id, name, min, max, defaultValue, ParameterUnit::decibels};
}

/// From 0.
constexpr ParameterSpec secondsParameter(std::string_view id, std::string_view name, double max,
                                         double defaultValue) {
    return {id, name, 0, max, defaultValue, ParameterUnit::seconds, ParameterScale::logarithmic};
}

/// From 0 to 1.
constexpr ParameterSpec fractionParameter(std::string_view id, std::string_view name, double defaultValue) {
    return {id, name, 0, 1, defaultValue, ParameterUnit::fraction};
}

} // namespace stretto
