// Seeds: Tests/Samples/*.stretto Tests/Samples/recovery-1/*

#include "../Formats/ProjectFile/ProjectText.h"
#include "Fuzzing.h"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stretto;
    std::optional<test::ProjectText> read;
    try {
        read.emplace(asText({data, size}));
    } catch (const Error&) {
        return 0;
    }
    const std::string saved = read->saved();
    const test::ProjectText again(saved);
    fuzz::require(again.project == read->project, "what was read is saved and read to the same project");
    fuzz::require(again.saved() == saved, "a second save changes nothing");
    return 0;
}
