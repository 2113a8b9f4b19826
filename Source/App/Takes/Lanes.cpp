#include "App/Takes/Lanes.h"

namespace stretto {

static_assert(std::atomic<Frames>::is_always_lock_free);

void PlayheadLane::push(const InputListener::Block& block) noexcept {
    const Leg leg{{block.clock, block.clock + Frames{block.frames}}, block.beats};
    const auto send = [this] {
        if (waiting_ && legs_.try_enqueue(*waiting_))
            waiting_.reset();
    };
    send();
    if (block.position && !waiting_)
        waiting_ = leg;
    else if (block.position)
        waiting_->absorb(leg);
    send();
    roundTrip_ = std::max(roundTrip_.load(), block.roundTrip);
    clock_ = leg.clock.end;
    isRolling_ = block.position.has_value();
}

std::optional<Frames> PlayheadLane::clock() const {
    const Frames clock = clock_;
    return clock == never ? std::nullopt : std::optional(clock);
}

void PlayheadLane::takeInto(std::vector<Leg>& legs) {
    for (Leg leg; legs_.try_dequeue(leg);)
        if (legs.empty() || !legs.back().absorb(leg))
            legs.push_back(leg);
}

AudioLane::AudioLane(const TrackInput& input, Frames offset, Frames capacity)
    : firstChannel_(static_cast<std::size_t>(input.channel)),
      channels_(input.stereo ? 2 : 1),
      offset_(offset),
      ring_(static_cast<std::size_t>(capacity.value * channels_)),
      // As many as the smallest usual buffer would make.
      chunks_(static_cast<std::size_t>(capacity.value / 32)) {}

void AudioLane::push(const InputListener::Block& block) noexcept {
    const Frames first = block.clock - block.roundTrip - offset_;
    // When the latency grows, the player hears nothing new for that long, and what comes in then is left out.
    const auto [start, end] =
        Interval<Frames>{first, first + Frames{block.frames}}.intersection({next_, end_});
    if (end <= start)
        return;
    next_ = end;
    const auto frames = static_cast<std::size_t>((end - start).value);
    const auto channels = static_cast<std::size_t>(channels_);
    const Chunk chunk{start, frames * channels};
    const bool hasRoom = pushed_ + chunk.samples - popped_ <= ring_.size();
    for (std::size_t side = 0; hasRoom && side < channels; ++side) {
        const std::size_t channel = firstChannel_ + side;
        const float* input = channel < block.inputs.size()
                                 ? block.inputs[channel] + block.offset + (start - first).value
                                 : nullptr;
        for (std::size_t frame = 0, at = (pushed_ + side) % ring_.size(); frame < frames; ++frame) {
            ring_[at] = input ? input[frame] : 0;
            at = at + channels < ring_.size() ? at + channels : side;
        }
    }
    if (hasRoom && chunks_.try_enqueue(chunk))
        pushed_ += chunk.samples;
    else
        lost_ = lost_.load() + (end - start);
}

std::optional<Frames> AudioLane::pop(std::vector<float>& samples) {
    constexpr std::size_t enough = 1 << 16;
    const Chunk* chunk = chunks_.peek();
    if (!chunk)
        return std::nullopt;
    const Frames start = chunk->clock;
    std::size_t count = 0;
    for (; chunk != nullptr && count < enough &&
           chunk->clock == start + Frames{static_cast<std::int64_t>(count) / channels_};
         chunk = chunks_.peek()) {
        count += chunk->samples;
        chunks_.pop();
    }
    const auto oldest = std::span(ring_).subspan(popped_ % ring_.size());
    const auto beforeWrap = oldest.first(std::min(count, oldest.size()));
    const auto afterWrap = std::span(ring_).first(count - beforeWrap.size());
    samples.assign(beforeWrap.begin(), beforeWrap.end());
    samples.insert(samples.end(), afterWrap.begin(), afterWrap.end());
    popped_ += count;
    return start;
}

void MidiLane::push(std::string_view track, const MidiView& message, Frames clock) noexcept {
    if (track == track_ && !messages_.push(message, {.frame = clock}))
        ++lost_;
}

void MidiLane::takeInto(std::vector<PlayedMessage>& messages) {
    for (; const TimedMessage* next = messages_.front(); messages_.pop())
        messages.push_back({*next->time.frame, MidiMessage(next->message)});
}

void Tap::hearAudio(const Block& block) noexcept {
    for (const std::shared_ptr<AudioLane>& lane : lanes_.audio)
        lane->push(block);
    lanes_.playhead->push(block);
}

void Tap::hearMidi(std::string_view trackId, const MidiView& message, Frames clock) noexcept {
    for (const std::shared_ptr<MidiLane>& lane : lanes_.midi)
        lane->push(trackId, message, clock);
}

} // namespace stretto
