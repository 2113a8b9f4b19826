#pragma once

#include "Model/TrackTree.h"

#include <juce_graphics/juce_graphics.h>

#include <unordered_map>

namespace stretto::ui {

/// A track as the views show it.
struct ShownTrack : PlacedTrack {
    juce::Colour colour{};
    /// After every mute and solo.
    bool isAudible = true;
    /// Inside a collapsed metatrack.
    bool isFoldedAway = false;
    /// Where its descendants end in the outline.
    std::size_t descendantsEnd = 0;
    /// It, or a metatrack around it, is played by clips.
    bool isInSource = false;
    /// It, or a metatrack around it, is frozen.
    bool isInFreeze = false;
};

/// Like "#e0a030", as a track keeps it.
std::string colourCode(juce::Colour colour);
bool isColourCode(const std::string& text);

/// One state of the project, with what every view needs to know of its tracks.
class Outline {
public:
    explicit Outline(Project project);

    const Project& project() const { return project_; }
    /// In the order of placeTracks(), so the master is first.
    const std::vector<ShownTrack>& tracks() const { return tracks_; }

    bool has(std::string_view id) const { return indices_.contains(id); }
    /// A blank track when there is none, so a view can outlast its track until it is refreshed.
    const ShownTrack& operator[](std::string_view id) const;

    std::span<const ShownTrack> descendants(std::string_view id) const;
    /// The colours of the metatracks around a track, from the outermost, and then its own.
    std::vector<juce::Colour> lineage(std::string_view id) const;

private:
    Project project_;
    std::vector<ShownTrack> tracks_;
    std::unordered_map<std::string_view, std::size_t> indices_;
};

} // namespace stretto::ui
