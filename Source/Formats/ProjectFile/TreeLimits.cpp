#include "Formats/ProjectFile/TreeLimits.h"

#include "Core/Error.h"
#include "Core/Limits.h"

namespace stretto::projectfile {

void TreeLimits::key(std::string_view name) {
    keyHoldsTracks_ = (open_.back() == Role::project && name == "tracks") ||
                      (open_.back() == Role::track && name == "children");
}

TreeLimits::Role TreeLimits::roleOfNext(bool isList) const {
    if (open_.empty())
        return Role::project;
    if (open_.back() == Role::trackList)
        return Role::track;
    return isList && keyHoldsTracks_ ? Role::trackList : Role::other;
}

void TreeLimits::open(bool isList) {
    open_.push_back(roleOfNext(isList));
    keyHoldsTracks_ = false;
    if (open_.size() > limits::jsonNesting)
        throw Error("the JSON is nested more than {} deep, which is the limit", limits::jsonNesting);
    if (open_.back() != Role::track)
        return;
    if (trackDepth_++ > limits::metatrackNesting)
        throw Error("metatracks are nested more than {} deep, which is the limit", limits::metatrackNesting);
    if (++trackCount_ > limits::tracks)
        throw Error("the project has more than 10,000 tracks, which is the limit");
}

void TreeLimits::close() {
    trackDepth_ -= open_.back() == Role::track ? 1 : 0;
    open_.pop_back();
    keyHoldsTracks_ = false;
}

} // namespace stretto::projectfile
