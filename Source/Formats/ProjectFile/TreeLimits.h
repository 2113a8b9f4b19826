#pragma once

#include <string_view>
#include <vector>

namespace stretto::projectfile {

/// Follows a project's JSON while it is parsed, and throws an Error as soon as its nesting or its number
/// of tracks passes a limit. So a huge file is refused before it has filled the memory.
class TreeLimits {
public:
    void key(std::string_view name);
    void open(bool isList);
    void close();

private:
    enum class Role { project, trackList, track, other };

    Role roleOfNext(bool isList) const;

    std::vector<Role> open_;
    bool keyHoldsTracks_ = false;
    std::size_t trackCount_ = 0;
    int trackDepth_ = 0;
};

} // namespace stretto::projectfile
