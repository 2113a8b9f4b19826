#pragma once

#include "Formats/MidiFile/Export/FlatSong.h"

namespace stretto {

/// What belongs to the whole song, and so to the first track of its file.
struct Conductor {
    /// The title, then the meters, tempos, markers and the like.
    std::vector<MetaEvent> events{};
    /// The names of an imported file's empty tracks, which is where old files keep their credits.
    std::vector<std::string> spareNames{};
};

/// Makes it from the project, and from the meta events that it takes out of the song's parts.
Conductor takeConductor(FlatSong& song, const Project& project, int format, Warnings& warnings);

/// Sets out the project's lyrics as a .kar file's, unless the song has them so already.
void addKaraokeWords(FlatSong& song, const Project& project);

} // namespace stretto
