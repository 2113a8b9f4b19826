#include "Core/Files.h"

#include "Core/Text.h"

namespace stretto {
namespace {

Path xdgFolder(const char* variable, const char* underHome) {
    const Path chosen = environmentPath(variable);
    return (chosen.is_absolute() ? chosen : environmentPath("HOME") / underHome) / "stretto";
}

} // namespace

std::string lowerCaseExtension(const Path& file) {
    return inLowerCase(file.extension().string());
}

void writeFileAtomically(const Path& destination, std::string_view contents) {
    AtomicFile file(destination);
    file.write(asBytes(contents));
    file.commit();
}

Path environmentPath(const char* variable) {
    const char* value = std::getenv(variable); // NOLINT(concurrency-mt-unsafe): nothing of ours sets any
    return value ? value : "";
}

Path settingsFolder() {
    return xdgFolder("XDG_CONFIG_HOME", ".config");
}

Path dataFolder() {
    return xdgFolder("XDG_DATA_HOME", ".local/share");
}

Path cacheFolder() {
    return xdgFolder("XDG_CACHE_HOME", ".cache");
}

} // namespace stretto
