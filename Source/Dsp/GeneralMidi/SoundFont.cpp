#include "Dsp/GeneralMidi/SoundFont.h"

#include "Core/Error.h"
#include "Core/HugePages.h"

#include <fluidsynth.h>

#include <cstdio>
#include <map>
#include <mutex>

namespace stretto {
namespace {

Path installedFont() {
    for (const char* font : {"/usr/share/sounds/sf2/FluidR3_GM.sf2", "/usr/share/sounds/sf2/default-GM.sf2",
                             "/usr/share/sounds/sf3/default-GM.sf3", "/usr/share/soundfonts/default.sf2"})
        if (std::error_code ignored; std::filesystem::exists(font, ignored))
            return font;
    throw Error("no General MIDI sound font is installed: install fluid-soundfont-gm, or choose a font");
}

// FluidSynth would hand anything else to a loader that prints its complaints.
void checkIsSoundFont(const Path& font) {
    try {
        const Bytes header = readFile(font, 12);
        if (header.size() < 12 || !asText(header).starts_with("RIFF") || !asText(header).ends_with("sfbk"))
            throw Error("it is not an SF2 or SF3 file");
        const std::size_t length =
            header[4] | header[5] << 8 | header[6] << 16 | std::size_t{header[7]} << 24;
        if (length + 8 != sizeOfFile(font))
            throw Error("it is damaged or incomplete");
    } catch (const Error& error) {
        throw Error("cannot load the sound font {}: {}", font.string(), error.what());
    }
}

/// FluidSynth's own, but for where it reads all the samples at once: page faults were most of a load's time.
fluid_sfloader_t* makeLoader(fluid_settings_t* settings) {
    static constexpr auto stream = [](void* file) { return static_cast<std::FILE*>(file); };
    static constexpr auto status = [](bool isDone) { return isDone ? FLUID_OK : FLUID_FAILED; };
    fluid_sfloader_t* loader = new_fluid_defsfloader(settings);
    fluid_sfloader_set_callbacks(
        loader, [](const char* name) -> void* { return std::fopen(name, "rbe"); },
        [](void* to, fluid_long_long_t count, void* file) {
            bool isRead = false;
            fillWithHelp(to, count, [&] { isRead = std::fread(to, count, 1, stream(file)) == 1; });
            return status(isRead);
        },
        [](void* file, fluid_long_long_t offset, int origin) {
            return status(std::fseek(stream(file), offset, origin) == 0);
        },
        [](void* file) -> fluid_long_long_t { return std::ftell(stream(file)); },
        [](void* file) { return status(std::fclose(stream(file)) == 0); });
    return loader;
}

} // namespace

std::shared_ptr<SoundFont> SoundFont::open(const Path& file) {
    // This also guards FluidSynth's globals, which the first synth sets up.
    static std::mutex mutex;
    static std::map<Path, std::weak_ptr<SoundFont>> loaded;
    const Path chosen = file.empty() ? installedFont() : file;
    const std::scoped_lock lock(mutex);
    std::shared_ptr<SoundFont> font = loaded[chosen].lock();
    if (!font)
        loaded[chosen] = font = std::shared_ptr<SoundFont>(new SoundFont(chosen));
    return font;
}

SoundFont::SoundFont(const Path& file)
    : settings_(nullptr, delete_fluid_settings), owner_(nullptr, delete_fluid_synth) {
    checkIsSoundFont(file);
    for (int level = 0; level < LAST_LOG_LEVEL; ++level)
        fluid_set_log_function(level, nullptr, nullptr);
    settings_.reset(new_fluid_settings());
    fluid_settings_setint(settings_.get(), "synth.polyphony", 1);
    owner_.reset(new_fluid_synth(settings_.get()));
    if (owner_)
        fluid_synth_add_sfloader(owner_.get(), makeLoader(settings_.get()));
    if (!owner_ || fluid_synth_sfload(owner_.get(), file.c_str(), 0) == FLUID_FAILED)
        throw Error("cannot load the sound font {}: it is damaged", file.string());
    font_ = fluid_synth_get_sfont(owner_.get(), 0);
}

// A synth renumbers and frees any font that it is given, so it gets a stand-in that hands out our presets.
// Synths on different threads then race on the font's use counts. Those are read only as the owner goes,
// where a wrong one keeps the font in memory and does nothing worse. A legato note (CC 68 or 84) also marks
// a zone of the font for a moment, so two at once on one preset can trade a layer.
void SoundFont::lendTo(fluid_synth_t& synth) const {
    fluid_sfont_t* standIn =
        new_fluid_sfont([](fluid_sfont_t*) { return "shared"; },
                        [](fluid_sfont_t* self, int bank, int program) {
                            return fluid_sfont_get_preset(
                                static_cast<fluid_sfont_t*>(fluid_sfont_get_data(self)), bank, program);
                        },
                        nullptr, nullptr, delete_fluid_sfont);
    fluid_sfont_set_data(standIn, font_);
    fluid_synth_add_sfont(&synth, standIn);
}

} // namespace stretto
