#include "Ui/Look/LookAndFeel.h"

#include "Ui/Controls/Buttons.h"
#include "Ui/Look/ShapedTypeface.h"

namespace stretto::ui {
namespace {

juce::TextLayout tooltipLayout(const juce::String& text) {
    constexpr float maxWidth = 360;
    juce::AttributedString attributed;
    attributed.append(text, theme::body.font(), theme::text);
    attributed.setLineSpacing(2);
    juce::TextLayout layout;
    layout.createLayout(attributed, maxWidth);
    return layout;
}

} // namespace

LookAndFeel::LookAndFeel()
    : LookAndFeel_V4({theme::panel, theme::well, theme::raised, theme::outline, theme::text, theme::accent,
                      theme::text, theme::outline, theme::text}),
      regular_(makeShapedTypeface(false)),
      strong_(makeShapedTypeface(true)) {
    setColour(juce::TextEditor::focusedOutlineColourId, theme::accent);
    setColour(juce::TextEditor::highlightColourId, theme::accent.withAlpha(0.35f));
    setColour(juce::CaretComponent::caretColourId, theme::accent);
    setColour(juce::Label::backgroundWhenEditingColourId, theme::well);
    setColour(juce::Label::textWhenEditingColourId, theme::text);
    setColour(juce::Label::outlineWhenEditingColourId, theme::accent);
    setColour(juce::ListBox::backgroundColourId, theme::well);
    setColour(juce::FileBrowserComponent::currentPathBoxBackgroundColourId, theme::well);
    setColour(juce::FileBrowserComponent::filenameBoxBackgroundColourId, theme::well);
    setDefaultLookAndFeel(this);
}

LookAndFeel::~LookAndFeel() {
    setDefaultLookAndFeel(nullptr);
}

juce::Typeface::Ptr LookAndFeel::getTypefaceForFont(const juce::Font& font) {
    return font.isBold() ? strong_ : regular_;
}

juce::Font LookAndFeel::getMenuBarFont(juce::MenuBarComponent&, int, const juce::String&) {
    return theme::body.font();
}

int LookAndFeel::getMenuBarItemWidth(juce::MenuBarComponent&, int, const juce::String& name) {
    return theme::body.font().getStringWidth(name) + 3 * theme::gap;
}

void LookAndFeel::drawMenuBarBackground(juce::Graphics& g, int, int, bool, juce::MenuBarComponent&) {
    g.fillAll(theme::panel);
}

void LookAndFeel::drawMenuBarItem(juce::Graphics& g, int width, int height, int, const juce::String& name,
                                  bool isPointedAt, bool isOpen, bool, juce::MenuBarComponent&) {
    const juce::Rectangle area(width, height);
    if (isPointedAt || isOpen)
        fillRounded(g, area.reduced(2, 3), theme::raised);
    drawText(g, name.toStdString(), area, theme::body, isPointedAt || isOpen ? theme::text : theme::dimText,
             juce::Justification::centred);
}

juce::Font LookAndFeel::getPopupMenuFont() {
    return theme::body.font();
}

int LookAndFeel::getPopupMenuBorderSize() {
    return theme::halfGap;
}

void LookAndFeel::getIdealPopupMenuItemSize(const juce::String& text, bool isSeparator, int, int& width,
                                            int& height) {
    width = theme::body.font().getStringWidth(text) + 9 * theme::gap;
    height = isSeparator ? theme::gap + 1 : theme::controlHeight;
}

void LookAndFeel::drawPopupMenuBackground(juce::Graphics& g, int width, int height) {
    g.fillAll(theme::raised);
    g.setColour(theme::outline);
    g.drawRect(0, 0, width, height);
}

void LookAndFeel::drawPopupMenuItemWithOptions(juce::Graphics& g, const juce::Rectangle<int>& area,
                                               bool isHighlighted, const juce::PopupMenu::Item& item,
                                               const juce::PopupMenu::Options&) {
    auto row = area.reduced(theme::halfGap, 0);
    if (item.isSeparator) {
        fillBox(g, row.withSizeKeepingCentre(row.getWidth(), 1), theme::outline);
        return;
    }
    if (isHighlighted && item.isEnabled)
        fillRounded(g, row, theme::outline);
    const auto mark = row.removeFromLeft(theme::controlHeight);
    if (!item.colour.isTransparent())
        fillRounded(g, mark.reduced(5), item.colour);
    if (item.isTicked)
        drawIcon(g, Icon::tick, mark, item.colour.isTransparent() ? theme::accent : theme::seam, 12);
    if (item.subMenu)
        drawIcon(g, Icon::right, row.removeFromRight(theme::controlHeight), theme::dimText, 14);
    row.removeFromRight(theme::gap);
    drawText(g, item.text.toStdString(), row, theme::body,
             item.isEnabled ? theme::text : theme::disabledText);
    drawText(g, item.shortcutKeyDescription.toStdString(), row, theme::caption,
             item.isEnabled ? theme::dimText : theme::disabledText, juce::Justification::centredRight);
}

void LookAndFeel::drawPopupMenuSectionHeader(juce::Graphics& g, const juce::Rectangle<int>& area,
                                             const juce::String& name) {
    drawText(g, name.toStdString(), area.reduced(theme::gap, 0).withTrimmedTop(theme::gap),
             theme::strongCaption, theme::dimText);
}

int LookAndFeel::getDefaultScrollbarWidth() {
    return theme::scrollBarSize;
}

int LookAndFeel::getMinimumScrollbarThumbSize(juce::ScrollBar& bar) {
    // JUCE draws no thumb at all in a bar that is not 32 pixels longer than this.
    return std::clamp(std::max(bar.getWidth(), bar.getHeight()) - 32, 4, 32);
}

void LookAndFeel::drawScrollbar(juce::Graphics& g, juce::ScrollBar&, int x, int y, int width, int height,
                                bool isVertical, int thumbStart, int thumbSize, bool isPointedAt,
                                bool isHeld) {
    const auto thumb = isVertical ? juce::Rectangle(x, thumbStart, width, thumbSize)
                                  : juce::Rectangle(thumbStart, y, thumbSize, height);
    const bool isSlim = std::min(width, height) < theme::scrollBarSize;
    const juce::Colour resting = isSlim ? theme::disabledText : theme::outline;
    fillRounded(g, thumb.reduced(isSlim ? 1 : 2), isPointedAt || isHeld ? theme::dimText : resting, 3);
}

juce::Rectangle<int> LookAndFeel::getTooltipBounds(const juce::String& text, juce::Point<int> pointer,
                                                   juce::Rectangle<int> within) {
    const juce::TextLayout layout = tooltipLayout(text);
    const juce::Rectangle size(juce::roundToInt(layout.getWidth()) + 2 * theme::gap + 2,
                               juce::roundToInt(layout.getHeight()) + theme::gap + 2);
    const int below = pointer.y + 3 * theme::gap;
    const int y =
        below + size.getHeight() < within.getBottom() ? below : pointer.y - theme::gap - size.getHeight();
    return size.withPosition(pointer.x, y).constrainedWithin(within);
}

void LookAndFeel::drawTooltip(juce::Graphics& g, const juce::String& text, int width, int height) {
    drawPopupMenuBackground(g, width, height);
    tooltipLayout(text).draw(
        g, juce::Rectangle(width, height).reduced(theme::gap, theme::halfGap + 1).toFloat());
}

void LookAndFeel::drawFileBrowserRow(juce::Graphics& g, int width, int height, const juce::File&,
                                     const juce::String& name, juce::Image*, const juce::String& size,
                                     const juce::String& time, bool isFolder, bool isSelected, int,
                                     juce::DirectoryContentsDisplayComponent&) {
    juce::Rectangle row(width - theme::gap, height);
    if (isSelected)
        g.fillAll(theme::raised);
    drawIcon(g, isFolder ? Icon::folder : Icon::file, row.removeFromLeft(4 * theme::gap),
             isFolder ? theme::accent : theme::dimText, 14);
    if (!isFolder)
        for (const juce::String& detail : {time, size})
            drawText(g, detail.toStdString(), row.removeFromRight(13 * theme::gap), theme::caption,
                     theme::dimText, juce::Justification::centredRight);
    drawText(g, name.toStdString(), row, theme::body, theme::text);
}

void LookAndFeel::layoutFileBrowserComponent(juce::FileBrowserComponent& browser,
                                             juce::DirectoryContentsDisplayComponent* list,
                                             juce::FilePreviewComponent*, juce::ComboBox* folder,
                                             juce::TextEditor* name, juce::Button* up) {
    constexpr int lineHeight = 28;
    auto area = browser.getLocalBounds();
    auto top = area.removeFromTop(lineHeight);
    up->setBounds(top.removeFromLeft(lineHeight));
    folder->setBounds(top.withTrimmedLeft(theme::gap));
    folder->setTitle("Folder");
    folder->setTooltip("The folder on show. Choose another, or type its path.");
    name->setTooltip("A file's name, or its whole path");
    name->setBounds(area.removeFromBottom(lineHeight).withTrimmedLeft(6 * theme::gap));
    name->setJustification(juce::Justification::centredLeft);
    name->setIndents(theme::gap, 0);
    name->applyFontToAllText(theme::body.font());
    if (auto* files = dynamic_cast<juce::Component*>(list))
        files->setBounds(area.reduced(0, theme::gap));
}

juce::Font LookAndFeel::getComboBoxFont(juce::ComboBox&) {
    return theme::body.font();
}

juce::Button* LookAndFeel::createFileBrowserGoUpButton() {
    return new Button("Enclosing folder", Icon::up);
}

} // namespace stretto::ui
