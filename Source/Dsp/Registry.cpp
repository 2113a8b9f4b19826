#include "Dsp/ProcessorType.h"

namespace stretto {

// Each is defined in its processor's file.
// NOLINTBEGIN(readability-redundant-declaration): only when the layer is read as one unit.
extern const ProcessorType generalMidiType;
extern const ProcessorType synthType;
extern const ProcessorType gainType;
extern const ProcessorType panType;
extern const ProcessorType eqType;
extern const ProcessorType filterType;
extern const ProcessorType compressorType;
extern const ProcessorType limiterType;
extern const ProcessorType delayType;
extern const ProcessorType reverbType;
// NOLINTEND(readability-redundant-declaration)

std::span<const ProcessorType* const> processorTypes() {
    static constexpr std::array types{
        &generalMidiType, &synthType,      &gainType,    &panType,   &eqType,
        &filterType,      &compressorType, &limiterType, &delayType, &reverbType,
    };
    return types;
}

const ProcessorType* findProcessorType(std::string_view id) {
    const auto types = processorTypes();
    const auto found = std::ranges::find(types, id, &ProcessorType::id);
    return found == types.end() ? nullptr : *found;
}

} // namespace stretto
