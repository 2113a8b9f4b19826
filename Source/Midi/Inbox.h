#pragma once

#include "Core/MidiSink.h"

#include <algorithm>

namespace stretto {

/// Gathers messages for one block in any order, to be played among those of a score: notes played live,
/// and clocks. All but the constructor is for the audio thread.
class Inbox final : public MidiSink {
public:
    /// It must never be sent more than that in one block.
    explicit Inbox(std::size_t capacity = 0) { events_.reserve(capacity); }

    void send(int frame, const MidiView& message) noexcept override {
        events_.insert(std::ranges::upper_bound(events_, frame, {}, &MidiEvent::frame), {frame, message});
    }

    /// Calls `play` with a sink that passes messages on to `sink`, with the inbox's among them. It is empty
    /// afterwards.
    template <typename Play>
    void mergeWith(MidiSink& sink, const Play& play) noexcept {
        Merger merger(events_, sink);
        play(events_.empty() ? sink : merger);
        merger.catchUp(std::numeric_limits<int>::max());
        events_.clear();
    }

private:
    class Merger final : public MidiSink {
    public:
        Merger(std::span<const MidiEvent> waiting, MidiSink& sink) : waiting_(waiting), sink_(sink) {}

        void send(int frame, const MidiView& message) noexcept override {
            catchUp(message.isNoteOff() ? frame : frame + 1);
            sink_.send(frame, message);
        }

        void catchUp(int end) noexcept {
            for (; !waiting_.empty() && waiting_.front().frame < end; waiting_ = waiting_.subspan(1))
                sink_.send(waiting_.front().frame, waiting_.front().message);
        }

    private:
        std::span<const MidiEvent> waiting_;
        MidiSink& sink_;
    };

    std::vector<MidiEvent> events_;
};

} // namespace stretto
