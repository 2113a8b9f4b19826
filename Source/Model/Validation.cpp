#include "Model/Validation.h"

#include "Core/Error.h"
#include "Core/Limits.h"
#include "Model/Routing.h"

namespace stretto {
namespace {

/// What a track holds once its metatrack clips are expanded.
struct Expansion {
    std::size_t tracks = 0;
    std::size_t notes = 0;
    int nesting = 0;

    void include(const Expansion& part) {
        tracks += part.tracks;
        notes += part.notes;
        nesting = std::max(nesting, part.nesting);
    }
};

void checkLimits(const Expansion& size, const Track& track) {
    if (size.nesting > limits::metatrackNesting)
        throw Error(R"(metatracks are nested more than {} deep in "{}", which is the limit)",
                    limits::metatrackNesting, track.label());
    if (size.tracks > limits::tracks)
        throw Error("the project has more than 10,000 tracks, which is the limit (each metatrack clip counts "
                    "as all that it holds)");
    if (size.notes > limits::notes)
        throw Error("the project has more than 100 million notes, which is the limit (each metatrack clip "
                    "counts as all that it holds)");
}

} // namespace

void validate(const Project& project) {
    const Routing routing(project);
    std::vector<Expansion> sizes(routing.tracks().size());
    for (const std::size_t index : routing.renderOrder()) {
        const PlacedTrack& placed = routing.tracks()[index];
        Expansion& size = sizes[index];
        for (const std::size_t source : routing.clipSources(index))
            size.include(sizes[source]);
        for (const Clip& clip : placed->clips)
            size.notes += clip.midi() ? clip.midi()->sequence->notes.size() : 0;
        if (placed.depth > 0) {
            size.tracks += 1;
            size.nesting += placed->type == TrackType::metatrack ? 1 : 0;
            sizes[placed.parent].include(size);
        }
        checkLimits(size, *placed.track);
    }
}

} // namespace stretto
