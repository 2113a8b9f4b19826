#pragma once

#include "Core/AudioBlock.h"
#include "Core/DrumChannels.h"
#include "Dsp/GeneralMidi/SoundFont.h"

#include <bitset>

namespace stretto {

/// The share of a channel's sound that goes to each effect, from 0 to 1.
struct EffectSends {
    float reverb = 0;
    float chorus = 0;
};

/// FluidSynth, held to what it can do without allocating or locking. That leaves out its reverb and
/// chorus, which enter OpenMP on every block, and its tuning tables. All but the constructor is for the
/// audio thread.
class SoundFontSynth {
public:
    /// FluidSynth works in chunks of this many frames.
    static constexpr int chunkFrames = 64;
    static constexpr int maxSampleRate = 96'000;
    static constexpr int mostVoices = 256;

    /// With no `font`, the installed General MIDI one. Throws an Error that names the font.
    SoundFontSynth(const Path& font, double sampleRate, int voices);

    void send(const MidiView& message) noexcept;
    void silence() noexcept;
    bool isSounding() const noexcept;
    /// What the font gives the channel's instrument, and what CC 91 and CC 93 add to that.
    EffectSends sends(int channel) const noexcept;

    /// Adds the next chunk of each channel to its block. A block of no frames is left out.
    void render(const std::array<AudioBlock, midiChannels>& channels) noexcept;

private:
    void strike(const MidiView& note) noexcept;
    void chooseProgram(int channel, int program) noexcept;
    void setDrums(int channel, bool isDrums) noexcept;
    void sendController(const MidiView& message) noexcept;
    void sendSysex(const MidiView& message) noexcept;

    std::shared_ptr<SoundFont> font_;
    FluidSettings settings_;
    FluidSynth synth_;
    DrumChannels drums_;
    /// The mean over the layers of each program's first note.
    std::array<EffectSends, midiChannels> fontSends_{};
    std::bitset<midiChannels> knowsFontSends_;
    int notesInChunk_ = 0;
    bool hasNewMessages_ = false;
};

} // namespace stretto
