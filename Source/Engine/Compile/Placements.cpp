#include "Engine/Compile/Placements.h"

#include "Midi/Tidying.h"
#include "Model/PlayedClip.h"

namespace stretto {
namespace {

void placeClip(PlanDraft& draft, const Clip& clip, const Transform& transform, Interval<Beats> turn,
               Hearing hearing, std::vector<Placement>& placements) {
    if (const std::optional<PlayedClip> played = playedClip(clip, transform, turn))
        placements.push_back({.index = indexOf(draft, *clip.midi()),
                              .origin = played->transform.offset,
                              .speed = played->transform.speed,
                              .window = played->window,
                              .earliest = played->earliest,
                              .semitones = played->transform.semitones(),
                              .noteChannels = played->isOver() ? ChannelSet() : hearing.notes,
                              .eventChannels = hearing.events});
}

} // namespace

std::shared_ptr<const SequenceIndex> indexOf(PlanDraft& draft, const MidiClip& clip) {
    // The index keeps its sequence alive, so no other can have this address.
    return draft.nodes.share<SequenceIndex>(nodeKey(fmt::ptr(clip.sequence.get())),
                                            [&] { return std::make_shared<SequenceIndex>(clip.sequence); });
}

std::vector<Placement> placeMidiClips(PlanDraft& draft, const std::map<std::size_t, Hearing>& instances) {
    std::map<std::size_t, std::vector<std::size_t>> instancesByCopy;
    for (const auto& [index, hearing] : instances)
        instancesByCopy[draft.instance(index).copy].push_back(index);

    std::vector<Placement> all;
    for (const auto& [copy, members] : instancesByCopy) {
        const std::vector<Expansion::Turn>& turns = draft.expansion().copies[copy].turns;
        for (std::size_t turn = 0; turn < turns.size(); ++turn) {
            std::vector<Placement> placements;
            for (const std::size_t index : members)
                for (const Clip& clip : draft.mix.track(index).clips)
                    placeClip(draft, clip, draft.instance(index).transforms[turn], turns[turn].window,
                              instances.at(index), placements);
            std::ranges::copy(placements, std::back_inserter(all));
            if (turn + 1 < turns.size())
                if (Placement tidying = tidyingAfter(placements, turns[turn + 1].window.start);
                    !tidying.index->sequence().events.empty())
                    all.push_back(std::move(tidying));
        }
    }
    return all;
}

} // namespace stretto
