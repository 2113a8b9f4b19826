#include "Model/ProcessorSettings.h"

#include <algorithm>
#include <cctype>
#include <cmath>

namespace stretto {

bool ProcessorSettings::isKeyOf(std::string_view key, const ParameterSpec& parameter) const {
    const auto lowered = [](unsigned char letter) { return std::tolower(letter); };
    return key == parameter.id || (plugin && std::ranges::equal(key, parameter.name, {}, lowered, lowered));
}

const ProcessorSettings::Value* ProcessorSettings::find(const ParameterSpec& parameter) const {
    auto found = params.find(parameter.id);
    if (found == params.end() && plugin)
        found = std::ranges::find_if(params, [&](const auto& set) { return isKeyOf(set.first, parameter); });
    return found == params.end() ? nullptr : &found->second;
}

double ProcessorSettings::value(const ParameterSpec& parameter) const {
    const Value* found = find(parameter);
    if (!found)
        return parameter.defaultValue;
    if (const auto* number = std::get_if<double>(found))
        return std::clamp(*number, parameter.min, parameter.max);
    const auto choice = std::ranges::find(parameter.choices, std::get<std::string>(*found));
    return choice == parameter.choices.end() ? parameter.defaultValue
                                             : static_cast<double>(choice - parameter.choices.begin());
}

void ProcessorSettings::setValue(const ParameterSpec& parameter, double value) {
    value = std::clamp(value, parameter.min, parameter.max);
    std::erase_if(params, [&](const auto& set) { return isKeyOf(set.first, parameter); });
    Value& stored = params[std::string(parameter.id)];
    // A plug-in may reword its choices from one version to the next.
    if (parameter.isChoice() && !plugin)
        stored = std::string(parameter.choices[std::lround(value)]);
    else
        stored = value;
}

} // namespace stretto
