#pragma once

#include "Ui/Look/Drawing.h"

namespace stretto::ui {

/// A column of labelled controls under headings. It owns them, and sets its own height.
class Form : public juce::Component {
public:
    explicit Form(int labelWidth) : labelWidth_(labelWidth) { setMouseClickGrabsKeyboardFocus(false); }

    void addHeading(std::string text) { append({.label = std::move(text)}); }

    /// With no label, the control has the whole row.
    template <typename Control, typename... Arguments>
    Control& add(std::string label, Arguments&&... arguments) {
        auto control = std::make_unique<Control>(std::forward<Arguments>(arguments)...);
        Control& added = *control;
        append({std::move(label), std::move(control)});
        return added;
    }

    void clear();

private:
    struct Row {
        std::string label{};
        std::unique_ptr<juce::Component> control{};
        int y = 0;
    };

    void append(Row row);
    void resized() override;
    void paint(juce::Graphics& g) override;

    int labelWidth_;
    std::vector<Row> rows_;
};

} // namespace stretto::ui
