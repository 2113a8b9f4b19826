#include "Ui/Window/Demo.h"

#include "App/Opening.h"
#include "Formats/ProjectFile.h"

namespace stretto::ui {

Project demoProject() {
    const Bytes contents{
#include "DemoBytes.inc"
    };
    Warnings warnings;
    return readProject(contents, dataFolder(), builtInParameters, warnings);
}

} // namespace stretto::ui
