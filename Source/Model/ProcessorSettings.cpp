#include "Model/ProcessorSettings.h"

#include <algorithm>
#include <cmath>

namespace stretto {

double ProcessorSettings::value(const ParameterSpec& parameter) const {
    const auto found = params.find(parameter.id);
    if (found == params.end())
        return parameter.defaultValue;
    if (const auto* number = std::get_if<double>(&found->second))
        return std::clamp(*number, parameter.min, parameter.max);
    const auto choice = std::ranges::find(parameter.choices, std::get<std::string>(found->second));
    return choice == parameter.choices.end() ? parameter.defaultValue
                                             : static_cast<double>(choice - parameter.choices.begin());
}

void ProcessorSettings::setValue(const ParameterSpec& parameter, double value) {
    value = std::clamp(value, parameter.min, parameter.max);
    Value& stored = params[std::string(parameter.id)];
    if (parameter.isChoice())
        stored = std::string(parameter.choices[std::lround(value)]);
    else
        stored = value;
}

} // namespace stretto
