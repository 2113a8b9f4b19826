#pragma once

#include "Core/Bytes.h"

#include <pugixml.hpp>

#include <optional>
#include <string>

namespace stretto::dawproject {

using Element = pugi::xml_node;

/// A parsed file, in any encoding. Entities that it defines stay as they are written.
class XmlFile {
public:
    /// Throws an Error, which starts with `name`, for faulty XML and for nesting or tracks past their limits.
    XmlFile(ByteView contents, std::string_view name);

    Element root() const { return document_.document_element(); }

private:
    std::string text_;
    pugi::xml_document document_;
};

inline bool isA(Element element, std::string_view name) {
    return element.name() == name;
}

/// Valid UTF-8, and empty when the attribute is absent.
std::string textOf(Element element, const char* attribute);

/// Nothing unless it is a number. It is held within 10¹² either way, so that no sum or product overflows.
std::optional<double> numberOf(Element element, const char* attribute);

std::optional<bool> flagOf(Element element, const char* attribute);

/// XML has no way to write most control characters, so their pictures, such as ␛, stand for them.
std::string asXmlText(std::string_view text);

/// Adds an element, and then its attributes one by one.
class NewElement {
public:
    NewElement(Element parent, const char* name) : element_(parent.append_child(name)) {}

    NewElement& text(const char* attribute, std::string_view value);
    /// Leaves out one that is empty.
    NewElement& textIfAny(const char* attribute, std::string_view value);
    /// With the fewest digits that are read back to the same number.
    NewElement& number(const char* attribute, double value);
    NewElement& flag(const char* attribute, bool value) { return text(attribute, value ? "true" : "false"); }

    operator Element() const { return element_; }

private:
    Element element_;
};

std::string toText(const pugi::xml_document& document);

} // namespace stretto::dawproject
