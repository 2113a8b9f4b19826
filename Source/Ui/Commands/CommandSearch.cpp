#include "Ui/Commands/CommandSearch.h"

#include "Ui/Look/Drawing.h"

#include <algorithm>

namespace stretto::ui {
namespace {

std::string pathInto(const std::string& path, const std::string& name) {
    return path + " › " + name;
}

void listItems(const juce::PopupMenu& menu, const std::string& path, std::vector<ListedCommand>& listed) {
    for (juce::PopupMenu::MenuItemIterator items(menu); items.next();) {
        const juce::PopupMenu::Item& item = items.getItem();
        const std::string name = item.text.toStdString();
        if (item.subMenu && item.isEnabled)
            listItems(*item.subMenu, pathInto(path, name), listed);
        else if (item.action)
            listed.push_back({name, path, pathInto(path, name), item.shortcutKeyDescription.toStdString(),
                              item.isEnabled, item.isTicked, item.action});
    }
}

bool startsWord(std::wstring_view text, std::size_t place) {
    return place == 0 || !juce::CharacterFunctions::isLetterOrDigit(text[place - 1]);
}

/// A letter may follow the one before it, start a word, or at a cost come later in the same word.
std::optional<int> scatteredScore(std::wstring_view word, std::wstring_view text) {
    constexpr int none = -1000;
    // For each place in the text: the best score with the latest letter there.
    std::vector<int> before(text.size(), none);
    for (std::size_t letter = 0; letter < word.size(); ++letter) {
        std::vector<int> now(text.size(), none);
        int anywhere = letter == 0 ? 0 : none;
        int inThisWord = none;
        for (std::size_t place = 0; place < text.size(); ++place) {
            if (startsWord(text, place))
                inThisWord = none;
            if (text[place] == word[letter])
                now[place] = startsWord(text, place) ? anywhere : std::max(before[place - 1], inThisWord - 3);
            anywhere = std::max(anywhere, before[place]);
            inThisWord = std::max(inThisWord, before[place]);
        }
        before = std::move(now);
    }
    const int best = before.empty() ? none : std::ranges::max(before);
    return best > none ? std::optional(std::max(1, 40 + best)) : std::nullopt;
}

std::optional<int> scoreOf(const ListedCommand& command, const juce::StringArray& words) {
    const juce::String name = toJuce(command.name).trimCharactersAtEnd(toJuce("…"));
    const juce::String whole = toJuce(command.path) + " " + name;
    int total = name.equalsIgnoreCase(words.joinIntoString(" ")) ? 50 : 0;
    for (const juce::String& word : words) {
        const std::optional<int> anywhere = fuzzyScore(word, whole);
        if (!anywhere)
            return std::nullopt;
        total += std::max(fuzzyScore(word, name).value_or(0), *anywhere / 2);
    }
    return total;
}

} // namespace

std::vector<ListedCommand> listCommands(const std::vector<CommandMenu>& menus) {
    std::vector<ListedCommand> listed;
    for (const CommandMenu& menu : menus)
        for (const Command& command : menu.commands) {
            const std::string id = pathInto(menu.name, command.name);
            if (command.submenu && command.isEnabled())
                listItems(command.submenu(), id, listed);
            else if (!command.name.empty())
                listed.push_back({command.label(), menu.name, id, command.keyText(), command.isEnabled(),
                                  command.isTicked(), command.run});
        }
    return listed;
}

std::optional<int> fuzzyScore(const juce::String& word, const juce::String& text) {
    const std::wstring sought = word.toLowerCase().toWideCharPointer();
    const std::wstring letters = text.toLowerCase().toWideCharPointer();
    std::optional<int> best = scatteredScore(sought, letters);
    for (std::size_t place = letters.find(sought); place < letters.size();
         place = letters.find(sought, place + 1))
        best = std::max(best.value_or(0), startsWord(letters, place) ? 100 : 30);
    return best;
}

std::vector<const ListedCommand*> searchCommands(std::span<const ListedCommand> commands,
                                                 const juce::String& query, const juce::StringArray& recent) {
    juce::StringArray words = juce::StringArray::fromTokens(query, false);
    words.removeEmptyStrings();
    // The least comes first, and a command's address is its place in the menus.
    std::vector<std::tuple<bool, int, int, const ListedCommand*>> ranked;
    for (const ListedCommand& command : commands)
        if (const std::optional<int> score = scoreOf(command, words)) {
            const int age = recent.indexOf(toJuce(command.id));
            ranked.emplace_back(!command.isEnabled, -*score, age < 0 ? recent.size() : age, &command);
        }
    std::ranges::sort(ranked);
    std::vector<const ListedCommand*> found(ranked.size());
    std::ranges::transform(ranked, found.begin(), [](const auto& rank) { return std::get<3>(rank); });
    return found;
}

} // namespace stretto::ui
