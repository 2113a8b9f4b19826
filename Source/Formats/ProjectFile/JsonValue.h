#pragma once

#include "Formats/ProjectFile/JsonDocument.h"
#include "Model/UnknownKeys.h"

#include <array>
#include <map>
#include <optional>
#include <span>
#include <string_view>

namespace stretto::projectfile {

/// From `min` to `max`, both included.
struct Range {
    double min = 0;
    double max = 0;
};

/// A value that knows its place in a document, such as tracks[0].clips[2].start. Reading it as what it is
/// not throws an Error that gives that place and what is allowed. A value that is null or absent reads
/// as the fallback, where there is one.
///
/// It refers to its document and to the value that it came from, which must outlive it.
class JsonValue {
public:
    /// The root.
    explicit JsonValue(JsonDocument& document) : document_(&document), json_(document.root()) {}

    bool isGiven() const { return !json_.empty() && json_.front() != 'n'; }
    bool isText() const { return json_.starts_with('"'); }
    bool isNumber() const;
    bool isList() const { return json_.starts_with('['); }

    bool boolean() const;
    double number(Range range, std::optional<double> fallback = {}) const;
    int integer(Range range, std::optional<int> fallback = {}) const;
    std::string text() const;
    /// Text that is not empty. `meaning` says what it stands for.
    std::string requiredText(std::string_view meaning) const;
    /// The index of the name that it holds.
    std::size_t choice(std::span<const std::string_view> names) const;

    /// The length of a list.
    std::size_t size() const;

    template <typename Read>
    auto readEach(const Read& read) const {
        std::vector<decltype(read(*this))> items;
        const std::size_t count = size();
        std::string_view rest = json_;
        for (std::size_t index = 0; index < count; ++index) {
            items.push_back(read(JsonValue(document_->takeItem(rest), *this, {}, index)));
            // Only now, so that a list of the wrong things is refused for that and not for its length.
            items.reserve(count);
        }
        return items;
    }

    /// Without space or comments.
    std::string asJson() const;
    std::string path() const;
    /// The path, then `remark`.
    std::string located(std::string_view remark) const;
    [[noreturn]] void fail(std::string_view cause) const;
    [[noreturn]] void failExpecting(std::string_view allowed) const;

private:
    friend class JsonObject;
    friend class JsonRow;

    JsonValue(std::string_view json, const JsonValue& parent, std::string_view key, std::size_t index)
        : document_(parent.document_), json_(json), parent_(&parent), key_(key), index_(index) {}

    /// NaN, which is in no range, when it is not a number.
    double asNumber() const;
    std::string summary() const;

    JsonDocument* document_;
    /// Empty when it is absent.
    std::string_view json_;
    const JsonValue* parent_ = nullptr;
    std::string_view key_;
    std::size_t index_ = 0;
};

/// A short list whose items mean different things.
class JsonRow {
public:
    /// Requires a list of `least` to `most` items, which `shape` shows. `list` must outlive it.
    JsonRow(const JsonValue& list, std::size_t least, std::size_t most, std::string_view shape);

    /// Past the end, it is absent.
    JsonValue operator[](std::size_t index) const { return {items_.at(index), list_, {}, index}; }

private:
    const JsonValue& list_;
    std::array<std::string_view, 6> items_;
};

/// Reads an object, and remembers which of its keys were taken. One that is null or absent is empty.
class JsonObject {
public:
    explicit JsonObject(const JsonValue& value);
    JsonObject(const JsonObject&) = delete;
    JsonObject& operator=(const JsonObject&) = delete;

    std::vector<std::string_view> keys() const;

    JsonValue take(std::string_view key);
    /// Leaves the key among the rest().
    JsonValue peek(std::string_view key) const;
    /// All that was not taken.
    UnknownKeys rest() const;

private:
    struct Member {
        std::string_view json;
        bool isTaken = false;
    };

    JsonValue value_;
    std::map<std::string, Member, std::less<>> members_;
};

} // namespace stretto::projectfile
