#include "Formats/ProjectFile/JsonWriter.h"

#include "Core/TextDecoding.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace stretto::projectfile {
namespace {

void appendEscaped(std::string_view utf8, std::string& json) {
    constexpr std::string_view special = "\"\\\n\r\t";
    constexpr std::string_view escapes = "\"\\nrt";
    for (const char byte : utf8) {
        if (const std::size_t index = special.find(byte); index != std::string_view::npos)
            json.append({'\\', escapes[index]});
        else if (static_cast<unsigned char>(byte) < ' ')
            json += fmt::format("\\u{:04x}", static_cast<int>(byte));
        else
            json += byte;
    }
}

} // namespace

JsonWriter& JsonWriter::key(std::string_view name) {
    levels_.back().keys.push_back(name);
    text(name);
    json_ += ": ";
    followsKey_ = true;
    return *this;
}

JsonWriter& JsonWriter::number(double value) {
    beginItem();
    // Most are small whole numbers, which are far quicker to write as such.
    if (constexpr double small = 1e9; std::abs(value) < small && value == std::floor(value))
        json_ += fmt::format_int(static_cast<int>(value)).c_str();
    else
        json_ += std::isfinite(value) ? fmt::to_string(value) : "null";
    return *this;
}

JsonWriter& JsonWriter::text(std::string_view value) {
    beginItem();
    json_ += '"';
    if (isValidUtf8(value))
        appendEscaped(value, json_);
    else
        appendEscaped(toUtf8(value, "UTF-8"), json_);
    json_ += '"';
    return *this;
}

void JsonWriter::optionalNumber(std::string_view name, double value, double fallback) {
    if (value != fallback)
        key(name).number(value);
}

void JsonWriter::optionalText(std::string_view name, std::string_view value) {
    if (!value.empty())
        key(name).text(value);
}

void JsonWriter::optionalFlag(std::string_view name, bool value) {
    if (value) {
        key(name).beginItem();
        json_ += "true";
    }
}

void JsonWriter::writeUnknown(const UnknownKeys& unknown) {
    // An edit can give a meaning to a key that had none, and then the edit wins.
    std::vector<std::string_view> written = levels_.back().keys;
    std::ranges::sort(written);
    for (const auto& [name, value] : unknown) {
        if (std::ranges::binary_search(written, std::string_view(name)))
            continue;
        key(name).beginItem();
        json_ += value;
    }
}

void JsonWriter::open(char bracket, Layout layout) {
    beginItem();
    json_ += bracket;
    levels_.push_back({layout});
}

void JsonWriter::close(char bracket) {
    const bool tookLines = levels_.back().layout == Layout::lineEach && !levels_.back().isEmpty;
    levels_.pop_back();
    if (tookLines)
        beginLine();
    json_ += bracket;
}

void JsonWriter::beginItem() {
    if (std::exchange(followsKey_, false) || levels_.empty())
        return;
    const bool isFirst = std::exchange(levels_.back().isEmpty, false);
    if (!isFirst)
        json_ += ',';
    if (levels_.back().layout == Layout::lineEach)
        beginLine();
    else if (!isFirst)
        json_ += ' ';
}

void JsonWriter::beginLine() {
    json_ += '\n';
    json_.append(2 * levels_.size(), ' ');
}

} // namespace stretto::projectfile
