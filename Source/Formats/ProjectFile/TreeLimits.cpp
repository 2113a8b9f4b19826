#include "Formats/ProjectFile/TreeLimits.h"

#include "Core/Error.h"
#include "Core/Limits.h"
#include "Formats/ProjectFile/JsonTokens.h"

namespace stretto::projectfile {

void TreeLimits::follow(std::string_view token) {
    const char first = token.front();
    if (opensContainer(first)) {
        open(first == '[');
    } else if (closesContainer(first)) {
        trackDepth_ -= open_.back() == Role::track ? 1 : 0;
        open_.pop_back();
    } else if (first == '"' && open_.back() == Role::clip && key_ == R"("metatrack")") {
        countTrack();
    }
    key_ = first == ':' ? previous_ : std::string_view();
    previous_ = token;
}

TreeLimits::Role TreeLimits::roleOfNext(bool isList) const {
    switch (open_.back()) {
    case Role::project:
        return isList && key_ == R"("tracks")" ? Role::trackList : Role::other;
    case Role::trackList:
        return Role::track;
    case Role::track:
        if (isList && key_ == R"("children")")
            return Role::trackList;
        return isList && key_ == R"("clips")" ? Role::clipList : Role::other;
    case Role::clipList:
        return Role::clip;
    default:
        return Role::other;
    }
}

void TreeLimits::open(bool isList) {
    open_.push_back(open_.empty() ? Role::project : roleOfNext(isList));
    if (open_.size() > limits::jsonNesting)
        throw Error("the JSON is nested more than {} deep, which is the limit", limits::jsonNesting);
    if (open_.back() == Role::clip && ++clipCount_ > limits::clips)
        throw Error("the project has more than 2 million clips, which is the limit");
    if (open_.back() != Role::track)
        return;
    if (trackDepth_++ > limits::metatrackNesting)
        throw Error("metatracks are nested more than {} deep, which is the limit", limits::metatrackNesting);
    countTrack();
}

void TreeLimits::countTrack() {
    if (++trackCount_ > limits::tracks)
        throw Error("the project has more than 10,000 tracks, which is the limit{}",
                    clipCount_ > 0 ? " (each metatrack clip counts as all that it holds)" : "");
}

} // namespace stretto::projectfile
