#pragma once

#include "Core/Files.h"
#include "Core/MidiSequence.h"
#include "Core/Shared.h"
#include "Model/UnknownKeys.h"

#include <variant>

namespace stretto {

/// A window onto a sequence: the sequence's beat `offset` sounds at the clip's start.
struct MidiClip {
    Beats length{};
    Beats offset{};
    Shared<MidiSequence> sequence{};
    /// The text that the notes were typed as, if they were. While it has an error, they are the last good
    /// ones.
    std::optional<Shared<std::string>> notation{};

    bool operator==(const MidiClip&) const = default;
};

/// How an audio or metatrack clip shapes its source. Fades are linear in gain, and in real time.
struct ClipShape {
    double gainDb = 0;
    Seconds fadeIn{};
    Seconds fadeOut{};
    double speed = 1;
    double pitch = 0;

    /// What both fades are scaled by, so that they fit in a clip of that length.
    double fadeFit(Seconds length) const {
        return fadeIn + fadeOut > length ? length.value / (fadeIn + fadeOut).value : 1;
    }
    bool operator==(const ClipShape&) const = default;
};

struct AudioClip {
    /// Absolute. The project file holds it relative to itself.
    Path file{};
    Seconds offset{};
    /// Of the file. With none, the rest of it.
    std::optional<Seconds> duration{};
    /// After trimming.
    bool reversed = false;
    ClipShape shape{};
    /// The recording's own tempo. With one, it keeps to the beats of its track through any tempo map.
    std::optional<double> bpm{};

    bool operator==(const AudioClip&) const = default;
};

/// Plays what a metatrack would play at the top level: its beat `x` sounds at `start + (x - offset) / speed`.
struct MetatrackClip {
    std::string metatrack{};
    Beats offset{};
    /// In the beats of the clip's track. With none, all of it.
    std::optional<Beats> length{};
    ClipShape shape{};
    /// With a length too, this many of the source's beats from `offset` are repeated to fill it.
    std::optional<Beats> loopLength{};

    bool operator==(const MetatrackClip&) const = default;
};

/// MIDI clips lie on MIDI tracks, and the other two kinds on audio tracks.
struct Clip {
    /// In the beats of its track.
    Beats start{};
    std::variant<MidiClip, AudioClip, MetatrackClip> content{};
    /// With none, it goes by its file or its source.
    std::string name{};
    /// It keeps its place and is not played, like a take that a later one has replaced.
    bool mute = false;
    UnknownKeys unknown{};

    const MidiClip* midi() const { return std::get_if<MidiClip>(&content); }
    const AudioClip* audio() const { return std::get_if<AudioClip>(&content); }
    const MetatrackClip* metatrack() const { return std::get_if<MetatrackClip>(&content); }

    bool operator==(const Clip&) const = default;
};

} // namespace stretto
