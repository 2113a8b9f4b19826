#include "Engine/Arrivals.h"

namespace stretto {

Arrivals::Arrivals() {
    arrivals_.reserve(mostInCycle);
    bytes_.reserve(MessageQueue::largestMessage);
}

void Arrivals::gather(std::span<OpenInput* const> inputs, const AudioCycle& cycle, Frames clock,
                      int sampleRate, bool copiesTraffic) noexcept {
    arrivals_.clear();
    bytes_.clear();
    for (OpenInput* input : inputs) {
        MessageQueue& waiting = input->port->messages();
        for (; const TimedMessage* next = waiting.front(); waiting.pop()) {
            const ByteView bytes = next->message.bytes();
            if (arrivals_.size() == mostInCycle ||
                bytes_.size() + bytes.size() > MessageQueue::largestMessage)
                break;
            if (copiesTraffic)
                input->traffic.push(next->message, next->time);
            // A keyboard's clock and transport buttons are no part of a performance.
            if (next->message.kind() == MidiKind::system && !next->message.isSysex())
                continue;

            bytes_.insert(bytes_.end(), bytes.begin(), bytes.end());
            Arrival arrival{input, MidiView(std::span(bytes_).last(bytes.size()))};
            // By the host's clock this reaches back past the output's latency, and by frames it does not.
            Frames offset = next->time.since(cycle.time, sampleRate);
            if (next->time.frame && cycle.time.frame) {
                arrival.frame =
                    static_cast<int>(std::clamp<std::int64_t>(offset.value, 0, cycle.output.frames - 1));
                offset -= cycle.outputLatency;
            }
            arrival.playedTo = clock + offset - input->port->latency();
            arrivals_.push_back(arrival);
        }
    }
}

void Arrivals::deliver(const BlockContext& now, int frames, std::span<const LiveRoute> routes,
                       InputListener* listener) const noexcept {
    for (const Arrival& arrival : arrivals_) {
        const int frame = arrival.frame - now.inputOffset;
        if (frame < 0 || frame >= frames)
            continue;
        for (const LiveRoute& route : routes) {
            if (std::ranges::find(route.inputs, arrival.input) == route.inputs.end())
                continue;
            route.schedule(now, frame, arrival.message);
            if (listener)
                listener->hearMidi(route.trackId, route.onOwnChannel(arrival.message), arrival.playedTo);
        }
    }
}

} // namespace stretto
