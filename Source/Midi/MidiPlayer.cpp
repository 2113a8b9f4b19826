#include "Midi/MidiPlayer.h"

#include <functional>
#include <utility>

namespace stretto {
namespace {

/// How long a note with no length is held, so that any synth sounds it.
constexpr Seconds shortestHold{0.02};

std::optional<std::uint8_t> transposedKey(int key, int channel, const Part& part, const SynthState& state) {
    return asKey(key + (state.isDrums(channel) ? 0 : part.placement().semitones));
}

SynthState stateAfter(std::span<const MidiView> history, ChannelSet withoutPedals) {
    SynthState state;
    for (const MidiView& message : history)
        state.apply(message);
    state.forgetPedals(withoutPedals);
    return state;
}

} // namespace

MidiPlayer::MidiPlayer() {
    sounding_.reserve(maxSoundingNotes);
    held_.reserve(maxSoundingNotes);
}

void MidiPlayer::start(Score& score, const Playhead& playhead, Chase chase, MidiSink& sink) noexcept {
    release(sink);
    std::optional<SynthMode> resetInForce =
        chase == Chase::differences ? state_.resetInForce() : std::nullopt;
    if (resume(score, playhead, playhead.timeline, chase, sink))
        resetInForce.reset();
    while (score.hasEventBy(playhead.frame)) {
        const Score::Cursor cursor = score.takeNext(playhead.timeline);
        const MidiView& message = cursor.part->event(cursor.number).message;
        // At the top of a loop the chase has done its work, without stalling the synth.
        if (resetInForce && resetMode(message) == std::exchange(resetInForce, std::nullopt))
            state_.apply(message);
        else
            playEvent(cursor, score, 0, sink);
    }
    isAtStart_ = true;
    hasHadInterference_ = hasHadInterference_ && chase != Chase::everything;
}

void MidiPlayer::follow(Score& score, const Playhead& playhead, const Timeline& timeline,
                        MidiSink& sink) noexcept {
    resume(score, playhead, timeline, Chase::differences, sink);
    while (isAtStart_ && score.hasEventBy(timeline.frameAt(playhead.timeline.beatAt(playhead.frame))))
        score.takeNext(timeline);
}

void MidiPlayer::chaseSounds(Score& score, const Playhead& playhead, MidiSink& sink) noexcept {
    const std::span<const MidiView> history = score.history(playhead);
    state_.chase(stateAfter(history, ~ChannelSet()), history, Chase::differences, sink);
}

bool MidiPlayer::resume(Score& score, const Playhead& playhead, const Timeline& timeline, Chase chase,
                        MidiSink& sink) noexcept {
    score.locate(playhead, timeline);
    const std::span<const MidiView> history =
        score.history({playhead.timeline, playhead.frame + Frames{isAtStart_ ? 1 : 0}});
    const SynthState target = stateAfter(history, score.mutedChannels());

    findHeldNotes(score, playhead, timeline, target);
    keepOnlyHeldNotes(sink);
    state_.chase(target, history, chase, sink);
    return !history.empty();
}

void MidiPlayer::findHeldNotes(const Score& score, const Playhead& playhead, const Timeline& timeline,
                               const SynthState& state) noexcept {
    held_.clear();
    for (const Part& part : score.parts()) {
        part.forEachHeldNote(playhead, [&](const PlacedNote& placed) {
            const Note& note = placed.note;
            const auto key = transposedKey(note.pitch, note.channel, part, state);
            if (key && held_.size() < maxSoundingNotes)
                held_.push_back({timeline.frameAt(placed.span.end), 0, note.channel, *key, note.velocity,
                                 note.releaseVelocity});
        });
    }
}

void MidiPlayer::keepOnlyHeldNotes(MidiSink& sink) noexcept {
    std::size_t kept = 0;
    for (SoundingNote note : sounding_) {
        const auto twin = std::ranges::find_if(held_, [&](const SoundingNote& held) {
            return held.channel == note.channel && held.key == note.key;
        });
        if (twin == held_.end()) {
            sink.send(0, MidiView::noteOff(note.channel, note.key, note.releaseVelocity));
        } else {
            note.end = twin->end;
            sounding_[kept++] = note;
            held_.erase(twin);
        }
    }
    sounding_.resize(kept);
    std::ranges::make_heap(sounding_, std::greater{});
}

void MidiPlayer::play(Score& score, const Timeline& timeline, Interval<Frames> block,
                      MidiSink& sink) noexcept {
    // A drum is all attack: struck late, it would be a wrong note.
    for (const SoundingNote& note : held_)
        if (!state_.isDrums(note.channel))
            strike(note, 0, sink);
    held_.clear();
    isAtStart_ = false;
    while (true) {
        const Frames nextEnd = sounding_.empty() ? never : sounding_.front().end;
        const Frames next = std::min(nextEnd, score.nextFrame());
        if (next >= std::min(block.end, never))
            return;
        // A change of tempo can move what was about to be played to just before the block.
        const int frame = static_cast<int>((std::max(next, block.start) - block.start).value);
        if (next == nextEnd) {
            releaseEarliest(frame, sink);
            continue;
        }
        if (const Score::Cursor cursor = score.takeNext(timeline); cursor.kind == Score::Cursor::Kind::note)
            playNote(cursor, timeline, frame, sink);
        else
            playEvent(cursor, score, frame, sink);
    }
}

void MidiPlayer::playNote(const Score::Cursor& cursor, const Timeline& timeline, int frame,
                          MidiSink& sink) noexcept {
    const auto [note, span] = cursor.part->note(cursor.number);
    const auto key = transposedKey(note.pitch, note.channel, *cursor.part, state_);
    const bool isLateDrum = cursor.part->isCarriedIn(cursor.number) && state_.isDrums(note.channel);
    if (!key || isLateDrum || !cursor.part->plays(note))
        return;
    Frames end = timeline.frameAt(span.end);
    if (end <= cursor.frame)
        end = cursor.frame + toFrames(shortestHold, timeline.sampleRate);
    strike({end, 0, note.channel, *key, note.velocity, note.releaseVelocity}, frame, sink);
}

void MidiPlayer::playEvent(const Score::Cursor& cursor, const Score& score, int frame,
                           MidiSink& sink) noexcept {
    const MidiView& message = cursor.part->event(cursor.number).message;
    // Where all notes are muted, a pedal would only hold on to those that the mute released.
    if (!cursor.part->plays(message) || (isPedal(message) && score.mutedChannels()[message.channel()]))
        return;
    if (message.kind() != MidiKind::keyPressure)
        send(frame, message, sink);
    else if (const auto key = transposedKey(message.data1(), message.channel(), *cursor.part, state_))
        sink.send(frame, MidiView(MidiKind::keyPressure, message.channel(), *key, message.data2()));
}

void MidiPlayer::strike(SoundingNote note, int frame, MidiSink& sink) noexcept {
    if (sounding_.size() == maxSoundingNotes)
        releaseEarliest(frame, sink);
    note.serial = nextSerial_++;
    sounding_.push_back(note);
    std::ranges::push_heap(sounding_, std::greater{});
    sink.send(frame, MidiView::noteOn(note.channel, note.key, note.velocity));
}

void MidiPlayer::releaseEarliest(int frame, MidiSink& sink) noexcept {
    std::ranges::pop_heap(sounding_, std::greater{});
    const SoundingNote& note = sounding_.back();
    sink.send(frame, MidiView::noteOff(note.channel, note.key, note.releaseVelocity));
    sounding_.pop_back();
}

void MidiPlayer::release(MidiSink& sink) noexcept {
    held_.clear();
    isAtStart_ = false;
    while (!sounding_.empty())
        releaseEarliest(0, sink);
    liftPedals(sink);
}

void MidiPlayer::panic(MidiSink& sink) noexcept {
    sounding_.clear();
    held_.clear();
    for (int channel = 0; channel < midiChannels; ++channel) {
        for (int key = 0; key < midiKeys; ++key)
            sink.send(0, MidiView::noteOff(channel, key));
        for (const int pedal : pedals)
            send(0, MidiView::controller(channel, pedal, 0), sink);
        send(0, MidiView::controller(channel, cc::allNotesOff, 0), sink);
        send(0, MidiView::controller(channel, cc::allSoundOff, 0), sink);
    }
}

void MidiPlayer::sendReset(SynthMode mode, MidiSink& sink) noexcept {
    release(sink);
    send(0, resetMessage(mode), sink);
}

void MidiPlayer::liftPedals(MidiSink& sink) noexcept {
    for (int channel = 0; channel < midiChannels; ++channel)
        for (const int pedal : pedals)
            if (state_.channel(channel).isDown(pedal))
                send(0, MidiView::controller(channel, pedal, 0), sink);
}

void MidiPlayer::send(int frame, const MidiView& message, MidiSink& sink) noexcept {
    state_.apply(message);
    sink.send(frame, message);
}

} // namespace stretto
