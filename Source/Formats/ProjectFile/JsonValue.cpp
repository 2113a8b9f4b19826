#include "Formats/ProjectFile/JsonValue.h"

#include "Core/Error.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace stretto::projectfile {

bool JsonValue::isNull() const {
    return json_->is_null();
}

bool JsonValue::isText() const {
    return json_ != nullptr && json_->is_string();
}

bool JsonValue::isNumber() const {
    return json_ != nullptr && json_->is_number();
}

bool JsonValue::isList() const {
    return json_ != nullptr && json_->is_array();
}

bool JsonValue::boolean() const {
    if (isGiven() && !json_->is_boolean())
        failExpecting("true or false");
    return isGiven() && json_->get<bool>();
}

double JsonValue::number(Range range, std::optional<double> fallback) const {
    if (!isGiven() && fallback)
        return *fallback;
    if (isNumber())
        if (const auto value = json_->get<double>(); value >= range.min && value <= range.max)
            return value;
    if (std::isinf(range.min))
        failExpecting(std::isinf(range.max) ? "a number" : fmt::format("a number up to {:.10g}", range.max));
    failExpecting(fmt::format("a number from {:.10g} to {:.10g}", range.min, range.max));
}

int JsonValue::integer(Range range, std::optional<int> fallback) const {
    if (!isGiven() && fallback)
        return *fallback;
    if (isNumber())
        if (const auto value = json_->get<double>();
            value >= range.min && value <= range.max && value == std::floor(value))
            return static_cast<int>(value);
    failExpecting(fmt::format("a whole number from {} to {}", range.min, range.max));
}

std::string JsonValue::text() const {
    if (isGiven() && !isText())
        failExpecting("text in double quotes");
    return isText() ? json_->get<std::string>() : std::string();
}

std::string JsonValue::requiredText(std::string_view meaning) const {
    if (!isText() || json_->get_ref<const std::string&>().empty())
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
    return isList() ? json_->size() : 0;
}

JsonValue JsonValue::operator[](std::size_t index) const& {
    return {index < size() ? &(*json_)[index] : nullptr, *this, {}, index};
}

void JsonValue::requireRow(std::size_t least, std::size_t most, std::string_view shape) const {
    if (!isList() || size() < least || size() > most)
        failExpecting(shape);
}

std::string JsonValue::asJson() const {
    return json_->dump();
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
    if (!json_)
        return "nothing";
    if (json_->is_object())
        return "an object";
    if (isList())
        return fmt::format("a list of {}", size());
    constexpr std::size_t longest = 60;
    std::string shown = asJson();
    if (shown.size() <= longest)
        return shown;
    std::size_t cut = longest;
    while (continuesCharacter(shown[cut]))
        --cut;
    return shown.substr(0, cut) + "…";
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

JsonObject::JsonObject(const JsonValue& value) : value_(value) {
    if (value.isGiven() && !value.json_->is_object())
        value.failExpecting("an object in { }");
}

std::vector<std::string_view> JsonObject::keys() const {
    std::vector<std::string_view> names;
    if (value_.isGiven())
        for (const auto& member : value_.json_->get_ref<const Json::object_t&>())
            names.emplace_back(member.first);
    return names;
}

JsonValue JsonObject::take(std::string_view key) {
    taken_.push_back(key);
    return peek(key);
}

JsonValue JsonObject::peek(std::string_view key) const {
    if (value_.isGiven())
        if (const auto found = value_.json_->find(key); found != value_.json_->end())
            return {&*found, value_, key, 0};
    return {nullptr, value_, key, 0};
}

UnknownKeys JsonObject::rest() const {
    UnknownKeys unknown;
    for (const std::string_view key : keys())
        if (std::ranges::find(taken_, key) == taken_.end())
            unknown.emplace_back(key, peek(key).asJson());
    return unknown;
}

} // namespace stretto::projectfile
