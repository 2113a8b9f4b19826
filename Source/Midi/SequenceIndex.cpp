#include "Midi/SequenceIndex.h"

#include <unordered_map>
#include <utility>

namespace stretto {
namespace {

bool leavesNoState(const MidiView& message) {
    return message.kind() == MidiKind::keyPressure || message.isController(cc::allSoundOff) ||
           message.isController(cc::allNotesOff) ||
           (message.kind() == MidiKind::system && !message.isSysex());
}

/// Messages with the same value here replace one another.
int settingOf(const MidiView& message) {
    return message.bytes().front() << 8 | (message.kind() == MidiKind::controller ? message.data1() : 0);
}

} // namespace

SequenceIndex::SequenceIndex(const Shared<MidiSequence>& sequence)
    : sequence_(sequence), end_(sequence->end()) {
    for (const Note& note : sequence_->notes)
        noteChannels_.set(note.channel);
    noteLifetimes_.index(sequence_->notes.size(), endOfNote());
    indexEvents();
}

void SequenceIndex::indexEvents() {
    const std::vector<SequenceEvent>& events = sequence_->events;
    replacedBy_.assign(events.size(), events.size());
    std::unordered_map<int, std::size_t> latest;
    for (std::size_t index = 0; index < events.size(); ++index) {
        const MidiView& message = events[index].message.view();
        if (leavesNoState(message))
            replacedBy_[index] = index;
        else if (message.isSysex() || dependsOnOrder(message))
            ++mostEventsInForce_;
        else if (const auto [setting, isFirst] = latest.emplace(settingOf(message), index); !isFirst)
            replacedBy_[std::exchange(setting->second, index)] = index;
    }
    mostEventsInForce_ += latest.size();
    eventLifetimes_.index(events.size(), endOfEvent());
}

} // namespace stretto
