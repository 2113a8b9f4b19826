#include "Model/TrackEdits.h"

#include "Core/Error.h"
#include "Model/Edits.h"
#include "Model/TrackTree.h"

#include <set>

namespace stretto {
namespace {

std::string unusedTrackName(const Project& project, TrackType type) {
    constexpr std::array stems{"Audio", "MIDI", "Metatrack", "Bus"};
    std::set<std::string> used;
    for (const PlacedTrack& placed : placeTracks(project))
        used.insert(placed->name);
    for (int number = 1;; ++number)
        if (std::string name = fmt::format("{} {}", stems.at(static_cast<std::size_t>(type)), number);
            !used.contains(name))
            return name;
}

std::size_t indexAmongChildren(const Track& parent, std::string_view id) {
    const auto child =
        std::ranges::find_if(parent.children, [id](const auto& each) { return each->id == id; });
    return static_cast<std::size_t>(child - parent.children.begin());
}

} // namespace

Project withNewTrack(Project project, TrackType type, std::string_view beside) {
    Track track{.type = type, .name = unusedTrackName(project, type)};
    const Track* parent = findParent(project, beside);
    if (!parent || findTrack(project, beside)->type == TrackType::metatrack)
        return withTrackAdded(std::move(project), std::move(track), beside);
    return withTrackAdded(project, std::move(track), parent->id, indexAmongChildren(*parent, beside) + 1);
}

Project withTrackMoved(Project project, std::string_view id, std::string_view parent, std::size_t index) {
    const Track* oldParent = findParent(project, id);
    if (!oldParent)
        throw Error(R"(there is no track "{}" to move)", id);
    Track moved = *findTrack(project, id);
    const bool parentExists = findTrack(project, parent) != nullptr;
    project = withTrack(project, oldParent->id, [id](Track& holder) {
        std::erase_if(holder.children, [id](const Shared<Track>& child) { return child->id == id; });
    });
    if (parentExists && !findTrack(project, parent))
        throw Error(R"("{}" cannot be put inside itself)", moved.label());
    return withTrackAdded(std::move(project), std::move(moved), parent, index);
}

Project withTrackShifted(const Project& project, std::string_view id, int places) {
    const Track* parent = findParent(project, id);
    if (!parent)
        throw Error(R"(there is no track "{}" to move)", id);
    const int index = std::max(0, static_cast<int>(indexAmongChildren(*parent, id)) + places);
    return withTrackMoved(project, id, parent->id, index);
}

TrackId trackAddedTo(const Project& before, const Project& after) {
    std::set<std::string_view> known;
    for (const PlacedTrack& placed : placeTracks(before))
        known.insert(placed->id);
    for (const PlacedTrack& placed : placeTracks(after))
        if (!known.contains(placed->id))
            return placed->id;
    return {};
}

} // namespace stretto
