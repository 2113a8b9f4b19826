#pragma once

#include "Formats/MidiFile/Export/Seating.h"
#include "Formats/MidiFile/MidiFileTiming.h"

namespace stretto {

/// Each end goes to its own nearest tick, so notes that meet still do. Only a note with no length gets none.
Interval<Tick> ticksOf(const Note& note, const Division& division);

/// Makes a track of a file, whose division is settled. On one tick come the releases, the meta events, the
/// other messages and the new notes, each in the order in which they were added.
class TrackBuilder {
public:
    explicit TrackBuilder(MidiFile& file) : file_(file), division_(file.division) {}

    void addMetaEvent(const MetaEvent& event);
    void addMetaEvents(std::span<const MetaEvent> events);
    void addPart(const FlatPart& part, const ChannelMap& channels);
    /// Appends the track to the file.
    void finish() &&;

private:
    MidiFileEvent eventOf(Tick tick, const MidiView& message, const ChannelMap& channels);

    MidiFile& file_;
    Division division_;
    std::vector<MidiFileEvent> releases_;
    std::vector<MidiFileEvent> metaEvents_;
    std::vector<MidiFileEvent> messages_;
    std::vector<MidiFileEvent> strikes_;
    Tick end_ = 0;
};

} // namespace stretto
