#pragma once

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// Dresses JUCE's own widgets in the theme, for as long as it lives. Make it before any of them.
class LookAndFeel final : public juce::LookAndFeel_V4 {
public:
    LookAndFeel();
    ~LookAndFeel() override;

    juce::Typeface::Ptr getTypefaceForFont(const juce::Font& font) override;

    juce::Font getMenuBarFont(juce::MenuBarComponent&, int, const juce::String&) override;
    int getMenuBarItemWidth(juce::MenuBarComponent&, int, const juce::String& name) override;
    void drawMenuBarBackground(juce::Graphics& g, int, int, bool, juce::MenuBarComponent&) override;
    void drawMenuBarItem(juce::Graphics& g, int width, int height, int, const juce::String& name,
                         bool isPointedAt, bool isOpen, bool, juce::MenuBarComponent&) override;

    juce::Font getPopupMenuFont() override;
    int getPopupMenuBorderSize() override;
    int getMenuWindowFlags() override { return 0; }
    void getIdealPopupMenuItemSize(const juce::String& text, bool isSeparator, int, int& width,
                                   int& height) override;
    void drawPopupMenuBackground(juce::Graphics& g, int width, int height) override;
    void drawPopupMenuItemWithOptions(juce::Graphics& g, const juce::Rectangle<int>& area, bool isHighlighted,
                                      const juce::PopupMenu::Item& item,
                                      const juce::PopupMenu::Options&) override;
    void drawPopupMenuSectionHeader(juce::Graphics& g, const juce::Rectangle<int>& area,
                                    const juce::String& name) override;

    int getDefaultScrollbarWidth() override;
    int getMinimumScrollbarThumbSize(juce::ScrollBar& bar) override;
    void drawScrollbar(juce::Graphics& g, juce::ScrollBar&, int x, int y, int width, int height,
                       bool isVertical, int thumbStart, int thumbSize, bool isPointedAt,
                       bool isHeld) override;

    juce::Rectangle<int> getTooltipBounds(const juce::String& text, juce::Point<int> pointer,
                                          juce::Rectangle<int> within) override;
    void drawTooltip(juce::Graphics& g, const juce::String& text, int width, int height) override;

    void drawFileBrowserRow(juce::Graphics& g, int width, int height, const juce::File&,
                            const juce::String& name, juce::Image*, const juce::String& size,
                            const juce::String& time, bool isFolder, bool isSelected, int,
                            juce::DirectoryContentsDisplayComponent&) override;
    juce::Button* createFileBrowserGoUpButton() override;
    void layoutFileBrowserComponent(juce::FileBrowserComponent& browser,
                                    juce::DirectoryContentsDisplayComponent* list,
                                    juce::FilePreviewComponent*, juce::ComboBox* folder,
                                    juce::TextEditor* name, juce::Button* up) override;
    juce::Font getComboBoxFont(juce::ComboBox&) override;

private:
    juce::Typeface::Ptr regular_;
    juce::Typeface::Ptr strong_;
};

} // namespace stretto::ui
