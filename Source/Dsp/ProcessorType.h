#pragma once

#include "Core/Files.h"
#include "Core/Parameter.h"
#include "Dsp/Processor.h"

namespace stretto {

class PluginType;

enum class ProcessorRole { effect, instrument };

struct ProcessorSetup {
    int sampleRate = 48'000;
    /// A sound font. With none, the installed General MIDI one.
    Path file{};
};

struct ProcessorType {
    /// Its `type` in the project file.
    std::string_view id{};
    std::string_view name{};
    ProcessorRole role = ProcessorRole::effect;
    ParameterTable parameters{};
    /// May be slow, and may throw an Error.
    std::unique_ptr<Processor> (*create)(const ProcessorSetup&) = nullptr;
    /// Whether it has a gain reduction to show.
    bool reducesGain = false;
    /// If this is a plug-in, which the PluginHost makes in the place of `create`.
    const PluginType* plugin = nullptr;
};

template <typename Made>
std::unique_ptr<Processor> makeProcessor(const ProcessorSetup& setup) {
    return std::make_unique<Made>(setup);
}

/// The built-in processors, in the order in which menus list them.
std::span<const ProcessorType* const> processorTypes();

/// Null when there is none.
const ProcessorType* findProcessorType(std::string_view id);

} // namespace stretto
