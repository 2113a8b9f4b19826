#include "Host/Plugins/Clap/ClapEvents.h"

#include <cmath>

namespace stretto {

void ClapEvents::addMidi(const MidiEvent& event, const clap::NotePortInfo& port) noexcept {
    const MidiView& message = event.message;
    const auto addOnTime = [&](auto made) {
        made.header.frame = static_cast<std::uint32_t>(event.frame);
        add(made);
    };
    const bool takesMidi = (port.dialects & clap::NotePortInfo::midi) != 0;
    const bool takesNotes = (port.dialects & clap::NotePortInfo::noteEvents) != 0;
    const bool wantsNotes =
        takesNotes && (!takesMidi || port.preferredDialect == clap::NotePortInfo::noteEvents);
    if (wantsNotes && (message.isNoteOn() || message.isNoteOff())) {
        clap::NoteEvent note{.channel = static_cast<std::int16_t>(message.channel()),
                             .key = static_cast<std::int16_t>(message.data1()),
                             .velocity = message.data2() / 127.0};
        note.header.type = message.isNoteOn() ? clap::EventType::noteOn : clap::EventType::noteOff;
        addOnTime(note);
    } else if (takesMidi && message.isSysex()) {
        addOnTime(clap::SysexEvent{.bytes = message.bytes().data(),
                                   .size = static_cast<std::uint32_t>(message.bytes().size())});
    } else if (takesMidi) {
        clap::MidiEvent plain;
        std::ranges::copy(message.bytes(), plain.bytes.begin());
        addOnTime(plain);
    }
}

clap::InputEvents ClapEvents::list() noexcept {
    return {&events_,
            [](const clap::InputEvents* self) {
                return static_cast<std::uint32_t>(static_cast<std::vector<Event>*>(self->context)->size());
            },
            [](const clap::InputEvents* self, std::uint32_t index) -> const clap::EventHeader* {
                const auto& events = *static_cast<std::vector<Event>*>(self->context);
                if (index >= events.size())
                    return nullptr;
                return std::visit([](const auto& event) { return &event.header; }, events[index]);
            }};
}

clap::Transport clapTransportAt(const SongPosition& position, int sampleRate) noexcept {
    using enum clap::Transport::Flag;
    const auto fixed = [](double time) { return std::llround(time * clap::timeFactor); };
    return {.flags = hasTempo | hasBeats | hasSeconds | hasMeter | (position.playing ? isPlaying : 0U),
            .beats = fixed(position.beat.value),
            .seconds = fixed(toSeconds(position.frame, sampleRate).value),
            .bpm = position.bpm,
            .barStart = fixed(position.barStart.value),
            .bar = static_cast<std::int32_t>(position.bar),
            .numerator = static_cast<std::uint16_t>(position.numerator),
            .denominator = static_cast<std::uint16_t>(position.denominator)};
}

} // namespace stretto
