#include "Ui/Outline.h"

#include "Model/Routing.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

juce::Colour colourOf(const Track& track) {
    if (isColourCode(track.colour))
        return juce::Colour::fromString(toJuce(track.colour.substr(1))).withAlpha(1.0f);
    if (track.id == masterId)
        return theme::neutral;
    // By its id, so that a track keeps its colour when others come and go, and "track2" follows "track1".
    const juce::String id = toJuce(track.id);
    const auto position = static_cast<unsigned>(id.trimCharactersAtEnd("0123456789").hashCode()) +
                          static_cast<unsigned>(id.getLastCharacters(4).getTrailingIntValue());
    return theme::trackColours[position % theme::trackColours.size()].colour;
}

} // namespace

Outline::Outline(Project project) : project_(std::move(project)) {
    const Routing routing(project_);
    const std::vector<bool> audible = routing.audible();
    for (const PlacedTrack& placed : routing.tracks()) {
        const std::size_t index = tracks_.size();
        const bool isFoldedAway =
            placed.depth > 1 && (tracks_[placed.parent].isFoldedAway || tracks_[placed.parent]->collapsed);
        tracks_.push_back({placed, colourOf(*placed.track), audible[index], isFoldedAway, index + 1});
        indices_.emplace(placed->id, index);
    }
    for (std::size_t index = tracks_.size(); index-- > 0;) {
        std::size_t& parentsEnd = tracks_[tracks_[index].parent].descendantsEnd;
        parentsEnd = std::max(parentsEnd, tracks_[index].descendantsEnd);
        for (const std::size_t source : routing.clipSources(index))
            tracks_[source].isInSource = true;
    }
    for (ShownTrack& track : tracks_) {
        track.isInSource = track.isInSource || tracks_[track.parent].isInSource;
        track.isInFreeze = track->frozen || tracks_[track.parent].isInFreeze;
    }
}

const ShownTrack& Outline::operator[](std::string_view id) const {
    static const Track blankTrack;
    static const ShownTrack blank{{.track = &blankTrack}};
    const auto found = indices_.find(id);
    return found == indices_.end() ? blank : tracks_[found->second];
}

std::span<const ShownTrack> Outline::descendants(std::string_view id) const {
    const auto found = indices_.find(id);
    if (found == indices_.end())
        return {};
    return std::span(tracks_).first(tracks_[found->second].descendantsEnd).subspan(found->second + 1);
}

std::vector<juce::Colour> Outline::lineage(std::string_view id) const {
    const ShownTrack* track = &(*this)[id];
    std::vector colours{track->colour};
    while (track->depth > 1) {
        track = &tracks_[track->parent];
        colours.insert(colours.begin(), track->colour);
    }
    return colours;
}

std::string colourCode(juce::Colour colour) {
    return "#" + colour.toDisplayString(false).toLowerCase().toStdString();
}

bool isColourCode(const std::string& text) {
    return text.size() == 7 && text[0] == '#' &&
           text.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
}

} // namespace stretto::ui
