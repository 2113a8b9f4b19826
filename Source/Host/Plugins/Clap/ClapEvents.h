#pragma once

#include "Dsp/Plugins/PluginInstance.h"
#include "Host/Plugins/Clap/AbiExtensions.h"

#include <variant>

namespace stretto {

/// The events for one call of a plug-in, in order of time. All but the constructor is safe on the audio
/// thread.
class ClapEvents {
public:
    explicit ClapEvents(std::size_t capacity) { events_.reserve(capacity); }

    /// These come first, at the start of the block.
    void addValue(clap::Id parameter, double value) noexcept {
        add(clap::ValueEvent{.parameter = parameter, .value = value});
    }
    /// In the dialect that `port` likes best. One that it cannot be told is left out.
    void addMidi(const MidiEvent& event, const clap::NotePortInfo& port) noexcept;
    void clear() noexcept { events_.clear(); }

    clap::InputEvents list() noexcept;

private:
    using Event = std::variant<clap::NoteEvent, clap::ValueEvent, clap::MidiEvent, clap::SysexEvent>;

    void add(const Event& event) noexcept {
        if (events_.size() < events_.capacity())
            events_.push_back(event);
    }

    std::vector<Event> events_;
};

clap::Transport clapTransportAt(const SongPosition& position, int sampleRate) noexcept;

} // namespace stretto
