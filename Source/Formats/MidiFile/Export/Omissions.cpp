#include "Formats/MidiFile/Export/Omissions.h"

#include <set>

namespace stretto {
namespace {

bool playsAudio(const Track& track) {
    return std::ranges::any_of(track.clips, [](const Clip& clip) { return clip.audio() && !clip.mute; });
}

bool hasOwnInstrument(const Track& track) {
    return track.port.empty() && track.instrument &&
           (track.instrument->type != "soundfont" || !track.instrument->file.empty());
}

bool hasEffects(const Track& track) {
    return !track.sends.empty() || !std::ranges::all_of(track.effects, &ProcessorSettings::bypass);
}

bool hasAutomation(const Track& track) {
    return !track.automation.empty();
}

bool hasLevels(const Track& track) {
    const auto isShaped = [](const Clip& clip) {
        const MetatrackClip* placed = clip.metatrack();
        return placed &&
               placed->shape != ClipShape{.speed = placed->shape.speed, .pitch = placed->shape.pitch};
    };
    return track.volumeDb != 0 || track.pan != 0 || std::ranges::any_of(track.clips, isShaped);
}

struct Omission {
    std::string_view what;
    bool (*concerns)(const Track&);
};

constexpr auto omissions = std::to_array<Omission>({{"audio", playsAudio},
                                                    {"instruments", hasOwnInstrument},
                                                    {"effects and sends", hasEffects},
                                                    {"automation", hasAutomation},
                                                    {"faders, pans and fades", hasLevels}});

} // namespace

Warnings omissionsFrom(const Performance& performance) {
    Warnings warnings;
    for (const auto& [what, concerns] : omissions) {
        std::vector<std::string> names;
        for (std::size_t index = 0; index < performance.size(); ++index)
            if (performance.isAudible(index) && concerns(performance.track(index)))
                names.push_back(performance.track(index).label());
        if (!names.empty())
            warnings.push_back(fmt::format("a MIDI file cannot hold the {} of {}", what, listOfNames(names)));
    }
    return warnings;
}

std::string listOfNames(std::span<const std::string> names) {
    constexpr std::size_t mostNamed = 4;
    std::set<std::string_view> seen;
    std::string list;
    for (const std::string& name : names)
        if (seen.insert(name).second && seen.size() <= mostNamed)
            list += fmt::format(R"({}"{}")", list.empty() ? "" : ", ", name);
    return seen.size() > mostNamed ? fmt::format("{} and {} more", list, seen.size() - mostNamed) : list;
}

} // namespace stretto
