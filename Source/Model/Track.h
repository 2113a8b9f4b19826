#pragma once

#include "Model/Automation.h"
#include "Model/Clip.h"
#include "Model/ProcessorSettings.h"
#include "Model/Transform.h"

namespace stretto {

/// Unique in the project, and kept through every edit.
using TrackId = std::string;

enum class TrackType { audio, midi, metatrack, bus };

struct Send {
    TrackId bus{};
    double gainDb = 0;
    bool preFader = false;
    UnknownKeys unknown{};

    bool operator==(const Send&) const = default;
};

/// Audio that plays in the place of all that comes before a track's fader. It was rendered where the track
/// stands, so it is not transformed again, and the track's clips elsewhere do not use it.
struct Freeze {
    /// When the files begin, in the project's time.
    Seconds start{};
    /// Absolute, as are the rest.
    Path file{};
    /// What the tracks inside it send to each bus outside it.
    std::map<TrackId, Path> sends{};
    UnknownKeys unknown{};

    bool operator==(const Freeze&) const = default;
};

/// What an audio or MIDI track listens to.
struct TrackInput {
    bool armed = false;
    /// Whether an armed audio track lets its input be heard. An armed MIDI track always does.
    bool monitor = false;
    /// The device's input, from 0. A stereo one also takes the next.
    int channel = 0;
    bool stereo = false;
    /// A MIDI input's name. With none, all of them.
    std::string port{};
    UnknownKeys unknown{};

    bool operator==(const TrackInput&) const = default;
};

/// The header of the MIDI file that a metatrack was made from.
struct MidiOrigin {
    int format = 1;
    int division = 480;
    int trackCount = 0;
    UnknownKeys unknown{};

    bool operator==(const MidiOrigin&) const = default;
};

struct Track;
using Tracks = std::vector<Shared<Track>>;

/// Sound flows through a track as: clips, instrument, effects, fader, pan.
struct Track {
    TrackId id{};
    TrackType type = TrackType::audio;
    std::string name{};
    /// Like "#e0a030". With none, the window picks one.
    std::string colour{};

    double volumeDb = 0;
    double pan = 0;
    bool mute = false;
    bool solo = false;
    std::vector<ProcessorSettings> effects{};
    std::vector<Send> sends{};
    std::vector<AutomationLane> automation{};

    /// Audio and MIDI tracks.
    std::vector<Clip> clips{};
    TrackInput input{};

    /// MIDI tracks play to `port` if they name one, or else `instrument`, or else General MIDI.
    std::optional<ProcessorSettings> instrument{};
    std::string port{};
    /// Tracks that name the same device share their channels' programs and controllers.
    std::string device{};

    /// Metatracks. Other tracks have no children and a neutral transform.
    Tracks children{};
    Transform transform{};
    bool collapsed = false;
    std::optional<MidiOrigin> midiFile{};

    std::optional<Freeze> frozen{};

    UnknownKeys unknown{};

    /// Whether it is a metatrack that passes on the sum of its children just as it is.
    bool isNeutralGroup() const {
        return type == TrackType::metatrack && volumeDb == 0 && pan == 0 && !mute && effects.empty() &&
               sends.empty() && automation.empty();
    }

    /// What to call it in a message.
    const std::string& label() const { return name.empty() ? id : name; }

    bool operator==(const Track&) const = default;
};

} // namespace stretto
