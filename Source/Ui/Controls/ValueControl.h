#pragma once

#include "Ui/Controls/Bindings.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {

/// A number that can be dragged, typed over, stepped with the arrow keys, or reset with a double-click.
/// A drag is one undo step.
class ValueControl : public juce::Label, private Observer {
public:
    enum class Style { field, readout, bar, knob, fader };
    /// Above and below a fader's travel.
    static constexpr int faderMargin = 8;

    ValueControl(Session& session, Binding binding, Style style);

    void setTint(juce::Colour tint);
    /// What a bar says beside its number.
    void setCaption(std::string caption);
    /// Takes `text` as if it had been typed. What is not a value changes nothing.
    void enter(std::string_view text);

    juce::PopupMenu contextMenu();
    /// Adds to that.
    std::function<void(juce::PopupMenu&)> extendMenu;

    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseDoubleClick(const juce::MouseEvent& event) override;
    bool keyPressed(const juce::KeyPress& key) override;
    juce::String getTooltip() override;

private:
    void refresh() override;
    void tick() override { refresh(); }
    void textWasEdited() override { enter(getText().toStdString()); }
    void editorShown(juce::TextEditor* field) override;
    void focusGained(FocusChangeType) override { repaint(); }
    void focusLost(FocusChangeType) override { repaint(); }

    void set(double value, std::string_view gesture = {});
    void nudge(int direction);
    double travel() const;
    /// The part of the range that is filled in, from 0 to 1.
    juce::Range<float> filled() const;

    void paint(juce::Graphics& g) override;
    void paintBox(juce::Graphics& g) const;
    void paintKnob(juce::Graphics& g) const;
    void paintFader(juce::Graphics& g) const;
    juce::Colour ink() const;

    Binding binding_;
    Style style_;
    juce::Colour tint_ = theme::accent;
    std::string caption_;
    double value_;
    bool isAutomated_;

    std::string gesture_;
    double dragPosition_ = 0;
    juce::Point<float> lastPointer_;
};

} // namespace stretto::ui
