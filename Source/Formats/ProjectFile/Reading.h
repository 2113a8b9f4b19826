#pragma once

#include "Core/Level.h"
#include "Core/Limits.h"
#include "Formats/ProjectFile.h"
#include "Formats/ProjectFile/JsonValue.h"

#include <limits>

// What the parts of the reader share.

namespace stretto::projectfile {

/// Beats and seconds stay within this, so that no later arithmetic on them overflows.
using limits::farthestTime;
inline constexpr double unbounded = std::numeric_limits<double>::infinity();

inline constexpr Range anyNumber{-unbounded, unbounded};
inline constexpr Range positionRange{-farthestTime, farthestTime};
inline constexpr Range lengthRange{0, farthestTime};
inline constexpr Range gainRange{-unbounded, maxGainDb};
inline constexpr Range panRange{-1, 1};
inline constexpr Range speedRange{Transform::minSpeed, Transform::maxSpeed};
inline constexpr Range pitchRange{-Transform::maxPitch, Transform::maxPitch};

inline Beats readPosition(const JsonValue& value) {
    return Beats{value.number(positionRange, 0)};
}

/// For a length whose default is "all of it".
template <typename Unit>
std::optional<Unit> readOptionalLength(const JsonValue& value) {
    return value.isGiven() ? std::optional(Unit{value.number(lengthRange)}) : std::nullopt;
}

/// A send's or a clip's mention of a track, which may come later in the file.
struct TrackReference {
    std::string path{};
    TrackId id{};
    TrackType type = TrackType::bus;
};

struct ReadingContext {
    const Path& folder;
    const ParameterLookup& parametersOf;
    JsonDocument& document;
    std::vector<TrackReference> references{};
    /// Of each audio and MIDI track, from top to bottom. They join it once it has its ids, since making those
    /// copies the track.
    std::vector<std::vector<Clip>> clips{};

    void warn(const JsonValue& value, std::string_view remark) { document.warn(value.located(remark)); }
};

/// The master, holding `tracks`. Only the ids that the file gives are filled in, and no clips.
Track readTrackTree(const JsonValue& master, const JsonValue& tracks, ReadingContext& context);

/// Reads the track's effects and automation, and a MIDI track's instrument.
void readProcessing(JsonObject& object, Track& track, ReadingContext& context);

/// Reads the keys that all clips have, once those of its `content` have been taken.
inline Clip readClipAround(decltype(Clip::content) content, JsonObject& object) {
    return {.start = readPosition(object.take("start")),
            .content = std::move(content),
            .name = object.take("name").text(),
            .mute = object.take("mute").boolean(),
            .unknown = object.rest()};
}

Clip readMidiClip(const JsonValue& value, ReadingContext& context);
/// A clip of a file or of a metatrack.
Clip readAudioTrackClip(const JsonValue& value, ReadingContext& context);

} // namespace stretto::projectfile
