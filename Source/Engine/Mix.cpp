#include "Engine/Mix.h"

namespace stretto {
namespace {

void clearValues(ProcessorSettings& processor) {
    processor.bypass = false;
    if (!processor.plugin) {
        processor.params.clear();
        return;
    }
    // A plug-in has controls only for the parameters that are set. Its state reaches it by another way.
    processor.plugin->state = {};
    for (auto& [key, value] : processor.params)
        value = 0.0;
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
    : expansion_(expansion), tracks_(placeTracks(project)), audible_(audibleInstances(expansion, tracks_)) {}

bool haveSameStructure(const Project& a, const Project& b) {
    return a.tempo == b.tempo && a.meter == b.meter && tracksMatch(a.master, b.master);
}

} // namespace stretto
