#pragma once

#include <string_view>
#include <vector>

namespace stretto::projectfile {

/// Follows a project's tokens, and throws an Error as soon as its nesting or its number of tracks or clips
/// passes a limit. So a huge file is refused before it has taken any time or memory.
class TreeLimits {
public:
    /// The first must open a list or an object, and none may follow the one that closes it.
    void follow(std::string_view token);

private:
    enum class Role { project, trackList, track, clipList, clip, other };

    Role roleOfNext(bool isList) const;
    void open(bool isList);
    void countTrack();

    std::vector<Role> open_;
    std::string_view previous_;
    /// With its quotes, while the next token is its value.
    std::string_view key_;
    std::size_t trackCount_ = 0;
    std::size_t clipCount_ = 0;
    int trackDepth_ = 0;
};

} // namespace stretto::projectfile
