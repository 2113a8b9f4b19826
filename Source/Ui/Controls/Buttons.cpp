#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

Button::Button(std::string_view name, std::optional<Icon> icon, std::string_view label)
    : juce::Button(toJuce(name)), icon_(icon) {
    setButtonText(toJuce(label));
    setTitle(toJuce(name));
    setTooltip(toJuce(name));
}

Button::Button(std::string_view label) : Button(label, std::nullopt, label) {}

void Button::setIcon(Icon icon) {
    if (std::exchange(icon_, icon) != icon)
        repaint();
}

int Button::idealWidth() const {
    return textWidth(getButtonText().toStdString(), theme::body) + (icon_ ? 5 : 4) * theme::gap;
}

void Button::focusGained(FocusChangeType cause) {
    wasTabbedTo_ =
        cause == focusChangedByTabKey || juce::KeyPress::isKeyCurrentlyDown(juce::KeyPress::tabKey);
    juce::Button::focusGained(cause);
}

void Button::mouseDown(const juce::MouseEvent& event) {
    if (!event.mods.isPopupMenu())
        juce::Button::mouseDown(event);
}

void Button::mouseDrag(const juce::MouseEvent& event) {
    if (!event.mods.isPopupMenu())
        juce::Button::mouseDrag(event);
}

void Button::paintFace(juce::Graphics& g, bool isPointedAt, bool isHeld) const {
    juce::Colour face = getToggleState() && isEnabled() ? litColour : restingColour;
    if (isPointedAt)
        face = face.overlaidWith(theme::hover);
    if (isHeld)
        face = face.overlaidWith(theme::hover);
    fillRounded(g, getLocalBounds(), face);
    if (wasTabbedTo_ && hasKeyboardFocus(false))
        outlineRounded(g, getLocalBounds(), theme::text);
}

void Button::paintButton(juce::Graphics& g, bool isPointedAt, bool isHeld) {
    paintFace(g, isPointedAt, isHeld);
    const bool isSmall = getHeight() < theme::controlHeight;
    juce::Colour ink = isSmall && !isPointedAt ? theme::dimText : theme::text;
    if (getToggleState())
        ink = litColour.getPerceivedBrightness() > 0.5f ? theme::seam : theme::text;
    if (!isEnabled())
        ink = theme::disabledText;

    const bool hasRoomForLabel = !icon_ || getWidth() > 2 * theme::controlHeight;
    const std::string label = hasRoomForLabel ? getButtonText().toStdString() : "";
    const theme::TextStyle style = isSmall ? theme::strongCaption : theme::body;
    auto area = getLocalBounds();
    if (icon_ && !label.empty()) {
        area = area.withSizeKeepingCentre(textWidth(label, style) + 20, getHeight()).getIntersection(area);
        drawIcon(g, *icon_, area.removeFromLeft(16), ink, 12);
    } else if (icon_) {
        drawIcon(g, *icon_, area, ink, isSmall ? 13 : 16);
    }
    drawText(g, label, area, style, ink, juce::Justification::centred);
}

Switch::Switch(Session& session, std::string_view name, std::optional<Icon> icon, std::string_view label,
               std::function<bool()> holds, std::function<void(bool)> set)
    : Button(name, icon, label), Observer(session), isOn_(std::move(holds)) {
    setToggleable(true);
    setLit(isOn_());
    onClick = [this, set = std::move(set)] {
        set(!isOn_());
        this->session().changed();
    };
}

MenuButton::MenuButton(std::string_view name, std::optional<Icon> icon, std::string_view label,
                       std::function<juce::PopupMenu()> makeMenu)
    : Button(name, icon, label), makeMenu_(std::move(makeMenu)) {
    onClick = [this] {
        menu().showMenuAsync(
            juce::PopupMenu::Options().withTargetComponent(this).withDeletionCheck(*this).withMinimumWidth(
                getWidth()));
    };
}

Chooser::Chooser(Session& session, std::string_view name, std::function<std::string()> chosen,
                 std::function<juce::PopupMenu()> makeMenu)
    : MenuButton(name, std::nullopt, chosen(), std::move(makeMenu)),
      Observer(session),
      chosen_(std::move(chosen)) {}

juce::String Chooser::getTooltip() {
    return (Button::getTooltip() + ": " + getButtonText() + "\n" + getDescription()).trimEnd();
}

void Chooser::setWarning(std::string_view reason) {
    if (getDescription() == toJuce(reason))
        return;
    setDescription(toJuce(reason));
    repaint();
}

void Chooser::paintButton(juce::Graphics& g, bool isPointedAt, bool isHeld) {
    paintFace(g, isPointedAt, isHeld);
    const bool isSmall = getHeight() < theme::controlHeight;
    auto area = getLocalBounds().withTrimmedLeft(isSmall ? theme::halfGap + 1 : theme::gap);
    drawIcon(g, Icon::down, area.removeFromRight(isSmall ? 16 : 20),
             isEnabled() ? theme::dimText : theme::disabledText, 14);
    juce::Colour ink = isEnabled() ? theme::text : theme::disabledText;
    if (getDescription().isNotEmpty()) {
        ink = theme::danger;
        drawIcon(g, Icon::warning, area.removeFromLeft(16).withTrimmedRight(theme::halfGap), ink, 12);
    }
    drawText(g, getButtonText().toStdString(), area, isSmall ? theme::caption : theme::body, ink);
}

void showContextMenu(juce::PopupMenu menu, juce::Component& owner) {
    menu.showMenuAsync(juce::PopupMenu::Options().withMousePosition().withDeletionCheck(owner));
}

} // namespace stretto::ui
