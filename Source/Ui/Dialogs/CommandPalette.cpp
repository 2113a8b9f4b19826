#include "Ui/Dialogs/CommandPalette.h"

#include "Ui/Commands/CommandSearch.h"
#include "Ui/Dialogs/SearchSheet.h"

namespace stretto::ui {
namespace {

class CommandPalette : public SearchSheet {
public:
    CommandPalette(Session& session, Dialogs& dialogs, const Commands& commands)
        : SearchSheet(dialogs, {"Commands", "commands", "Type a few letters of any command"}, 680, 11),
          remembered_(session.workspace().settings().layout["recentCommands"]),
          recent_(juce::StringArray::fromLines(toJuce(remembered_))),
          commands_(listCommands(commands.menus())) {
        setTextIfEmpty("No command has those letters. Try fewer.");
        search();
    }

private:
    void find(const juce::String& query) override { found_ = searchCommands(commands_, query, recent_); }

    void choose(int row) override {
        constexpr int mostRemembered = 12;
        if (!found_[row]->isEnabled)
            return;
        const ListedCommand& command = *found_[row];
        recent_.removeString(toJuce(command.id));
        recent_.insert(0, toJuce(command.id));
        remembered_ = recent_.joinIntoString("\n", 0, mostRemembered).toStdString();
        close();
        command.run();
    }

    int getNumRows() override { return static_cast<int>(found_.size()); }
    void listBoxItemClicked(int row, const juce::MouseEvent&) override { choose(row); }
    juce::String getNameForRow(int row) override {
        return row < getNumRows() ? toJuce(found_[row]->id + " " + found_[row]->key).trimEnd() : "";
    }

    void paintListBoxItem(int row, juce::Graphics& g, int width, int height, bool isSelected) override {
        if (row >= getNumRows())
            return;
        const ListedCommand& command = *found_[row];
        juce::Rectangle area(width, height);
        if (isSelected)
            fillRounded(g, area, theme::raised);
        if (const auto mark = area.removeFromLeft(height); command.isTicked)
            drawIcon(g, Icon::tick, mark, theme::accent, 12);
        drawKey(g, command.key, area.removeFromRight(15 * theme::gap).withTrimmedRight(theme::gap));
        const int nameWidth = std::min(textWidth(command.name, theme::body), area.getWidth() * 2 / 3);
        drawText(g, command.name, area.removeFromLeft(nameWidth + 3 * theme::halfGap), theme::body,
                 command.isEnabled ? theme::text : theme::disabledText);
        drawText(g, command.path, area, theme::caption,
                 command.isEnabled ? theme::dimText : theme::disabledText);
    }

    /// The ids of `recent_` in the settings, a line each.
    std::string& remembered_;
    juce::StringArray recent_;
    std::vector<ListedCommand> commands_;

    std::vector<const ListedCommand*> found_;
};

} // namespace

void showCommandPalette(Session& session, Dialogs& dialogs, const Commands& commands) {
    dialogs.show(std::make_unique<CommandPalette>(session, dialogs, commands));
}

} // namespace stretto::ui
