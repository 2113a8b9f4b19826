#include "Model/Sequences/SequenceEdit.h"

#include "Model/Edits.h"
#include "Model/Sequences/PartChannel.h"

#include <numeric>
#include <tuple>
#include <utility>

namespace stretto {
namespace {

constexpr Beats reachTolerance{1e-6};
constexpr auto byItemBeat = [](const auto& item) { return itemBeat(item); };

template <typename Item>
ItemIndices replaceItems(const std::vector<Item>& items, const ItemIndices& removed, std::vector<Item> added,
                         std::vector<Item>& result) {
    const auto beatAt = [&](std::size_t index) { return itemBeat(items[index]); };
    if (std::ranges::equal(removed, added, {}, beatAt, byItemBeat)) {
        result = items;
        for (std::size_t number = 0; number < removed.size(); ++number)
            result[removed[number]] = std::move(added[number]);
        return removed;
    }

    if (!std::ranges::is_sorted(added, {}, byItemBeat))
        std::ranges::stable_sort(added, {}, byItemBeat);
    result.reserve(items.size() - removed.size() + added.size());
    auto kept = items.begin();
    auto gap = removed.begin();
    const auto keepUpTo = [&](auto end) {
        for (; gap != removed.end() && std::next(items.begin(), *gap) < end; ++gap) {
            result.insert(result.end(), kept, std::next(items.begin(), *gap));
            kept = std::next(items.begin(), *gap + 1);
        }
        result.insert(result.end(), kept, end);
        kept = end;
    };
    ItemIndices places;
    places.reserve(added.size());
    for (Item& item : added) {
        keepUpTo(
            std::find_if(kept, items.end(), [&](auto& each) { return itemBeat(each) > itemBeat(item); }));
        places.push_back(result.size());
        result.push_back(std::move(item));
    }
    keepUpTo(items.end());
    return places;
}

/// The project's bars that hold `span`. Both are in the beats of a track.
Interval<Beats> barsAround(const Project& project, const TrackId& track, Interval<Beats> span) {
    const std::vector<PlacedTrack> tracks = placeTracks(project);
    const auto placed = std::ranges::find(tracks, track, [](const PlacedTrack& each) { return each->id; });
    const Transform transform = placed == tracks.end() ? Transform() : placed->transform;
    const auto barAt = [&](Beats beat) { return project.meter->barAt(transform.toOuter(beat)).span; };
    return {std::max(Beats{0}, transform.toInner(barAt(span.start + reachTolerance).start)),
            transform.toInner(barAt(std::max(span.start + reachTolerance, span.end - reachTolerance)).end)};
}

/// Moves the start of a clip back. Where its sequence has no more room, all that is in it moves on, but for
/// the events that set the synth up.
void startEarlier(Clip& clip, MidiSequence& sequence, Beats start) {
    auto& midi = std::get<MidiClip>(clip.content);
    const Beats distance = std::exchange(clip.start, start) - start;
    midi.length += distance;
    midi.offset -= distance;
    if (midi.offset >= Beats{0})
        return;
    const Beats room = -std::exchange(midi.offset, Beats{0});
    shiftItems(sequence, room);
    for (SequenceEvent& event : sequence.events)
        if (event.beat <= room)
            event.beat = std::min(event.beat, Beats{0});
}

} // namespace

ItemIndices everyIndex(std::size_t count) {
    ItemIndices indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

MidiSequence selectedItems(const MidiSequence& sequence, const SequenceSelection& selection) {
    MidiSequence items;
    forEachItemList([&](auto list, auto indices) {
        (items.*list).reserve((selection.*indices).size());
        for (const std::size_t index : selection.*indices)
            (items.*list).push_back((sequence.*list)[index]);
    });
    return items;
}

Interval<Beats> spanOfItems(const MidiSequence& items) {
    constexpr Beats instant = reachTolerance * 4;
    Interval span{items.end(), items.end()};
    forEachItemList([&](auto list, auto) {
        for (const auto& item : items.*list)
            span = {std::min(span.start, itemBeat(item)), std::max(span.end, itemBeat(item) + instant)};
    });
    return span;
}

void shiftItems(MidiSequence& items, Beats distance) {
    forEachItemList([&](auto list, auto) {
        for (auto& item : items.*list)
            itemBeat(item) += distance;
    });
}

SequenceEdit withItemsReplaced(const MidiSequence& sequence, const SequenceSelection& removed,
                               MidiSequence added) {
    SequenceEdit edit;
    forEachItemList([&](auto list, auto indices) {
        edit.selection.*indices =
            replaceItems(sequence.*list, removed.*indices, std::move(added.*list), edit.sequence.*list);
    });
    return edit;
}

SequenceEdit withItemsPasted(const MidiSequence& sequence, MidiSequence items, Beats beat, int channel) {
    shiftItems(items, -spanOfItems(items).start);
    shiftItems(items, beat);
    if (const int own = channelOf(items).value_or(channel);
        own != channel && !noteChannelsOf(sequence)[own]) {
        for (Note& note : items.notes)
            note.channel = static_cast<std::uint8_t>(channel);
        for (SequenceEvent& event : items.events)
            event.message = onChannel(event.message, channel);
    }
    const Interval<Beats> span = spanOfItems(items);
    SequenceEdit edit = withItemsReplaced(sequence, {}, std::move(items));
    edit.reach = span;
    return edit;
}

SequenceSelection selectionCarriedOver(const MidiSequence& before, const SequenceSelection& selection,
                                       const MidiSequence& after) {
    SequenceSelection carried;
    forEachItemList([&](auto list, auto indices) {
        const auto& items = after.*list;
        auto from = items.begin();
        for (const std::size_t index : selection.*indices) {
            const auto& item = (before.*list)[index];
            const auto instant = std::ranges::equal_range(from, items.end(), itemBeat(item), {}, byItemBeat);
            if (const auto found = std::ranges::find(instant, item); found != instant.end()) {
                (carried.*indices).push_back(found - items.begin());
                from = std::next(found);
            }
        }
    });
    return carried;
}

Outcome withSequenceEdited(const Project& project, const ClipRef& clip, SequenceEdit edit) {
    const Clip* existing = findClip(project, clip);
    Clip edited = existing ? *existing : Clip{.content = MidiClip{}};
    auto& midi = std::get<MidiClip>(edited.content);
    Outcome outcome{.project = project, .track = clip.track};
    if (!existing && !edit.reach)
        return outcome;
    const auto typedParts = [](const MidiSequence& sequence) {
        return std::tie(sequence.notes, sequence.lyrics, sequence.metaEvents);
    };
    if (midi.notation && typedParts(edit.sequence) != typedParts(*midi.sequence)) {
        midi.notation.reset();
        outcome.losses.emplace_back(
            "this clip was typed as notation: its notes stay, but its text is dropped");
    }

    if (edit.reach) {
        const Beats origin = edited.start - midi.offset;
        const Interval wanted{origin + edit.reach->start, origin + edit.reach->end};
        const Interval<Beats> bars = barsAround(project, clip.track, wanted);
        if (!existing) {
            edited.start = bars.start;
            shiftItems(edit.sequence, -bars.start);
        } else if (wanted.start + reachTolerance < edited.start && bars.start < edited.start) {
            startEarlier(edited, edit.sequence, bars.start);
        }
        if (wanted.end - reachTolerance > edited.start + midi.length)
            midi.length = bars.end - edited.start;
    }
    midi.sequence = std::move(edit.sequence);
    outcome.project = withTrack(project, clip.track, [&](Track& track) {
        (existing ? track.clips[clip.index] : track.clips.emplace_back()) = edited;
    });
    return outcome;
}

} // namespace stretto
