#include "Model/ClipHearings.h"

#include "Model/Performance.h"

namespace stretto {

ClipHearings::ClipHearings(const Project& project, const ClipRef& clip) {
    const Clip& heard = *findClip(project, clip);
    if (heard.mute)
        return;
    const MidiClip& midi = *heard.midi();
    const Performance performance(project);
    for (std::size_t index = 0; index < performance.size(); ++index) {
        if (performance.track(index).id != clip.track || !performance.isAudible(index))
            continue;
        for (std::size_t turn = 0; turn < performance.turns(index).size(); ++turn) {
            const Transform& transform = performance.instance(index).transforms[turn];
            const Interval span{transform.toOuter(heard.start), transform.toOuter(heard.start + midi.length)};
            hearings_.push_back({transform.around({heard.start - midi.offset}),
                                 span.intersection(performance.turns(index)[turn].window)});
        }
    }
}

std::vector<Beats> ClipHearings::beatsAt(Beats beat) const {
    std::vector<Beats> beats;
    for (const auto& [transform, window] : hearings_)
        if (window.contains(beat))
            beats.push_back(transform.toInner(beat));
    return beats;
}

} // namespace stretto
