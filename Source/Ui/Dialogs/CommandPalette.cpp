#include "Ui/Dialogs/CommandPalette.h"

#include "Ui/Controls/CommandSearch.h"
#include "Ui/Controls/TextField.h"

namespace stretto::ui {
namespace {

constexpr int paletteRowHeight = 28;
constexpr int paletteRowsInView = 11;
constexpr int paletteFieldHeight = 36;

class CommandPalette : public Sheet, private juce::ListBoxModel, private juce::KeyListener {
public:
    CommandPalette(Session& session, Dialogs& dialogs, const Commands& commands)
        : Sheet(dialogs, "Commands", 680),
          remembered_(session.workspace().settings().layout["recentCommands"]),
          recent_(juce::StringArray::fromLines(toJuce(remembered_))),
          commands_(listCommands(commands.menus())) {
        body_.field.setTextToShowWhenEmpty("Type a few letters of any command", theme::dimText);
        body_.field.setFont(theme::readout.font());
        body_.field.onTextChange = [this] { search(); };
        body_.field.addKeyListener(this);
        body_.list.setTitle("Commands found");
        body_.list.setModel(this);
        body_.list.setRowHeight(paletteRowHeight);
        body_.list.setColour(juce::ListBox::backgroundColourId, {});
        body_.addAndMakeVisible(body_.field);
        body_.addChildComponent(body_.list);
        body_.setSize(0, paletteFieldHeight + theme::gap + paletteRowsInView * paletteRowHeight);
        setBody(body_);
        search();
    }

    using Sheet::keyPressed;

private:
    struct Body : juce::Component {
        void resized() override {
            auto area = getLocalBounds();
            field.setBounds(area.removeFromTop(paletteFieldHeight));
            list.setBounds(area.withTrimmedTop(theme::gap));
        }
        void paint(juce::Graphics& g) override {
            if (!list.isVisible())
                drawText(g, "No command has those letters. Try fewer.", list.getBounds(), theme::body,
                         theme::dimText, juce::Justification::centred);
        }

        TextBox field{"Search the commands"};
        juce::ListBox list;
    };

    void search() {
        if (std::exchange(query_, body_.field.getText()) == query_)
            return;
        found_ = searchCommands(commands_, *query_, recent_);
        body_.list.setVisible(!found_.empty());
        body_.list.updateContent();
        body_.list.selectRow(0);
        body_.repaint();
    }

    void runRow(int row) {
        constexpr int mostRemembered = 12;
        if (row < 0 || row >= getNumRows() || !found_[row]->isEnabled)
            return;
        const ListedCommand& command = *found_[row];
        recent_.removeString(toJuce(command.id));
        recent_.insert(0, toJuce(command.id));
        remembered_ = recent_.joinIntoString("\n", 0, mostRemembered).toStdString();
        close();
        command.run();
    }

    bool keyPressed(const juce::KeyPress& key, Component*) override {
        using Press = juce::KeyPress;
        // The field tells of a change only later, and quick fingers may be ahead of that.
        search();
        const int row = body_.list.getSelectedRow();
        const int count = std::max(1, getNumRows());
        if (key == Press::upKey || key == Press::downKey)
            body_.list.selectRow((row + (key == Press::upKey ? count - 1 : 1)) % count);
        else if (key == Press::pageUpKey || key == Press::pageDownKey)
            body_.list.keyPressed(key);
        else if (key == Press::returnKey)
            runRow(row);
        else
            return false;
        return true;
    }

    void focusGained(FocusChangeType) override { body_.field.grabKeyboardFocus(); }
    void focusOfChildComponentChanged(FocusChangeType cause) override {
        if (body_.list.hasKeyboardFocus(true))
            focusGained(cause);
    }

    int getNumRows() override { return static_cast<int>(found_.size()); }
    void listBoxItemClicked(int row, const juce::MouseEvent&) override { runRow(row); }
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
    std::optional<juce::String> query_;
    std::vector<const ListedCommand*> found_;
    Body body_;
};

} // namespace

void showCommandPalette(Session& session, Dialogs& dialogs, const Commands& commands) {
    dialogs.show(std::make_unique<CommandPalette>(session, dialogs, commands));
}

} // namespace stretto::ui
