#pragma once

#include "Model/ClipEdits.h"
#include "Model/Metatracks/Outcome.h"

// What every edit inside a MIDI clip is made of. Beats are the sequence's own.

namespace stretto {

/// Places in one of a sequence's lists, in rising order.
using ItemIndices = std::vector<std::size_t>;

struct SequenceSelection {
    ItemIndices notes{};
    ItemIndices events{};
    ItemIndices lyrics{};
    ItemIndices metaEvents{};

    std::size_t size() const { return notes.size() + events.size() + lyrics.size() + metaEvents.size(); }
    bool empty() const { return size() == 0; }
    bool operator==(const SequenceSelection&) const = default;
};

/// Calls `visit` with each list's member in MidiSequence and in SequenceSelection.
template <typename Visit>
void forEachItemList(const Visit& visit) {
    visit(&MidiSequence::notes, &SequenceSelection::notes);
    visit(&MidiSequence::events, &SequenceSelection::events);
    visit(&MidiSequence::lyrics, &SequenceSelection::lyrics);
    visit(&MidiSequence::metaEvents, &SequenceSelection::metaEvents);
}

/// When a note, an event, a lyric or a meta event happens.
template <typename Item>
auto& itemBeat(Item& item) {
    if constexpr (std::is_same_v<std::remove_const_t<Item>, Note>)
        return item.start;
    else
        return item.beat;
}

struct SequenceEdit {
    MidiSequence sequence{};
    /// Where the items that were added or changed now are.
    SequenceSelection selection{};
    /// What has to be heard, even if the clip must grow for it.
    std::optional<Interval<Beats>> reach{};
};

/// 0, 1, 2 and so on.
ItemIndices everyIndex(std::size_t count);
MidiSequence selectedItems(const MidiSequence& sequence, const SequenceSelection& selection);
/// From the first item to just past the last. There must be one.
Interval<Beats> spanOfItems(const MidiSequence& items);
void shiftItems(MidiSequence& items, Beats distance);

/// Takes items out and puts others in, in one pass. Those that replace others without a change of time keep
/// their places, and the rest go last in their instants.
SequenceEdit withItemsReplaced(const MidiSequence& sequence, const SequenceSelection& removed,
                               MidiSequence added);

/// Adds `items` with the first of them at `beat`, and has the clip reach them. If the sequence has no
/// notes on their own channel, they take `channel`.
SequenceEdit withItemsPasted(const MidiSequence& sequence, MidiSequence items, Beats beat, int channel);

/// Those of the selected items that `after` holds too.
SequenceSelection selectionCarriedOver(const MidiSequence& before, const SequenceSelection& selection,
                                       const MidiSequence& after);

/// Puts an edited sequence in its clip, which grows by whole bars to what the edit has to reach. For a clip
/// that does not exist, the beats are the track's and a clip is added. The one loss is that of the clip's
/// notation, when anything but its events changes.
Outcome withSequenceEdited(const Project& project, const ClipRef& clip, SequenceEdit edit);

} // namespace stretto
