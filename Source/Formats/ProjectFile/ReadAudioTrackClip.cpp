#include "Formats/ProjectFile/Reading.h"
#include "Formats/ProjectFile/StoredPath.h"

namespace stretto::projectfile {
namespace {

ClipShape readShape(JsonObject& object) {
    return {.gainDb = object.take("gainDb").number(gainRange, 0),
            .fadeIn = Seconds{object.take("fadeInSeconds").number(lengthRange, 0)},
            .fadeOut = Seconds{object.take("fadeOutSeconds").number(lengthRange, 0)},
            .speed = object.take("speed").number(speedRange, 1),
            .pitch = object.take("pitch").number(pitchRange, 0)};
}

std::optional<double> readOwnTempo(const JsonValue& value) {
    return value.isGiven() ? std::optional(value.number({TempoMap::minBpm, TempoMap::maxBpm})) : std::nullopt;
}

std::optional<Beats> readLoopLength(const JsonValue& value) {
    const std::optional<Beats> length = readOptionalLength<Beats>(value);
    if (length == Beats{0})
        value.failExpecting("a number above 0");
    return length;
}

AudioClip readAudioContent(JsonObject& object, const Path& folder) {
    return {.file = fromStoredPath(object.take("file").requiredText("the path of an audio file"), folder),
            .offset = Seconds{object.take("offsetSeconds").number(positionRange, 0)},
            .duration = readOptionalLength<Seconds>(object.take("durationSeconds")),
            .reversed = object.take("reversed").boolean(),
            .shape = readShape(object),
            .bpm = readOwnTempo(object.take("bpm"))};
}

MetatrackClip readMetatrackContent(JsonObject& object, ReadingContext& context) {
    const JsonValue source = object.take("metatrack");
    context.references.push_back(
        {source.path(), source.requiredText("the id of a metatrack"), TrackType::metatrack});
    return {.metatrack = source.text(),
            .offset = readPosition(object.take("offset")),
            .length = readOptionalLength<Beats>(object.take("length")),
            .shape = readShape(object),
            .loopLength = readLoopLength(object.take("loopLength"))};
}

} // namespace

Clip readAudioTrackClip(const JsonValue& value, ReadingContext& context) {
    JsonObject object(value);
    const bool hasFile = object.peek("file").isGiven();
    if (hasFile == object.peek("metatrack").isGiven())
        value.fail(object.peek("notes").isList()
                       ? R"(a clip of notes belongs on a track whose type is "midi")"
                       : R"(a clip on an audio track needs either "file" or "metatrack")");
    if (hasFile)
        return readClipAround(readAudioContent(object, context.folder), object);
    return readClipAround(readMetatrackContent(object, context), object);
}

} // namespace stretto::projectfile
