#pragma once

#include "Dsp/Plugins/PluginInstance.h"

namespace stretto {

/// Holds MIDI until a plug-in can next run, which it cannot for a block of no frames. All but the
/// constructor is for the audio thread.
class PendingEvents {
public:
    PendingEvents() {
        events_.reserve(eventCapacity);
        sysex_.reserve(sysexCapacity);
    }

    /// What does not fit is lost, so the last of the room is kept for what ends notes.
    void add(std::span<const MidiEvent> events) noexcept {
        for (MidiEvent event : events) {
            const bool endsNotes = event.message.isNoteOff() || event.message.isController(cc::sustain);
            const ByteView bytes = event.message.bytes();
            if (events_.size() >= (endsNotes ? events_.capacity() : events_.capacity() * 3 / 4))
                continue;
            if (event.message.isSysex()) {
                if (sysex_.size() + bytes.size() > sysex_.capacity())
                    continue;
                sysex_.insert(sysex_.end(), bytes.begin(), bytes.end());
                event.message = MidiView(ByteView(sysex_).last(bytes.size()));
            }
            events_.push_back(event);
        }
    }

    /// The next of them that lie before the end of `frames`, counted from its start.
    std::span<const MidiEvent> take(Interval<int> frames) noexcept {
        const std::size_t first = taken_;
        const std::size_t last = std::min(events_.size(), first + PluginInstance::mostEventsInRun);
        for (; taken_ < last && events_[taken_].frame < frames.end; ++taken_)
            events_[taken_].frame = std::max(0, events_[taken_].frame - frames.start);
        return std::span(events_).subspan(first, taken_ - first);
    }

    /// Those that were not taken come at the start of the next block.
    void endBlock() noexcept {
        events_.erase(events_.begin(), events_.begin() + static_cast<std::ptrdiff_t>(taken_));
        taken_ = 0;
        for (MidiEvent& event : events_)
            event.frame = 0;
        if (events_.empty())
            sysex_.clear();
    }

private:
    static constexpr std::size_t eventCapacity = 4096;
    static constexpr std::size_t sysexCapacity = 65'536;

    std::vector<MidiEvent> events_;
    std::size_t taken_ = 0;
    Bytes sysex_;
};

} // namespace stretto
