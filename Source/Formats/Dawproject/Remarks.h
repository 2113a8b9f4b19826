#pragma once

#include "Core/Error.h"

#include <map>
#include <set>

namespace stretto::dawproject {

/// Gathers what an import or an export changes or leaves out: each remark once, with the tracks it is about.
class Remarks {
public:
    void add(const std::string& remark, const std::string& track = {});

    /// Like `video is left out (in "Film" and "Titles")`, in the order in which they first came.
    void appendTo(Warnings& warnings) const;

private:
    std::vector<std::string> order_;
    std::map<std::string, std::set<std::string>> tracks_;
};

} // namespace stretto::dawproject
