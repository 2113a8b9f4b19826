#pragma once

#include "Core/MidiSequence.h"
#include "Formats/MidiFile/MidiFileTiming.h"

namespace stretto {

/// Joins one port's note-ons and note-offs into notes. A release ends the oldest note held on its key.
class NotePairer {
public:
    explicit NotePairer(const Division& division) : division_(division) {}

    /// Appends a note to `notes`, which must stay where it is until releaseAll().
    void strike(const MidiFileEvent& noteOn, std::vector<Note>& notes);
    void release(const MidiFileEvent& noteOff);
    /// Ends the notes still held, which leaves this ready for another track.
    void releaseAll(Tick tick);

private:
    static constexpr std::uint32_t none = UINT32_MAX;

    /// A link in the queue of its key, or in the list of spare links, which has no `notes`.
    struct Held {
        std::vector<Note>* notes = nullptr;
        Tick start = 0;
        std::uint32_t note = 0;
        std::uint32_t next = none;
    };

    struct Queue {
        std::uint32_t oldest = none;
        std::uint32_t newest = none;
    };

    Division division_;
    std::array<std::array<Queue, midiKeys>, midiChannels> queues_{};
    std::vector<Held> held_;
    std::uint32_t spare_ = none;
};

} // namespace stretto
