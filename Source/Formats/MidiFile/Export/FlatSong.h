#pragma once

#include "Core/DrumChannels.h"
#include "Core/Error.h"
#include "Model/Performance.h"

namespace stretto {

/// All that one instance of a track sends to one synth: in the project's beats, transposed, and in order.
struct FlatPart {
    std::string name{};
    /// Its index in the Performance.
    std::size_t instance = 0;
    /// Its lyrics are among its meta events.
    MidiSequence sequence{};
    Beats end{};
};

/// A port, a device, or a track that has a synth to itself.
struct FlatSynth {
    /// What to call it in a message.
    std::string label{};
    /// The name of its port, if it plays to one.
    std::string port{};
    /// Whether it is a port or a device that the project names, rather than a copy or a lone track.
    bool isNamed = false;
    /// Whether it is a port of an imported file, whose channels are written back as they were.
    bool isImported = false;
    std::vector<FlatPart> parts{};

    /// The channels that have notes, that have other messages, and that are drums at any time.
    ChannelSet notes{};
    ChannelSet events{};
    ChannelSet drums{};
    bool hasSysex = false;
};

/// A song with no metatracks and no clips.
struct FlatSong {
    /// The devices of one imported file are in the order of its ports.
    std::vector<FlatSynth> synths{};
    /// The text events of a .kar file, in order.
    std::vector<MetaEvent> words{};
};

/// Throws an Error for a song that could not fit in a MIDI file.
FlatSong flatten(const Performance& performance, Warnings& warnings);

} // namespace stretto
