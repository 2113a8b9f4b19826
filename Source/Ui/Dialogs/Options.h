#pragma once

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

template <typename Value>
using Options = std::vector<std::pair<Value, std::string>>;

template <typename Value>
std::optional<std::string> nameOfOption(const Value& value, const Options<Value>& options) {
    const auto found = std::ranges::find(options, value, &std::pair<Value, std::string>::first);
    return found == options.end() ? std::nullopt : std::optional(found->second);
}

/// `value` must outlive it.
template <typename Value>
juce::PopupMenu optionMenu(Session& session, Value& value, const Options<Value>& options,
                           const std::function<void()>& onChosen) {
    juce::PopupMenu menu;
    for (const auto& option : options)
        menu.addItem(toJuce(option.second), true, option.first == value,
                     [&session, &value, onChosen, chosen = option.first] {
                         value = chosen;
                         onChosen();
                         session.changed();
                     });
    return menu;
}

/// Sets a variable to one of a list of named values.
template <typename Value>
class OptionChooser : public Chooser {
public:
    /// `value` must outlive this. `options` is asked often, so it must be quick.
    OptionChooser(
        Session& session, std::string_view name, Value& value, const std::function<Options<Value>()>& options,
        const std::function<void()>& onChosen = [] {})
        : Chooser(
              session, name, [&value, options] { return nameOfOption(value, options()).value_or(""); },
              [&session, &value, options, onChosen] {
                  return optionMenu(session, value, options(), onChosen);
              }) {}
};

/// For a value that was written into a file by hand, and may be none of the usual ones.
template <typename Value>
Options<Value> including(Options<Value> options, const Value& value, std::string name) {
    if (!nameOfOption(value, options))
        options.emplace_back(value, std::move(name));
    return options;
}

inline constexpr std::array usualSampleRates{22'050, 32'000, 44'100,  48'000,
                                             88'200, 96'000, 176'400, 192'000};

inline std::string sampleRateText(int rate) {
    return fmt::format("{:g} kHz", rate / 1000.0);
}

/// 0, which stands for the project's, and then the usual ones.
inline Options<int> sampleRateOptions() {
    Options<int> options{{0, "The project's"}};
    for (const int rate : usualSampleRates)
        options.emplace_back(rate, sampleRateText(rate));
    return options;
}

} // namespace stretto::ui
