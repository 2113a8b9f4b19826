#include "Engine/Mix.h"

#include "Model/Solo.h"

namespace stretto {
namespace {

void clearValues(ProcessorSettings& processor) {
    processor.bypass = false;
    processor.params.clear();
}

/// Clearing what may differ, rather than listing what may not, means that a new field is compiled by default.
Track structureOf(Track track) {
    track.name.clear();
    track.colour.clear();
    track.volumeDb = track.pan = 0;
    track.mute = track.solo = track.collapsed = false;
    track.children.clear();
    for (Clip& clip : track.clips)
        clip.name.clear();
    if (track.instrument)
        clearValues(*track.instrument);
    std::ranges::for_each(track.effects, clearValues);
    for (Send& send : track.sends)
        send.gainDb = 0;
    return track;
}

bool tracksMatch(const Shared<Track>& a, const Shared<Track>& b) {
    return a.get() == b.get() ||
           (structureOf(*a) == structureOf(*b) && std::ranges::equal(a->children, b->children, tracksMatch));
}

} // namespace

Mix::Mix(const Project& project, const Expansion& expansion)
    : expansion_(expansion), tracks_(placeTracks(project)) {
    std::vector<SoloNode> nodes;
    nodes.reserve(expansion.instances.size());
    // A clip plays its source whether or not that is muted, and a solo stays where it was set.
    for (const Expansion::Instance& instance : expansion.instances) {
        const std::size_t index = nodes.size();
        nodes.push_back({instance.parent, instance.sendTargets,
                         track(index).mute && !expansion.isTopOfCopy(index),
                         track(index).solo && instance.copy == 0});
    }
    audible_ = audibleAmong(nodes, expansion.renderOrder);
}

bool haveSameStructure(const Project& a, const Project& b) {
    return a.tempo == b.tempo && a.meter == b.meter && tracksMatch(a.master, b.master);
}

} // namespace stretto
