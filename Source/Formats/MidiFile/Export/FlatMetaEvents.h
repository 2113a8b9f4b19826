#pragma once

#include "Formats/MidiFile/Export/FlatSong.h"

#include <set>

namespace stretto {

/// Places the lyrics and meta events of tracks, with their keys transposed.
class FlatMetaEvents {
public:
    /// `words` gets those that came from the text events of a .kar file.
    FlatMetaEvents(const Performance& performance, std::vector<MetaEvent>& words)
        : performance_(performance), words_(words) {}

    void addTo(FlatPart& part);

private:
    void addClip(const Performance::SelectedClip& clip, std::vector<MetaEvent>& events);
    bool isWanted(const MetaEvent& event);

    const Performance& performance_;
    std::vector<MetaEvent>& words_;
    /// Titles and the like are given once, however often their clip is played.
    std::set<const MetaEvent*> given_;
};

} // namespace stretto
