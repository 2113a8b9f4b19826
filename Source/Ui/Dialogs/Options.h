#pragma once

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

template <typename Value>
using Options = std::vector<std::pair<Value, std::string>>;

/// Sets a variable to one of a list of named values.
template <typename Value>
class OptionChooser : public Chooser {
public:
    /// `value` must outlive this. `options` is asked afresh each time the menu opens.
    OptionChooser(
        Session& session, std::string_view name, Value& value, const std::function<Options<Value>()>& options,
        const std::function<void()>& onChosen = [] {})
        : Chooser(
              session, name,
              [&value, known = options(), options] {
                  const std::optional<std::string> usual = nameOf(value, known);
                  return usual ? *usual : nameOf(value, options()).value_or("");
              },
              [&session, &value, options, onChosen] {
                  juce::PopupMenu menu;
                  for (const auto& option : options())
                      menu.addItem(toJuce(option.second), true, option.first == value,
                                   [&session, &value, onChosen, chosen = option.first] {
                                       value = chosen;
                                       onChosen();
                                       session.changed();
                                   });
                  return menu;
              }) {}

private:
    static std::optional<std::string> nameOf(const Value& value, const Options<Value>& options) {
        const auto found = std::ranges::find(options, value, &std::pair<Value, std::string>::first);
        return found == options.end() ? std::nullopt : std::optional(found->second);
    }
};

/// 0, which stands for the project's, and then the usual ones.
inline Options<int> sampleRateOptions() {
    return {{0, "The project's"},
            {44'100, "44.1 kHz"},
            {48'000, "48 kHz"},
            {88'200, "88.2 kHz"},
            {96'000, "96 kHz"}};
}

} // namespace stretto::ui
