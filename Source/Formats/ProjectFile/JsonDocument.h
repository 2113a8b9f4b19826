#pragma once

#include "Core/Error.h"

#include <map>
#include <set>
#include <string_view>

namespace stretto::projectfile {

/// A project's JSON, which is read where it lies. A tree of it would take ten times the memory of the notes
/// that it stands for.
class JsonDocument {
public:
    /// `text` must outlive it. Throws an Error that names a limit, if it passes one.
    JsonDocument(std::string_view text, Warnings& warnings);

    /// The text of the outermost value. Throws an Error that gives the line and column of a fault.
    std::string_view root() const;

    /// `rest` is a list or an object, or what this has left of one. Removes its next item, key or value and
    /// returns the text of that, which is empty when there are no more.
    std::string_view takeItem(std::string_view& rest) const;

    /// Only the first hundred are passed on.
    void warn(std::string warning);
    void noteRepeatedKey(const std::string& key);

private:
    std::string_view takeValue(std::string_view& rest) const;

    std::string_view text_;
    /// Where each long list and object ends, by where it begins, so that passing over one takes no time.
    std::map<const char*, const char*> ends_;
    std::set<std::string> repeatedKeys_;
    Warnings& warnings_;
    std::size_t warningCount_ = 0;
};

} // namespace stretto::projectfile
