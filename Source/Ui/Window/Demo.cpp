#include "Ui/Window/Demo.h"

#include "Dsp/ProcessorType.h"
#include "Formats/ProjectFile.h"

namespace stretto::ui {

Project demoProject() {
    const Bytes contents{
#include "DemoBytes.inc"
    };
    const auto parametersOf = [](std::string_view id) {
        const ProcessorType* type = findProcessorType(id);
        return type ? std::optional(type->parameters) : std::nullopt;
    };
    Warnings warnings;
    return readProject(contents, dataFolder(), parametersOf, warnings);
}

} // namespace stretto::ui
