#include "Model/Validation.h"

#include "Core/Error.h"
#include "Core/Limits.h"
#include "Model/ClipTiming.h"
#include "Model/Routing.h"
#include "Model/ValueRanges.h"

namespace stretto {
namespace {

/// What a track holds once its metatrack clips are expanded.
struct ExpandedSize {
    // Not whole numbers, which a long loop could overflow.
    double tracks = 0;
    double clips = 0;
    double notes = 0;
    int nesting = 0;

    void include(const ExpandedSize& part, double times = 1) {
        tracks += part.tracks * times;
        clips += part.clips * times;
        notes += part.notes * times;
        nesting = std::max(nesting, part.nesting);
    }
};

void checkLimits(const ExpandedSize& size, const Track& track) {
    if (size.nesting > limits::metatrackNesting)
        throw Error(R"(metatracks are nested more than {} deep in "{}", which is the limit)",
                    limits::metatrackNesting, track.label());
    if (size.tracks > limits::tracks)
        throw Error("the project has more than 10,000 tracks, which is the limit (each metatrack clip counts "
                    "as all that it holds)");
    if (size.clips > limits::clips)
        throw Error("the project has more than 2 million clips, which is the limit (each metatrack clip "
                    "counts as all that it holds)");
    if (size.notes > limits::notes)
        throw Error("the project has more than 100 million notes, which is the limit (each metatrack clip "
                    "counts as all that it holds)");
}

} // namespace

void validate(const Project& project) {
    const Routing routing(project);
    std::vector<ExpandedSize> sizes(routing.tracks().size());
    for (const std::size_t index : routing.renderOrder()) {
        const PlacedTrack& placed = routing.tracks()[index];
        checkValueRanges(*placed.track);
        ExpandedSize& size = sizes[index];
        auto source = routing.clipSources(index).begin();
        for (const Clip& clip : placed->clips) {
            size.clips += 1;
            if (clip.metatrack())
                size.include(sizes[*source++], passCount(*clip.metatrack()));
            else if (clip.midi())
                size.notes += static_cast<double>(clip.midi()->sequence->notes.size());
        }
        if (placed.depth > 0) {
            size.tracks += 1;
            size.nesting += placed->type == TrackType::metatrack ? 1 : 0;
            sizes[placed.parent].include(size);
        }
        checkLimits(size, *placed.track);
    }
}

} // namespace stretto
