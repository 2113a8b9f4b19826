#include "Dsp/ProcessorType.h"

namespace stretto {

// Each is defined in its processor's file.
extern const ProcessorType generalMidiType;
extern const ProcessorType synthType;

std::span<const ProcessorType* const> processorTypes() {
    static constexpr std::array types{
        &generalMidiType,
        &synthType,
    };
    return types;
}

const ProcessorType* findProcessorType(std::string_view id) {
    const auto types = processorTypes();
    const auto found = std::ranges::find(types, id, &ProcessorType::id);
    return found == types.end() ? nullptr : *found;
}

} // namespace stretto
