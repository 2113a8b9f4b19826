#pragma once

#include "Core/Error.h"
#include "Formats/ProjectFile/JsonValue.h"

#include <memory>

namespace stretto::projectfile {

/// A project's parsed JSON, in which comments are allowed.
class JsonDocument {
public:
    /// `text` is UTF-8. Throws an Error that gives the line and column, or names a limit that it passes.
    JsonDocument(std::string_view text, Warnings& warnings);
    ~JsonDocument();
    JsonDocument(const JsonDocument&) = delete;
    JsonDocument& operator=(const JsonDocument&) = delete;

    JsonValue root() const { return JsonValue(*root_); }

private:
    std::unique_ptr<Json> root_;
};

} // namespace stretto::projectfile
