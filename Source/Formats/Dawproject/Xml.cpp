#include "Formats/Dawproject/Xml.h"

#include "Core/Error.h"
#include "Core/Limits.h"
#include "Core/TextDecoding.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <sstream>

namespace stretto::dawproject {
namespace {

constexpr int xmlNesting = 256;

/// Up to and including the '>' that ends the tag, comment or the like that `text` starts with.
std::string_view markupAt(std::string_view text) {
    const auto upTo = [&](std::string_view closer) {
        return text.substr(0, std::min(text.find(closer), text.size()) + closer.size());
    };
    if (text.starts_with("<!--"))
        return upTo("-->");
    if (text.starts_with("<![CDATA["))
        return upTo("]]>");
    if (text.starts_with("<?"))
        return upTo("?>");
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (text[at] == '>')
            return text.substr(0, at + 1);
        if (text[at] == '"' || text[at] == '\'')
            at = std::min(text.find(text[at], at + 1), text.size());
    }
    return text;
}

/// Looks before a tree is built, which takes many times the memory of its text.
void checkXmlLimits(std::string_view text, std::string_view name) {
    int depth = 0;
    std::size_t tracks = 0;
    for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at)) {
        const std::string_view markup = markupAt(text.substr(at));
        at += markup.size();
        if (markup.starts_with("</"))
            depth = std::max(0, depth - 1);
        else if (markup.starts_with("<!") || markup.starts_with("<?"))
            continue;
        else if (depth >= xmlNesting)
            throw Error("{} is nested more than {} deep, which is the limit for XML", name, xmlNesting);
        else if (!markup.ends_with("/>"))
            ++depth;
        // The master is one of them.
        if (markup.starts_with("<Track") && ++tracks > limits::tracks + 1)
            throw Error("{} has more than 10,000 tracks, which is the limit", name);
    }
}

} // namespace

XmlFile::XmlFile(ByteView contents, std::string_view name) {
    // Most files are UTF-8, and can be refused before they are copied.
    if (asText(contents).substr(0, 4).find('\0') == std::string_view::npos)
        checkXmlLimits(asText(contents), name);
    text_ = decodeTextFile(contents);
    if (text_.size() != contents.size())
        checkXmlLimits(text_, name);

    const pugi::xml_parse_result result =
        document_.load_buffer_inplace(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (result)
        return;
    const std::string before = decodeTextFile(contents).substr(0, result.offset);
    throw Error("{}, line {}, column {}: the XML is faulty ({})", name, std::ranges::count(before, '\n') + 1,
                before.size() - (before.rfind('\n') + 1) + 1, result.description());
}

std::string textOf(Element element, const char* attribute) {
    const std::string_view text = element.attribute(attribute).value();
    return isValidUtf8(text) ? std::string(text) : toUtf8(text, "UTF-8");
}

std::optional<double> numberOf(Element element, const char* attribute) {
    std::string_view text = element.attribute(attribute).value();
    text.remove_prefix(std::min(text.find_first_not_of(" +"), text.size()));
    double value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc() || std::isnan(value))
        return std::nullopt;
    return std::clamp(value, -limits::farthestTime, limits::farthestTime);
}

std::optional<bool> flagOf(Element element, const char* attribute) {
    const pugi::xml_attribute flag = element.attribute(attribute);
    return flag.empty() ? std::nullopt : std::optional(flag.as_bool());
}

std::string asXmlText(std::string_view text) {
    std::string safe;
    for (const char byte : toUtf8(text, "UTF-8")) {
        if (static_cast<unsigned char>(byte) < ' ' && byte != '\t' && byte != '\n' && byte != '\r')
            safe.append("\xE2\x90").push_back(static_cast<char>(0x80 + byte));
        else
            safe.push_back(byte);
        // U+FFFE and U+FFFF are not allowed either, and become U+FFFD.
        if (safe.ends_with("\xEF\xBF\xBE") || safe.ends_with("\xEF\xBF\xBF"))
            safe.back() = '\xBD';
    }
    return safe;
}

NewElement& NewElement::text(const char* attribute, std::string_view value) {
    element_.append_attribute(attribute).set_value(asXmlText(value).c_str());
    return *this;
}

NewElement& NewElement::textIfAny(const char* attribute, std::string_view value) {
    return value.empty() ? *this : text(attribute, value);
}

NewElement& NewElement::number(const char* attribute, double value) {
    element_.append_attribute(attribute).set_value(fmt::to_string(value).c_str());
    return *this;
}

std::string toText(const pugi::xml_document& document) {
    std::ostringstream text;
    text << R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" << '\n';
    document.save(text, " ", pugi::format_indent | pugi::format_no_declaration, pugi::encoding_utf8);
    return std::move(text).str();
}

} // namespace stretto::dawproject
