#pragma once

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

inline constexpr int ctrl = juce::ModifierKeys::commandModifier;
inline constexpr int shift = juce::ModifierKeys::shiftModifier;

inline juce::KeyPress keystroke(int code, int modifiers = 0) {
    return {code, modifiers, 0};
}

struct Command {
    /// An item with none is a line between groups.
    std::string name{};
    /// The menu shows the first.
    std::vector<juce::KeyPress> keys{};
    std::function<void()> run{};
    std::function<bool()> isEnabled = [] { return true; };
    std::function<bool()> isTicked = [] { return false; };
    /// What follows its name, such as the step that would be undone.
    std::function<std::string()> detail{};
    /// In place of `run`.
    std::function<juce::PopupMenu()> submenu{};

    /// Its name and its detail.
    std::string label() const;
    /// Like "Ctrl+Shift+Z". Empty when it has no key.
    std::string keyText() const;
};

/// Adds an item for each, as it stands now.
void addCommands(juce::PopupMenu& menu, const std::vector<Command>& commands);

struct CommandMenu {
    std::string name{};
    std::vector<Command> commands{};
};

/// The one table that the menus, the keys and the buttons all go by.
class Commands : public juce::MenuBarModel {
public:
    explicit Commands(std::vector<CommandMenu> menus) : menus_(std::move(menus)) {}

    const std::vector<CommandMenu>& menus() const { return menus_; }
    /// Throws std::out_of_range when there is none.
    const Command& operator[](std::string_view name) const;
    /// Like "Save (Ctrl+S)".
    std::string hint(std::string_view name) const;
    /// Runs the first of the key's commands that is enabled. Returns whether it has any.
    bool press(const juce::KeyPress& key) const;

    juce::StringArray getMenuBarNames() override;
    juce::PopupMenu getMenuForIndex(int index, const juce::String&) override;
    /// Each item has its own action.
    void menuItemSelected(int, int) override {}

private:
    std::vector<CommandMenu> menus_;
};

} // namespace stretto::ui
