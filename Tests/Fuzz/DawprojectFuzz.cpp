// Seeds: Tests/Samples/dawproject/*.xml

#include "../Formats/Dawproject/Imported.h"
#include "../Formats/ProjectFile/ProjectText.h"
#include "Fuzzing.h"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stretto;
    std::string saved;
    try {
        saved = writeProject(test::ImportedXml(asText({data, size})).project, "/");
    } catch (const Error&) {
        return 0;
    }
    try {
        const test::ProjectText again(saved);
    } catch (const Error&) {
        fuzz::require(false, "what was imported can be saved and opened");
    }
    return 0;
}
