#include "Ui/Commands/Commands.h"

#include "Ui/Look/Drawing.h"

namespace stretto::ui {

std::string Command::label() const {
    const std::string more = detail ? detail() : "";
    return more.empty() ? name : name + " " + more;
}

std::string Command::keyText() const {
    if (keys.empty())
        return {};
    const juce::String description = keys.front().getTextDescription();
    juce::StringArray parts;
    parts.addTokens(description.replace(" + ", "\n").replace("spacebar", "space").replace("cursor ", ""),
                    "\n", "");
    for (juce::String& part : parts)
        part = part.substring(0, 1).toUpperCase() + part.substring(1);
    return parts.joinIntoString("+").toStdString();
}

void addCommands(juce::PopupMenu& menu, const std::vector<Command>& commands) {
    for (const Command& command : commands) {
        if (command.name.empty()) {
            menu.addSeparator();
        } else if (command.submenu) {
            const bool isEnabled = command.isEnabled();
            menu.addSubMenu(toJuce(command.name), isEnabled ? command.submenu() : juce::PopupMenu(),
                            isEnabled);
        } else {
            juce::PopupMenu::Item item(toJuce(command.label()));
            item.shortcutKeyDescription = toJuce(command.keyText());
            menu.addItem(
                item.setEnabled(command.isEnabled()).setTicked(command.isTicked()).setAction(command.run));
        }
    }
}

const Command& Commands::operator[](std::string_view name) const {
    for (const CommandMenu& menu : menus_)
        if (const auto found = std::ranges::find(menu.commands, name, &Command::name);
            found != menu.commands.end())
            return *found;
    throw std::out_of_range("there is no command " + std::string(name));
}

std::string Commands::hint(std::string_view name) const {
    const Command& command = (*this)[name];
    return command.keys.empty() ? command.name : command.name + " (" + command.keyText() + ")";
}

bool Commands::press(const juce::KeyPress& key) const {
    bool isKnown = false;
    for (const CommandMenu& menu : menus_)
        for (const Command& command : menu.commands)
            if (std::ranges::find(command.keys, key) != command.keys.end()) {
                isKnown = true;
                if (command.isEnabled()) {
                    command.run();
                    return true;
                }
            }
    return isKnown;
}

juce::StringArray Commands::getMenuBarNames() {
    juce::StringArray names;
    for (const CommandMenu& menu : menus_)
        names.add(menu.name);
    return names;
}

juce::PopupMenu Commands::getMenuForIndex(int index, const juce::String&) {
    juce::PopupMenu menu;
    addCommands(menu, menus_.at(index).commands);
    return menu;
}

} // namespace stretto::ui
