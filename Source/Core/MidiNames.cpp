#include "Core/MidiNames.h"

#include "Core/GeneralMidiNames.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <map>

namespace stretto {

std::string midiKeyName(int key) {
    static constexpr std::array names{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    return fmt::format("{}{}", names[key % 12], key / 12 - 1);
}

std::optional<int> midiKeyNamed(std::string_view name) {
    constexpr std::string_view letters = "c.d.ef.g.a.b";
    if (name.size() < 2 || name.front() == '.')
        return std::nullopt;
    const std::size_t step =
        letters.find(static_cast<char>(std::tolower(static_cast<unsigned char>(name.front()))));
    const int accidental = (name[1] == '#' ? 1 : 0) - (name[1] == 'b' ? 1 : 0);
    name.remove_prefix(accidental == 0 ? 1 : 2);
    std::int8_t octave = 0;
    const char* const end = std::to_address(name.end());
    const auto [rest, error] = std::from_chars(std::to_address(name.begin()), end, octave);
    if (step == std::string_view::npos || error != std::errc() || rest != end)
        return std::nullopt;
    return (octave + 1) * 12 + static_cast<int>(step) + accidental;
}

std::string_view controllerName(int number) {
    static const std::map<int, std::string_view> names{{0, "Bank Select"},
                                                       {1, "Modulation"},
                                                       {2, "Breath"},
                                                       {4, "Foot Pedal"},
                                                       {5, "Portamento Time"},
                                                       {6, "Data Entry"},
                                                       {7, "Volume"},
                                                       {8, "Balance"},
                                                       {10, "Pan"},
                                                       {11, "Expression"},
                                                       {12, "Effect Control 1"},
                                                       {13, "Effect Control 2"},
                                                       {16, "General 1"},
                                                       {17, "General 2"},
                                                       {18, "General 3"},
                                                       {19, "General 4"},
                                                       {32, "Bank Select LSB"},
                                                       {33, "Modulation LSB"},
                                                       {38, "Data Entry LSB"},
                                                       {39, "Volume LSB"},
                                                       {42, "Pan LSB"},
                                                       {43, "Expression LSB"},
                                                       {64, "Sustain"},
                                                       {65, "Portamento"},
                                                       {66, "Sostenuto"},
                                                       {67, "Soft Pedal"},
                                                       {68, "Legato"},
                                                       {69, "Hold 2"},
                                                       {70, "Variation"},
                                                       {71, "Resonance"},
                                                       {72, "Release Time"},
                                                       {73, "Attack Time"},
                                                       {74, "Brightness"},
                                                       {75, "Decay Time"},
                                                       {76, "Vibrato Rate"},
                                                       {77, "Vibrato Depth"},
                                                       {78, "Vibrato Delay"},
                                                       {80, "General 5"},
                                                       {81, "General 6"},
                                                       {82, "General 7"},
                                                       {83, "General 8"},
                                                       {84, "Portamento Control"},
                                                       {91, "Reverb"},
                                                       {92, "Tremolo"},
                                                       {93, "Chorus"},
                                                       {94, "Detune"},
                                                       {95, "Phaser"},
                                                       {96, "Data Increment"},
                                                       {97, "Data Decrement"},
                                                       {98, "NRPN LSB"},
                                                       {99, "NRPN MSB"},
                                                       {100, "RPN LSB"},
                                                       {101, "RPN MSB"},
                                                       {120, "All Sound Off"},
                                                       {121, "Reset Controllers"},
                                                       {122, "Local Control"},
                                                       {123, "All Notes Off"},
                                                       {124, "Omni Off"},
                                                       {125, "Omni On"},
                                                       {126, "Mono Mode"},
                                                       {127, "Poly Mode"}};
    const auto found = names.find(number);
    return found == names.end() ? std::string_view() : found->second;
}

std::string_view drumName(int key) {
    // General MIDI has those from 35 to 81. GS and General MIDI 2 add the rest.
    constexpr int lowest = 27;
    static constexpr std::array<std::string_view, 61> names{"High Q",
                                                            "Slap",
                                                            "Scratch Push",
                                                            "Scratch Pull",
                                                            "Sticks",
                                                            "Square Click",
                                                            "Metronome Click",
                                                            "Metronome Bell",
                                                            "Acoustic Bass Drum",
                                                            "Bass Drum",
                                                            "Side Stick",
                                                            "Acoustic Snare",
                                                            "Hand Clap",
                                                            "Electric Snare",
                                                            "Low Floor Tom",
                                                            "Closed Hi-Hat",
                                                            "High Floor Tom",
                                                            "Pedal Hi-Hat",
                                                            "Low Tom",
                                                            "Open Hi-Hat",
                                                            "Low-Mid Tom",
                                                            "High-Mid Tom",
                                                            "Crash Cymbal 1",
                                                            "High Tom",
                                                            "Ride Cymbal 1",
                                                            "Chinese Cymbal",
                                                            "Ride Bell",
                                                            "Tambourine",
                                                            "Splash Cymbal",
                                                            "Cowbell",
                                                            "Crash Cymbal 2",
                                                            "Vibraslap",
                                                            "Ride Cymbal 2",
                                                            "High Bongo",
                                                            "Low Bongo",
                                                            "Mute High Conga",
                                                            "Open High Conga",
                                                            "Low Conga",
                                                            "High Timbale",
                                                            "Low Timbale",
                                                            "High Agogo",
                                                            "Low Agogo",
                                                            "Cabasa",
                                                            "Maracas",
                                                            "Short Whistle",
                                                            "Long Whistle",
                                                            "Short Guiro",
                                                            "Long Guiro",
                                                            "Claves",
                                                            "High Wood Block",
                                                            "Low Wood Block",
                                                            "Mute Cuica",
                                                            "Open Cuica",
                                                            "Mute Triangle",
                                                            "Open Triangle",
                                                            "Shaker",
                                                            "Jingle Bell",
                                                            "Bell Tree",
                                                            "Castanets",
                                                            "Mute Surdo",
                                                            "Open Surdo"};
    return key >= lowest && key < lowest + std::ssize(names) ? names[key - lowest] : std::string_view();
}

std::string programName(int program, bool isDrums) {
    if (!isDrums)
        return std::string(generalMidiName(program));
    const auto* kit = std::ranges::find(drumKits, program, &DrumKit::program);
    return kit == drumKits.end() ? fmt::format("Kit {}", program + 1) : std::string(kit->name);
}

} // namespace stretto
