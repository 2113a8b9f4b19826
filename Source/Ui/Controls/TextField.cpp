#include "Ui/Controls/TextField.h"

namespace stretto::ui {

TextBox::TextBox(std::string_view name) {
    setTitle(toJuce(name));
    setTooltip(toJuce(name));
    setFont(theme::body.font());
    setJustification(juce::Justification::centredLeft);
    setIndents(theme::gap, 0);
    setEscapeAndReturnKeysConsumed(false);
}

TextField::TextField(Session& session, std::string_view name, std::string ifEmpty,
                     std::function<std::string()> read, std::function<void(const std::string&)> write)
    : Observer(session), ifEmpty_(std::move(ifEmpty)), read_(std::move(read)), write_(std::move(write)) {
    setTitle(toJuce(name));
    setTooltip(toJuce(name) + "\nClick and type");
    setFont(theme::body.font());
    setEditable(true);
    TextField::refresh();
}

bool TextField::keyPressed(const juce::KeyPress& key) {
    if (key != juce::KeyPress::returnKey || isBeingEdited())
        return false;
    showEditor();
    return true;
}

void TextField::refresh() {
    if (!isBeingEdited())
        setText(toJuce(read_()), juce::dontSendNotification);
}

void TextField::paint(juce::Graphics& g) {
    fillRounded(g, getLocalBounds(), theme::well);
    if (isBeingEdited())
        return;
    const bool isEmpty = getText().isEmpty();
    drawText(g, isEmpty ? ifEmpty_ : getText().toStdString(), getLocalBounds().reduced(theme::gap, 0),
             theme::body, isEmpty ? theme::dimText : theme::text);
    if (hasKeyboardFocus(false))
        outlineRounded(g, getLocalBounds(), theme::accent.withAlpha(0.5f));
}

} // namespace stretto::ui
