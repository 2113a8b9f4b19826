#include "Engine/LiveRoute.h"

namespace stretto {

int LiveRoute::firstChannel() const noexcept {
    return static_cast<int>(std::ranges::find_if(synths, std::identity()) - synths.begin());
}

MidiView LiveRoute::onOwnChannel(const MidiView& message) const noexcept {
    if (message.kind() == MidiKind::system || synths[message.channel()])
        return message;
    return {message.kind(), firstChannel(), message.data1(), message.data2()};
}

const SynthNode& LiveRoute::synthFor(const MidiView& message) const noexcept {
    return *synths[message.kind() == MidiKind::system ? firstChannel() : message.channel()];
}

std::optional<MidiView> LiveRoute::prepare(const BlockContext& now, const MidiView& message) const noexcept {
    MidiView own = onOwnChannel(message);
    if (own.isNoteOn() && now.isStopped)
        synthFor(own).chaseSounds(now, std::max(now.position, entry) + Frames{1});
    if (own.isNoteOn() || own.isNoteOff() || own.kind() == MidiKind::keyPressure) {
        const auto isDown = [&](int key) {
            return key >= 0 && key < midiKeys && held->isDown(own.channel(), key);
        };
        const int shift = synthFor(own).player->isDrums(own.channel()) ? 0 : semitones;
        int key = own.data1() + shift;
        // The channel may have become drums since the key was struck, or ceased to be.
        if (!own.isNoteOn() && !isDown(key))
            key = own.data1() + semitones - shift;
        if (own.isNoteOn() ? key < 0 || key >= midiKeys : !isDown(key))
            return std::nullopt;
        own = {own.kind(), own.channel(), key, own.data2()};
    }
    if (!own.isNoteOn() && !own.isNoteOff())
        synthFor(own).player->noteInterference();
    held->apply(own);
    return own;
}

void LiveRoute::schedule(const BlockContext& now, int frame, const MidiView& message) const noexcept {
    if (const std::optional<MidiView> prepared = prepare(now, message))
        synthFor(*prepared).inbox->send(frame, *prepared);
}

void LiveRoute::play(const BlockContext& now, const MidiView& message) const noexcept {
    if (const std::optional<MidiView> prepared = prepare(now, message))
        synthFor(*prepared).send(now, *prepared);
}

void LiveRoute::release(const BlockContext& now) const noexcept {
    SinkOf releases([&](int, const MidiView& message) { synthFor(message).send(now, message); });
    held->sendReleases(releases);
    held->clear();
}

} // namespace stretto
