#pragma once

#include "Core/Files.h"

#include <fluidsynth/types.h>

#include <memory>

namespace stretto {

using FluidSettings = std::unique_ptr<fluid_settings_t, void (*)(fluid_settings_t*)>;
using FluidSynth = std::unique_ptr<fluid_synth_t, void (*)(fluid_synth_t*)>;

/// A font, loaded once for all the synths that play it. Each would otherwise take a tenth of a second and
/// 10 MB to parse it again. Not for the audio thread.
class SoundFont {
public:
    /// With no `file`, the installed General MIDI font. Throws an Error that names the font.
    static std::shared_ptr<SoundFont> open(const Path& file);

    /// `synth` must be destroyed before this is.
    void lendTo(fluid_synth_t& synth) const;

private:
    explicit SoundFont(const Path& file);

    FluidSettings settings_;
    /// Plays nothing. FluidSynth loads a font only into a synth.
    FluidSynth owner_;
    fluid_sfont_t* font_ = nullptr;
};

} // namespace stretto
