#include "Ui/Dialogs/SearchSheet.h"

namespace stretto::ui {
namespace {

constexpr int searchRowHeight = 28;
constexpr int searchFieldHeight = 36;

} // namespace

SearchSheet::SearchSheet(Dialogs& dialogs, const Wording& wording, int width, int rowsInView)
    : Sheet(dialogs, wording.title, width), body_(wording.things) {
    body_.field.setTextToShowWhenEmpty(toJuce(wording.invitation), theme::dimText);
    body_.field.setFont(theme::readout.font());
    body_.field.onTextChange = [this] { followField(); };
    body_.field.addKeyListener(this);
    body_.list.setTitle(toJuce(wording.things.substr(0, 1)).toUpperCase() + toJuce(wording.things.substr(1)) +
                        " found");
    body_.list.setRowHeight(searchRowHeight);
    body_.list.setColour(juce::ListBox::backgroundColourId, {});
    body_.addAndMakeVisible(body_.field);
    body_.addChildComponent(body_.list);
    body_.setSize(0, searchFieldHeight + theme::gap + rowsInView * searchRowHeight);
    setBody(body_);
}

void SearchSheet::search(int row) {
    query_ = body_.field.getText();
    find(query_);
    body_.list.setModel(this);
    body_.list.setVisible(getNumRows() > 0);
    body_.list.updateContent();
    body_.list.selectRow(std::min(std::max(row, 0), getNumRows() - 1));
    body_.repaint();
}

void SearchSheet::followField() {
    if (query_ != body_.field.getText())
        search();
}

void SearchSheet::chooseSelected() {
    if (selectedRow() >= 0 && selectedRow() < getNumRows())
        choose(selectedRow());
}

void SearchSheet::setTextIfEmpty(std::string text) {
    body_.ifEmpty = std::move(text);
    body_.repaint();
}

bool SearchSheet::keyPressed(const juce::KeyPress& key, Component*) {
    using Press = juce::KeyPress;
    // The field tells of a change only later, and quick fingers may be ahead of that.
    followField();
    const int count = std::max(1, getNumRows());
    if (key == Press::upKey || key == Press::downKey)
        body_.list.selectRow((selectedRow() + (key == Press::upKey ? count - 1 : 1)) % count);
    else if (key == Press::pageUpKey || key == Press::pageDownKey)
        body_.list.keyPressed(key);
    else if (key == Press::returnKey)
        chooseSelected();
    else
        return false;
    return true;
}

void SearchSheet::focusOfChildComponentChanged(FocusChangeType cause) {
    if (body_.list.hasKeyboardFocus(true))
        focusGained(cause);
}

void SearchSheet::Body::resized() {
    auto area = getLocalBounds();
    field.setBounds(area.removeFromTop(searchFieldHeight));
    list.setBounds(area.withTrimmedTop(theme::gap));
}

void SearchSheet::Body::paint(juce::Graphics& g) {
    if (!list.isVisible())
        drawText(g, ifEmpty, list.getBounds(), theme::body, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
