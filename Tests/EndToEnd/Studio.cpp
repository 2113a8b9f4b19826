#include "Studio.h"

#include <fmt/core.h>

namespace stretto::test {

Studio::Studio()
    : environment{{"HOME", folder / "home"},
                  {"XDG_CONFIG_HOME", folder / "home/config"},
                  {"XDG_CACHE_HOME", folder / "home/cache"},
                  {"XDG_DATA_HOME", folder / "home/data"},
                  {"ALSA_CONFIG_PATH", folder.write("home/alsa.conf", "")},
                  {"JACK_DEFAULT_SERVER", "stretto-test-none"},
                  {"DISPLAY", ""}} {}

Process Studio::start(Arguments arguments) const {
    arguments.insert(arguments.begin(), builtProgram("stretto"));
    return Process(std::move(arguments), environment);
}

Path Studio::writeMidiFile(const Path& name, std::string_view events) const {
    const std::string track = fmt::format("{} 00 FF 2F 00", events);
    const std::string header = "4D546864 00000006 0000 0001 0060 4D54726B";
    return folder.write(name,
                        asText(*fromHex(fmt::format("{} {:08X} {}", header, fromHex(track)->size(), track))));
}

std::vector<Path> Studio::snapshots() const {
    std::vector<Path> found;
    std::error_code absent;
    for (const auto& left :
         std::filesystem::directory_iterator(folder / "home/data/stretto/recovery", absent))
        if (exists(left.path() / "work.stretto"))
            found.push_back(left.path() / "work.stretto");
    return found;
}

} // namespace stretto::test
