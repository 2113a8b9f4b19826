#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

// What musicians call MIDI's numbers. GeneralMidiNames.h has the instruments.

namespace stretto {

/// Like "F#3". Middle C, which is key 60, is "C4".
std::string midiKeyName(int key);
/// Reads a name with sharps or flats, in either case. The key may lie outside MIDI's range.
std::optional<int> midiKeyNamed(std::string_view name);

/// These two are empty for a number with no agreed meaning.
std::string_view controllerName(int number);
std::string_view drumName(int key);

/// Each has eight programs in a row.
inline constexpr int programsInFamily = 8;
inline constexpr std::array<std::string_view, 16> instrumentFamilies{"Piano",         "Chromatic Percussion",
                                                                     "Organ",         "Guitar",
                                                                     "Bass",          "Strings",
                                                                     "Ensemble",      "Brass",
                                                                     "Reed",          "Pipe",
                                                                     "Synth Lead",    "Synth Pad",
                                                                     "Synth Effects", "Ethnic",
                                                                     "Percussive",    "Sound Effects"};

struct DrumKit {
    int program = 0;
    std::string_view name;
};

/// Those of GS and General MIDI 2.
inline constexpr std::array<DrumKit, 9> drumKits{{{0, "Standard Kit"},
                                                  {8, "Room Kit"},
                                                  {16, "Power Kit"},
                                                  {24, "Electronic Kit"},
                                                  {25, "Analogue Kit"},
                                                  {32, "Jazz Kit"},
                                                  {40, "Brush Kit"},
                                                  {48, "Orchestra Kit"},
                                                  {56, "Effects Kit"}}};

/// The instrument, or on a drum channel the kit.
std::string programName(int program, bool isDrums);

} // namespace stretto
