#pragma once

#include "Ui/Commands/Commands.h"

#include <optional>
#include <span>

namespace stretto::ui {

/// A command, or an item of its submenu, as it stood when it was listed.
struct ListedCommand {
    std::string name{};
    /// The menus that lead to it, like "Track › Add Effect".
    std::string path{};
    /// What it is remembered by. Unlike `name`, it leaves out such details as the step that would be undone.
    std::string id{};
    std::string key{};
    bool isEnabled = true;
    bool isTicked = false;
    std::function<void()> run{};
};

/// In the order of the menus.
std::vector<ListedCommand> listCommands(const std::vector<CommandMenu>& menus);

/// How well one typed word fits `text`, in any case: as the start of a word, inside one, or as letters
/// in order. Nothing when it does not fit.
std::optional<int> fuzzyScore(const juce::String& word, const juce::String& text);

/// Those whose name or path fits every word of `query`, the best first. Among equals, the ones in `recent`
/// lead, in its order. Those that cannot be run come last.
std::vector<const ListedCommand*> searchCommands(std::span<const ListedCommand> commands,
                                                 const juce::String& query, const juce::StringArray& recent);

} // namespace stretto::ui
