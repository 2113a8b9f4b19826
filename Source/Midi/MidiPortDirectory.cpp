#include "Midi/MidiPortDirectory.h"

#include "Core/Error.h"
#include "Midi/HeldKeys.h"

#include <fmt/format.h>

#include <algorithm>

namespace stretto {
namespace {

bool sameLetter(unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
}

} // namespace

std::shared_ptr<MidiInput> MidiPortDirectory::openInput(const std::string& name, const PortOptions&) {
    throw Error(R"(there is no MIDI input "{}")", name);
}

std::shared_ptr<HeldKeys> MidiPortDirectory::keysOwedTo(const std::string& name) {
    const std::scoped_lock lock(mutex_);
    std::shared_ptr<HeldKeys>& keys = keysOwed_[name];
    return keys ? keys : keys = std::make_shared<HeldKeys>();
}

std::string matchPortName(const std::vector<std::string>& names, std::string_view wanted) {
    if (names.empty())
        throw Error(R"(there is no MIDI port "{}": there are no MIDI ports at all)", wanted);
    if (std::ranges::find(names, wanted) != names.end())
        return std::string(wanted);

    std::vector<std::string> fitting;
    for (const std::string& name : names) {
        if (std::ranges::equal(name, wanted, sameLetter))
            return name;
        if (!std::ranges::search(name, wanted, sameLetter).empty())
            fitting.push_back(name);
    }
    if (fitting.size() > 1)
        std::erase(fitting, virtualPortName);
    if (fitting.empty())
        throw Error(R"(there is no MIDI port "{}": the ports are "{}")", wanted, fmt::join(names, R"(", ")"));
    if (fitting.size() > 1)
        throw Error(R"("{}" fits several MIDI ports: "{}")", wanted, fmt::join(fitting, R"(", ")"));
    return fitting.front();
}

std::optional<std::string> findPortName(const std::vector<std::string>& names, std::string_view wanted) {
    try {
        return matchPortName(names, wanted);
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace stretto
