#include "Formats/ProjectFile/JsonValue.h"

#include "Core/TextDecoding.h"
#include "Formats/ProjectFile/JsonSyntax.h"
#include "Formats/ProjectFile/JsonTokens.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace stretto::projectfile {

bool JsonValue::isNumber() const {
    const char first = json_.empty() ? ' ' : json_.front();
    return first == '-' || (first >= '0' && first <= '9');
}

double JsonValue::asNumber() const {
    if (!isNumber())
        return std::nan("");
    // One that is too small to hold stays 0. One that is too large has failed the syntax check.
    double value = 0;
    std::from_chars(json_.data(), json_.data() + json_.size(), value);
    return value;
}

bool JsonValue::boolean() const {
    if (isGiven() && json_ != "true" && json_ != "false")
        failExpecting("true or false");
    return json_ == "true";
}

double JsonValue::number(Range range, std::optional<double> fallback) const {
    if (!isGiven() && fallback)
        return *fallback;
    if (const double value = asNumber(); value >= range.min && value <= range.max)
        return value;
    if (std::isinf(range.min))
        failExpecting(std::isinf(range.max) ? "a number" : fmt::format("a number up to {:.10g}", range.max));
    failExpecting(fmt::format("a number from {:.10g} to {:.10g}", range.min, range.max));
}

int JsonValue::integer(Range range, std::optional<int> fallback) const {
    if (!isGiven() && fallback)
        return *fallback;
    if (const double value = asNumber();
        value >= range.min && value <= range.max && value == std::floor(value))
        return static_cast<int>(value);
    failExpecting(fmt::format("a whole number from {} to {}", range.min, range.max));
}

std::string JsonValue::text() const {
    if (isGiven() && !isText())
        failExpecting("text in double quotes");
    return isText() ? unquoted(json_) : std::string();
}

std::string JsonValue::requiredText(std::string_view meaning) const {
    if (!isText() || json_ == R"("")")
        failExpecting(meaning);
    return text();
}

std::size_t JsonValue::choice(std::span<const std::string_view> names) const {
    const auto found = isText() ? std::ranges::find(names, text()) : names.end();
    if (found == names.end())
        failExpecting(fmt::format(R"(one of "{}")", fmt::join(names, R"(", ")")));
    return static_cast<std::size_t>(found - names.begin());
}

std::size_t JsonValue::size() const {
    if (isGiven() && !isList())
        failExpecting("a list in [ ]");
    std::size_t count = 0;
    for (std::string_view rest = json_; isList() && !document_->takeItem(rest).empty();)
        ++count;
    return count;
}

std::string JsonValue::asJson() const {
    std::string compact;
    for (std::string_view rest = json_; !rest.empty();)
        compact += takeToken(rest);
    return compact;
}

std::string JsonValue::path() const {
    if (!parent_)
        return {};
    const std::string outer = parent_->path();
    if (parent_->isList())
        return fmt::format("{}[{}]", outer, index_);
    return fmt::format("{}{}{}", outer, outer.empty() ? "" : ".", key_);
}

std::string JsonValue::summary() const {
    if (json_.empty())
        return "nothing";
    if (json_.starts_with('{'))
        return "an object";
    if (isList())
        return fmt::format("a list of {}", size());
    constexpr std::size_t longest = 60;
    if (json_.size() <= longest)
        return std::string(json_);
    return fmt::format("{}…", utf8Prefix(json_, longest));
}

std::string JsonValue::located(std::string_view remark) const {
    return parent_ ? fmt::format("{}: {}", path(), remark) : std::string(remark);
}

void JsonValue::fail(std::string_view cause) const {
    throw Error("{}", located(cause));
}

void JsonValue::failExpecting(std::string_view allowed) const {
    fail(fmt::format("expected {}, but found {}", allowed, summary()));
}

JsonRow::JsonRow(const JsonValue& list, std::size_t least, std::size_t most, std::string_view shape)
    : list_(list) {
    if (!list.isList())
        list.failExpecting(shape);
    std::size_t count = 0;
    for (std::string_view rest = list.json_, item; !(item = list.document_->takeItem(rest)).empty();
         ++count) {
        if (count == most)
            list.failExpecting(shape);
        items_.at(count) = item;
    }
    if (count < least)
        list.failExpecting(shape);
}

JsonObject::JsonObject(const JsonValue& value) : value_(value) {
    if (!value.isGiven())
        return;
    if (!value.json_.starts_with('{'))
        value.failExpecting("an object in { }");
    JsonDocument& document = *value.document_;
    for (std::string_view rest = value.json_, key; !(key = document.takeItem(rest)).empty();)
        if (const auto [member, isNew] =
                members_.insert_or_assign(unquoted(key), Member{document.takeItem(rest)});
            !isNew)
            document.noteRepeatedKey(member->first);
}

std::vector<std::string_view> JsonObject::keys() const {
    std::vector<std::string_view> names;
    names.reserve(members_.size());
    for (const auto& [name, member] : members_)
        names.emplace_back(name);
    return names;
}

JsonValue JsonObject::take(std::string_view key) {
    if (const auto found = members_.find(key); found != members_.end())
        found->second.isTaken = true;
    return peek(key);
}

JsonValue JsonObject::peek(std::string_view key) const {
    const auto found = members_.find(key);
    return {found == members_.end() ? std::string_view() : found->second.json, value_, key, 0};
}

UnknownKeys JsonObject::rest() const {
    UnknownKeys unknown;
    for (const auto& [name, member] : members_)
        if (!member.isTaken)
            unknown.emplace_back(name, peek(name).asJson());
    return unknown;
}

} // namespace stretto::projectfile
