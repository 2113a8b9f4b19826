#include "Ui/Dialogs/ListSheet.h"

namespace stretto::ui {
namespace {

constexpr int listSheetWidth = 680;
constexpr int listIntroductionHeight = 44;
constexpr int listRowHeight = 48;
constexpr int listRowsInView = 5;

/// The end of a path or a message is the part that tells it from others.
std::string withStartCutToFit(const std::string& text, int width) {
    const juce::String whole = toJuce(text);
    std::string shown = text;
    constexpr int moreThanEverFit = 200;
    for (int kept = std::min(whole.length(), moreThanEverFit);
         kept > 0 && textWidth(shown, theme::caption) > width;)
        shown = "…" + whole.getLastCharacters(kept -= 4).toStdString();
    return shown;
}

} // namespace

ListSheet::ListSheet(Dialogs& dialogs, std::string_view title, std::string introduction, std::string ifEmpty)
    : Sheet(dialogs, title, listSheetWidth) {
    body_.introduction = std::move(introduction);
    body_.ifEmpty = std::move(ifEmpty);
    body_.setDescription(toJuce(body_.introduction));
    body_.list.setTitle("List");
    body_.list.setModel(this);
    body_.list.setRowHeight(listRowHeight);
    body_.list.setColour(juce::ListBox::backgroundColourId, {});
    body_.addChildComponent(body_.list);
    body_.setSize(0, listIntroductionHeight + listRowsInView * listRowHeight + theme::gap);
    setBody(body_);
}

void ListSheet::setRows(std::vector<Row> rows) {
    const int selected = body_.list.getSelectedRow();
    rows_ = std::move(rows);
    body_.list.setVisible(!rows_.empty());
    body_.list.updateContent();
    body_.list.selectRow(std::min(std::max(selected, 0), getNumRows() - 1));
    ListSheet::selectedRowsChanged(0);
    body_.repaint();
}

void ListSheet::addRowButton(std::string_view text, std::function<bool(std::size_t)> suits,
                             std::function<void(std::size_t)> action) {
    Button& button = addButton(text);
    button.onClick = [this, &button, action = std::move(action)] {
        if (button.isEnabled())
            action(static_cast<std::size_t>(body_.list.getSelectedRow()));
    };
    rowButtons_.emplace_back(&button, std::move(suits));
}

void ListSheet::selectedRowsChanged(int) {
    const auto selected = static_cast<std::size_t>(body_.list.getSelectedRow());
    for (const auto& [button, suits] : rowButtons_)
        button->setEnabled(selected < rows_.size() && suits(selected));
}

void ListSheet::focusGained(FocusChangeType) {
    if (body_.list.isShowing())
        body_.list.grabKeyboardFocus();
}

juce::String ListSheet::getNameForRow(int index) {
    if (index >= getNumRows())
        return {};
    const Row& row = rows_[index];
    return toJuce(row.title + "\n" + row.detail + "\n" + row.aside);
}

void ListSheet::paintListBoxItem(int index, juce::Graphics& g, int width, int height, bool isSelected) {
    if (index >= getNumRows())
        return;
    const Row& row = rows_[index];
    juce::Rectangle area(width, height);
    if (isSelected)
        fillRounded(g, area, theme::raised);
    const juce::Colour ink = isSelected ? theme::accent : theme::dimText;
    drawIcon(g, row.icon, area.removeFromLeft(5 * theme::gap), row.isAlarming ? theme::danger : ink);
    area = area.withTrimmedRight(theme::gap + theme::halfGap).reduced(0, theme::halfGap + 1);
    auto top = area.removeFromTop(area.getHeight() / 2 + 1);
    drawText(g, row.aside, top.removeFromRight(top.getWidth() * 2 / 5), theme::body, theme::dimText,
             juce::Justification::centredRight);
    drawText(g, row.title, top, theme::strongBody, theme::text);
    drawText(g, withStartCutToFit(row.detail, area.getWidth()), area, theme::caption, theme::dimText);
}

void ListSheet::Body::resized() {
    list.setBounds(getLocalBounds().withTrimmedTop(listIntroductionHeight).reduced(theme::halfGap));
}

void ListSheet::Body::paint(juce::Graphics& g) {
    auto area = getLocalBounds();
    drawParagraph(g, introduction, area.removeFromTop(listIntroductionHeight), theme::text);
    fillRounded(g, area, theme::well);
    if (!list.isVisible())
        drawText(g, ifEmpty, area, theme::body, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
