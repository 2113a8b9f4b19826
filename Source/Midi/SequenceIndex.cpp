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
    for (const Note& note : sequence_->notes) {
        noteChannels_.set(note.channel);
        noteLifetimes_.add(note.end());
    }
    indexEvents();
}

void SequenceIndex::indexEvents() {
    const std::vector<SequenceEvent>& events = sequence_->events;
    std::vector<std::size_t> replacedBy(events.size(), events.size());
    std::unordered_map<int, std::size_t> latest;
    for (std::size_t index = 0; index < events.size(); ++index) {
        const MidiView& message = events[index].message.view();
        if (leavesNoState(message))
            replacedBy[index] = index;
        else if (message.isSysex() || dependsOnOrder(message))
            ++mostEventsInForce_;
        else if (const auto [setting, isFirst] = latest.emplace(settingOf(message), index); !isFirst)
            replacedBy[std::exchange(setting->second, index)] = index;
    }
    mostEventsInForce_ += latest.size();
    for (const std::size_t end : replacedBy)
        eventLifetimes_.add(end);
}

} // namespace stretto
