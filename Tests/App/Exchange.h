#pragma once

#include "App/DawprojectSaving.h"
#include "App/Opening.h"
#include "Formats/Dawproject/Archive.h"
#include "Support/TestFiles.h"

#include <fmt/format.h>

namespace stretto::test {

/// A song that has been exported as a DAWproject and opened again.
struct Exchange {
    explicit Exchange(const Project& song)
        : said(fmt::to_string(fmt::join(saveDawproject(song, file, "1").value(), "\n"))),
          back(openFile(file)) {}

    std::string entry(const std::string& name) const {
        dawproject::Archive archive(file);
        return std::string(asText(archive.read(archive.find(name).value())));
    }

    TemporaryFolder folder;
    Path file = folder / "Song.dawproject";
    /// The export's warnings.
    std::string said;
    OpenedFile back;
};

} // namespace stretto::test
