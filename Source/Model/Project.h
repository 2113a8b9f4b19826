#pragma once

#include "Core/MeterMap.h"
#include "Core/TempoMap.h"
#include "Model/Track.h"

namespace stretto {

/// The id of Project::master, which no other track can have.
inline constexpr std::string_view masterId = "(master)";

/// A stretch of the song that can be switched on and off.
struct Region {
    Interval<Beats> span{};
    bool enabled = false;
    UnknownKeys unknown{};

    bool isActive() const { return enabled && !span.empty(); }
    bool operator==(const Region&) const = default;
};

struct Marker {
    Beats beat{};
    std::string name{};
    UnknownKeys unknown{};

    bool operator==(const Marker&) const = default;
};

/// A whole song as a value. A copy shares every track with the original, so copies are cheap, and any
/// thread may read one without a lock.
struct Project {
    std::string name{};
    int sampleRate = 48'000;
    Shared<TempoMap> tempo{};
    Shared<MeterMap> meter{};
    Region loop{};
    /// While it is active, only what is played inside it is recorded.
    Region punch{};
    /// In order.
    std::vector<Marker> markers{};

    /// The root of the tree: a metatrack with a neutral transform, whose children are the top level.
    Shared<Track> master = Track{.id = TrackId(masterId), .type = TrackType::metatrack, .name = "Master"};

    /// ISO 8601, in UTC. Empty until the first save.
    std::string created{};
    std::string modified{};

    UnknownKeys unknown{};
    /// Those of tempo and meter changes, by the change's beat.
    std::map<Beats, UnknownKeys> unknownInTempo{};
    std::map<Beats, UnknownKeys> unknownInMeter{};

    const Tracks& tracks() const { return master->children; }

    bool operator==(const Project&) const = default;
};

} // namespace stretto
