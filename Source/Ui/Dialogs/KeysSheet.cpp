#include "Ui/Dialogs/KeysSheet.h"

#include "Ui/Controls/Scroller.h"

namespace stretto::ui {
namespace {

class KeyTable : public juce::Component {
public:
    static constexpr int columnWidth = 304;
    static constexpr int columns = 3;

    explicit KeyTable(const Commands& commands) {
        setTitle("Table of keys");
        std::array<int, columns> heights{};
        juce::String spoken;
        for (const CommandMenu& menu : commands.menus()) {
            if (std::ranges::all_of(menu.commands, [](const Command& each) { return each.keys.empty(); }))
                continue;
            auto* const shortest = std::ranges::min_element(heights);
            const auto add = [&](const std::string& name, const std::string& key) {
                const int x = static_cast<int>(shortest - heights.begin()) * columnWidth;
                lines_.push_back({name, key, {x, *shortest, columnWidth - 3 * theme::gap, lineHeight}});
                *shortest += lineHeight;
                spoken += toJuce(fmt::format("{}{}{}\n", name, key.empty() ? "" : ": ", key));
            };
            add(menu.name, "");
            for (const Command& command : menu.commands)
                if (!command.keys.empty())
                    add(command.name, command.keyText());
            *shortest += 2 * theme::gap;
        }
        setDescription(spoken);
        setSize(columns * columnWidth - 2 * theme::gap, std::ranges::max(heights) - 2 * theme::gap);
    }

private:
    static constexpr int lineHeight = 22;

    /// One with no key is a heading.
    struct Line {
        std::string name;
        std::string key;
        juce::Rectangle<int> area;
    };

    void paint(juce::Graphics& g) override {
        for (const auto& [name, key, area] : lines_) {
            const int keyWidth = drawKey(g, key, area);
            drawText(g, name, area.withTrimmedRight(keyWidth), key.empty() ? theme::strongBody : theme::body,
                     key.empty() ? theme::accent : theme::text);
        }
    }

    std::vector<Line> lines_;
};

class KeysSheet : public Sheet {
public:
    KeysSheet(Dialogs& dialogs, const Commands& commands)
        : Sheet(dialogs, "Keys", KeyTable::columns * KeyTable::columnWidth + 2 * margin), table_(commands) {
        view_.setSize(0, std::min(table_.getHeight(), tallestBody()));
        setBody(view_);
        addAnswer({"Close"});
    }

    bool keyPressed(const juce::KeyPress& key) override {
        return Sheet::keyPressed(key) || view_.juce::Viewport::keyPressed(key);
    }

private:
    KeyTable table_;
    Scroller view_{table_, Scroller::Direction::down};
};

} // namespace

void showKeys(Dialogs& dialogs, const Commands& commands) {
    dialogs.show(std::make_unique<KeysSheet>(dialogs, commands));
}

} // namespace stretto::ui
