#pragma once

#include "Model/UnknownKeys.h"

#include <nlohmann/json_fwd.hpp>

#include <optional>
#include <span>
#include <string_view>

namespace stretto::projectfile {

using Json = nlohmann::json;

/// From `min` to `max`, both included.
struct Range {
    double min = 0;
    double max = 0;
};

constexpr bool continuesCharacter(char utf8Byte) {
    return (utf8Byte & 0xC0) == 0x80;
}

/// A value that knows its place in a document, such as tracks[0].clips[2].start. Reading it as what it is
/// not throws an Error that gives that place and what is allowed. A value that is null or absent reads
/// as the fallback, where there is one.
///
/// It refers to the value that it came from, which must outlive it.
class JsonValue {
public:
    explicit JsonValue(const Json& root) : json_(&root) {}

    bool isGiven() const { return json_ != nullptr && !isNull(); }
    bool isText() const;
    bool isNumber() const;
    bool isList() const;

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
    /// An item of a list. Past the end, it is absent.
    JsonValue operator[](std::size_t index) const&;
    JsonValue operator[](std::size_t index) const&& = delete;
    /// Requires a list of `least` to `most` items, which `shape` shows.
    void requireRow(std::size_t least, std::size_t most, std::string_view shape) const;

    template <typename Read>
    auto readEach(const Read& read) const {
        std::vector<decltype(read(*this))> items;
        for (std::size_t index = 0, count = size(); index < count; ++index)
            items.push_back(read((*this)[index]));
        return items;
    }

    std::string asJson() const;
    std::string path() const;
    /// The path, then `remark`.
    std::string located(std::string_view remark) const;
    [[noreturn]] void fail(std::string_view cause) const;
    [[noreturn]] void failExpecting(std::string_view allowed) const;

private:
    friend class JsonObject;

    JsonValue(const Json* json, const JsonValue& parent, std::string_view key, std::size_t index)
        : json_(json), parent_(&parent), key_(key), index_(index) {}

    bool isNull() const;
    std::string summary() const;

    const Json* json_ = nullptr;
    const JsonValue* parent_ = nullptr;
    std::string_view key_;
    std::size_t index_ = 0;
};

/// Reads an object, and remembers which of its keys were taken. One that is null or absent is empty.
class JsonObject {
public:
    explicit JsonObject(const JsonValue& value);
    JsonObject(const JsonObject&) = delete;
    JsonObject& operator=(const JsonObject&) = delete;

    const JsonValue& value() const { return value_; }
    std::vector<std::string_view> keys() const;

    JsonValue take(std::string_view key);
    /// Leaves the key among the rest().
    JsonValue peek(std::string_view key) const;
    /// All that was not taken.
    UnknownKeys rest() const;

private:
    JsonValue value_;
    std::vector<std::string_view> taken_;
};

} // namespace stretto::projectfile
