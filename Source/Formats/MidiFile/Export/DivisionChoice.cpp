#include "Formats/MidiFile/Export/DivisionChoice.h"

#include "Formats/MidiFile/MidiFileTiming.h"

namespace stretto {
namespace {

constexpr int usualDivision = 480;
constexpr int fineDivision = 960;
constexpr int largestDivision = 0x7FFF;

bool fallsOnTicks(const Project& project, const FlatSong& song, const Division& division) {
    const auto isWhole = [&](Beats beat) {
        const double ticks = beat.value * division.ticksPerBeat();
        return std::abs(ticks - std::round(ticks)) < 0.005;
    };
    const auto areWhole = [&](const auto& items) {
        return std::ranges::all_of(items, [&](const auto& item) { return isWhole(item.beat); });
    };
    const auto fits = [&](const FlatPart& part) {
        return std::ranges::all_of(
                   part.sequence.notes,
                   [&](const Note& note) { return isWhole(note.start) && isWhole(note.end()); }) &&
               areWhole(part.sequence.events) && areWhole(part.sequence.metaEvents);
    };
    return areWhole(project.tempo->changes()) && areWhole(project.meter->changes()) &&
           areWhole(project.markers) && areWhole(song.words) &&
           std::ranges::all_of(
               song.synths, [&](const FlatSynth& synth) { return std::ranges::all_of(synth.parts, fits); });
}

/// Those of the imported files, and then the usual one.
std::vector<int> baseDivisions(const Project& project) {
    constexpr std::size_t mostTried = 8;
    std::vector<int> bases;
    const auto add = [&](int field) {
        if (field > 0 && field <= 0xFFFF && bases.size() < mostTried && std::ranges::count(bases, field) == 0)
            bases.push_back(field);
    };
    for (const PlacedTrack& track : placeTracks(project)) {
        if (!track->midiFile)
            continue;
        const Division division(track->midiFile->division);
        // SMPTE time cannot follow a tempo map. In beats, it takes twice the ticks to be sure of a whole
        // number.
        if (!division.isSmpte() ||
            (division.isStandard() && division.ticksPerBeat() > 0 && *project.tempo == TempoMap()))
            add(track->midiFile->division);
        if (division.isSmpte())
            add(static_cast<int>(std::lround(2 * division.ticksPerBeat())));
    }
    bases.push_back(usualDivision);
    return bases;
}

} // namespace

int chooseDivision(const Project& project, const FlatSong& song) {
    constexpr int largestMultiple = 16;
    const std::vector<int> bases = baseDivisions(project);
    for (int multiple = 1; multiple <= largestMultiple; ++multiple)
        for (const int base : bases)
            if ((multiple == 1 || base * multiple <= largestDivision) &&
                fallsOnTicks(project, song, Division(base * multiple)))
                return base * multiple;
    const int base = *std::ranges::find_if(bases, [](int field) { return field <= largestDivision; });
    return (fineDivision + base - 1) / base * base;
}

} // namespace stretto
