#pragma once

#include "Model/UnknownKeys.h"

#include <string_view>

namespace stretto::projectfile {

/// Writes JSON text as it is given, with no tree in between.
class JsonWriter {
public:
    enum class Layout { oneLine, lineEach };

    /// `writeMembers` calls key() and then writes a value, for each member. The `unknown` ones follow.
    template <typename WriteMembers>
    void object(Layout layout, const UnknownKeys& unknown, const WriteMembers& writeMembers) {
        open('{', layout);
        writeMembers();
        writeUnknown(unknown);
        close('}');
    }

    /// A list with a line for each item. An empty one is left out, with its key.
    template <typename Items, typename WriteItem>
    void list(std::string_view name, const Items& items, const WriteItem& writeItem) {
        if (items.empty())
            return;
        key(name).open('[', Layout::lineEach);
        for (const auto& item : items)
            writeItem(item);
        close(']');
    }

    /// A list on one line.
    template <typename WriteItems>
    void row(const WriteItems& writeItems) {
        open('[', Layout::oneLine);
        writeItems();
        close(']');
    }

    /// `name` must live until its object ends.
    JsonWriter& key(std::string_view name);
    /// The shortest form that reads back the same. JSON has no infinity or NaN, so those become null.
    JsonWriter& number(double value);
    /// Bytes that are not UTF-8 are taken as Windows-1252.
    JsonWriter& text(std::string_view value);

    // These leave out a member that has its default.
    void optionalNumber(std::string_view name, double value, double fallback = 0);
    void optionalText(std::string_view name, std::string_view value);
    void optionalFlag(std::string_view name, bool value);

    std::string finish() && { return std::move(json_) + '\n'; }

private:
    struct Level {
        Layout layout = Layout::oneLine;
        bool isEmpty = true;
        std::vector<std::string_view> keys{};
    };

    void open(char bracket, Layout layout);
    void close(char bracket);
    void writeUnknown(const UnknownKeys& unknown);
    void beginItem();
    void beginLine();

    std::string json_;
    std::vector<Level> levels_;
    bool followsKey_ = false;
};

} // namespace stretto::projectfile
