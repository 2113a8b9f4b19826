#include "Dsp/GeneralMidi/SoundFontSynth.h"

#include "Core/Error.h"
#include "Core/Sysex.h"

#include <fluidsynth.h>

#include <utility>

namespace stretto {
namespace {

/// It bounds a chunk's time. More would mostly steal each other's voices.
constexpr int mostNotesInChunk = 128;

fluid_settings_t* makeFluidSettings(double sampleRate, int voices) {
    fluid_settings_t* settings = new_fluid_settings();
    fluid_settings_setnum(settings, "synth.sample-rate", sampleRate);
    fluid_settings_setint(settings, "synth.polyphony", voices);
    fluid_settings_setint(settings, "synth.threadsafe-api", 0);
    fluid_settings_setint(settings, "synth.reverb.active", 0);
    fluid_settings_setint(settings, "synth.chorus.active", 0);
    fluid_settings_setint(settings, "synth.audio-channels", midiChannels);
    fluid_settings_setint(settings, "synth.audio-groups", midiChannels);
    // The number that GS and XG files address their sysex to.
    fluid_settings_setint(settings, "synth.device-id", 16);
    return settings;
}

} // namespace

SoundFontSynth::SoundFontSynth(const Path& font, double sampleRate, int voices)
    : font_(SoundFont::open(font)),
      settings_(makeFluidSettings(sampleRate, voices), delete_fluid_settings),
      synth_(new_fluid_synth(settings_.get()), delete_fluid_synth) {
    if (!synth_)
        throw Error("there is not enough memory for another General MIDI synth");
    font_->lendTo(*synth_);
}

void SoundFontSynth::send(const MidiView& message) noexcept {
    fluid_synth_t* synth = synth_.get();
    const int channel = message.channel();
    hasNewMessages_ = true;
    drums_.apply(message);
    switch (message.kind()) {
    case MidiKind::noteOff:
        fluid_synth_noteoff(synth, channel, message.data1());
        break;
    case MidiKind::noteOn:
        if (message.isNoteOff() || ++notesInChunk_ <= mostNotesInChunk)
            strike(message);
        break;
    case MidiKind::keyPressure:
        fluid_synth_key_pressure(synth, channel, message.data1(), message.data2());
        break;
    case MidiKind::controller:
        sendController(message);
        break;
    case MidiKind::program:
        chooseProgram(channel, message.data1());
        break;
    case MidiKind::channelPressure:
        fluid_synth_channel_pressure(synth, channel, message.data1());
        break;
    case MidiKind::pitchBend:
        fluid_synth_pitch_bend(synth, channel, message.bend() + 8192);
        break;
    case MidiKind::system:
        sendSysex(message);
        break;
    }
}

void SoundFontSynth::strike(const MidiView& note) noexcept {
    const int channel = note.channel();
    fluid_synth_noteon(synth_.get(), channel, note.data1(), note.data2());
    if (knowsFontSends_[channel])
        return;
    std::array<fluid_voice_t*, mostVoices> voices{};
    fluid_synth_get_voicelist(synth_.get(), voices.data(), mostVoices, -1);
    EffectSends sum;
    float layers = 0;
    for (fluid_voice_t* voice : voices) {
        if (voice && fluid_voice_is_on(voice) != 0 && fluid_voice_get_channel(voice) == channel &&
            fluid_voice_get_key(voice) == note.data1()) {
            sum.reverb += fluid_voice_gen_get(voice, GEN_REVERBSEND) / 1000;
            sum.chorus += fluid_voice_gen_get(voice, GEN_CHORUSSEND) / 1000;
            ++layers;
        }
    }
    knowsFontSends_[channel] = layers > 0;
    if (layers > 0)
        fontSends_[channel] = {sum.reverb / layers, sum.chorus / layers};
}

// FluidSynth knows nothing of GM2's drum bank, and makes XG's channel 10 a piano at bank 0.
void SoundFontSynth::chooseProgram(int channel, int program) noexcept {
    int bank = 0;
    fluid_synth_get_cc(synth_.get(), channel, cc::bankMsb, &bank);
    if (channel == drumChannel || bank != 0)
        setDrums(channel, drums_.channels()[channel]);
    fluid_synth_program_change(synth_.get(), channel, program);
    knowsFontSends_[channel] = false;
}

void SoundFontSynth::setDrums(int channel, bool isDrums) noexcept {
    fluid_synth_set_channel_type(synth_.get(), channel, isDrums ? CHANNEL_TYPE_DRUM : CHANNEL_TYPE_MELODIC);
}

void SoundFontSynth::sendController(const MidiView& message) noexcept {
    // To FluidSynth, a mode message on channel 1 regroups all the channels, and can switch off the other 15.
    if (message.data1() > cc::allNotesOff) {
        fluid_synth_cc(synth_.get(), message.channel(), cc::allNotesOff, 0);
        return;
    }
    constexpr int tuningProgram = 3;
    const bool choosesTuning = message.data1() == cc::rpnLsb && message.data2() == tuningProgram;
    fluid_synth_cc(synth_.get(), message.channel(), message.data1(), choosesTuning ? 127 : message.data2());
}

void SoundFontSynth::sendSysex(const MidiView& message) noexcept {
    if (!message.isSysex() || isTuning(message))
        return;
    // FluidSynth heeds a reset only with its own device number and the right checksum.
    const std::optional<SynthMode> reset = resetMode(message);
    const MidiView sent = reset ? resetMessage(*reset) : message;
    const std::string_view body = asText(sent.bytes().subspan(1, sent.bytes().size() - 2));
    if (!body.empty())
        fluid_synth_sysex(synth_.get(), body.data(), static_cast<int>(body.size()), nullptr, nullptr, nullptr,
                          0);
    // FluidSynth 2.3 ends its voices at a reset, but then sends them into their release again.
    if (reset) {
        silence();
        knowsFontSends_.reset();
    }
    // FluidSynth heeds these only from GS, and only after a GS reset.
    if (const auto assignment = drumAssignment(message)) {
        setDrums(assignment->channel, assignment->isDrums);
        chooseProgram(assignment->channel, 0);
    }
}

void SoundFontSynth::silence() noexcept {
    fluid_synth_all_sounds_off(synth_.get(), -1);
}

bool SoundFontSynth::isSounding() const noexcept {
    return fluid_synth_get_active_voice_count(synth_.get()) > 0;
}

EffectSends SoundFontSynth::sends(int channel) const noexcept {
    const auto withController = [&](float fontSend, int controller) {
        // As the SoundFont specification's default modulators have it.
        constexpr float controllerRange = 0.2f;
        int value = 0;
        fluid_synth_get_cc(synth_.get(), channel, controller, &value);
        return std::clamp(fontSend + controllerRange * static_cast<float>(value) / 127, 0.0f, 1.0f);
    };
    return {withController(fontSends_[channel].reverb, cc::reverb),
            withController(fontSends_[channel].chorus, cc::chorus)};
}

void SoundFontSynth::render(const std::array<AudioBlock, midiChannels>& channels) noexcept {
    notesInChunk_ = 0;
    if (!std::exchange(hasNewMessages_, false) && !isSounding())
        return;
    std::array<float*, std::size_t{2} * midiChannels> outputs{};
    for (std::size_t channel = 0; channel < channels.size(); ++channel)
        if (channels[channel].frames > 0)
            std::ranges::copy(channels[channel].channels(), &outputs[2 * channel]);
    fluid_synth_process(synth_.get(), chunkFrames, 0, nullptr, static_cast<int>(outputs.size()),
                        outputs.data());
}

} // namespace stretto
