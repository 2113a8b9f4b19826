#pragma once

#include "Ui/Look/Drawing.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// Shows an icon, some text or both. Return presses it, and Space does not: that always plays.
class Button : public juce::Button {
public:
    /// `name` is its tooltip, and what a screen reader says.
    Button(std::string_view name, std::optional<Icon> icon, std::string_view label = {});
    explicit Button(std::string_view label);

    /// Its colour while its toggle state is on.
    juce::Colour litColour = theme::accent;
    /// Its colour otherwise.
    juce::Colour restingColour = theme::raised;

    void setIcon(Icon icon);
    void setLit(bool lit) { setToggleState(lit, juce::dontSendNotification); }
    int idealWidth() const;

protected:
    void paintButton(juce::Graphics& g, bool isPointedAt, bool isHeld) override;
    void paintFace(juce::Graphics& g, bool isPointedAt, bool isHeld) const;
    void focusGained(FocusChangeType cause) override;
    /// JUCE would press it with any mouse button, though the right one asks for a menu.
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;

private:
    std::optional<Icon> icon_;
    bool wasTabbedTo_ = false;
};

/// A button that is lit while something holds, and changes that when it is pressed.
class Switch : public Button, private Observer {
public:
    Switch(Session& session, std::string_view name, std::optional<Icon> icon, std::string_view label,
           std::function<bool()> holds, std::function<void(bool)> set);

private:
    void refresh() override { setLit(isOn_()); }

    std::function<bool()> isOn_;
};

/// Opens a menu.
class MenuButton : public Button {
public:
    MenuButton(std::string_view name, std::optional<Icon> icon, std::string_view label,
               std::function<juce::PopupMenu()> makeMenu);

    juce::PopupMenu menu() const { return makeMenu_(); }

private:
    std::function<juce::PopupMenu()> makeMenu_;
};

/// Shows what has been chosen from its menu.
class Chooser : public MenuButton, protected Observer {
public:
    Chooser(Session& session, std::string_view name, std::function<std::string()> chosen,
            std::function<juce::PopupMenu()> makeMenu);

    juce::String getTooltip() override;

protected:
    void refresh() override { setButtonText(toJuce(chosen_())); }
    /// Marks the choice as one that does not work just now. The tooltip gives the reason.
    void setWarning(std::string_view reason);

private:
    void paintButton(juce::Graphics& g, bool isPointedAt, bool isHeld) override;

    std::function<std::string()> chosen_;
};

/// Shows a menu at the pointer. It closes if `owner` is deleted.
void showContextMenu(juce::PopupMenu menu, juce::Component& owner);

} // namespace stretto::ui
