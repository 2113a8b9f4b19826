#include "Core/Limits.h"
#include "Core/TextDecoding.h"
#include "Formats/ProjectFile/JsonTokens.h"
#include "Formats/ProjectFile/Reading.h"
#include "Model/Edits.h"
#include "Model/Validation.h"

namespace stretto {
namespace projectfile {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

void checkVersion(const JsonValue& version) {
    if (version.isNumber() && version.number(anyNumber) > projectFileVersion)
        throw Error("the project is in version {} of the format, and needs a newer Stretto: this one reads "
                    "version {}",
                    version.asJson(), projectFileVersion);
    if (!version.isNumber() || version.number(anyNumber) != projectFileVersion)
        version.failExpecting(fmt::format("the number {}, as in every Stretto project", projectFileVersion));
}

TempoChange readTempoChange(JsonObject& object) {
    return {readPosition(object.take("beat")),
            object.take("bpm").number({TempoMap::minBpm, TempoMap::maxBpm}, TempoChange{}.bpm)};
}

MeterChange readMeterChange(JsonObject& object) {
    MeterChange meter{readPosition(object.take("beat"))};
    meter.numerator = object.take("numerator").integer({1, MeterChange::maxNumerator}, meter.numerator);
    const JsonValue denominator = object.take("denominator");
    meter.denominator = denominator.integer({1, MeterChange::maxDenominator}, meter.denominator);
    if (!meter.isValid())
        denominator.failExpecting(fmt::format("a power of two up to {}", MeterChange::maxDenominator));
    return meter;
}

template <typename Change>
std::vector<Change> readChanges(const JsonValue& list, Change (*read)(JsonObject&),
                                std::map<Beats, UnknownKeys>& unknownByBeat) {
    return list.readEach([&](const JsonValue& value) {
        JsonObject object(value);
        const Change change = read(object);
        if (UnknownKeys unknown = object.rest(); !unknown.empty())
            unknownByBeat[std::max(change.beat, Beats{0})] = std::move(unknown);
        return change;
    });
}

Region readRegion(const JsonValue& value) {
    JsonObject object(value);
    return {.span = {readPosition(object.take("start")), readPosition(object.take("end"))},
            .enabled = object.take("enabled").boolean(),
            .unknown = object.rest()};
}

Marker readMarker(const JsonValue& value) {
    JsonObject object(value);
    return {readPosition(object.take("beat")), object.take("name").text(), object.rest()};
}

Project readRoot(const JsonValue& root, ReadingContext& context) {
    JsonObject object(root);
    checkVersion(object.take("version"));

    Project project;
    project.name = object.take("name").text();
    project.created = object.take("created").text();
    project.modified = object.take("modified").text();
    project.sampleRate =
        object.take("sampleRate").integer({limits::minSampleRate, limits::maxSampleRate}, project.sampleRate);
    project.tempo = TempoMap(readChanges(object.take("tempo"), readTempoChange, project.unknownInTempo));
    project.meter = MeterMap(readChanges(object.take("meter"), readMeterChange, project.unknownInMeter));
    project.loop = readRegion(object.take("loop"));
    project.punch = readRegion(object.take("punch"));
    project.markers = object.take("markers").readEach(readMarker);
    std::ranges::stable_sort(project.markers, {}, &Marker::beat);

    const JsonValue tracks = object.take("tracks");
    if (!tracks.isList())
        tracks.failExpecting("a list of tracks in [ ]");
    project.master = readTrackTree(object.take("master"), tracks, context);
    project.unknown = object.rest();
    return project;
}

std::string_view withoutMarks(std::string_view text) {
    while (text.starts_with(utf8Mark))
        text.remove_prefix(utf8Mark.size());
    return text;
}

Project readDocument(JsonDocument& document, const Path& folder, const ParameterLookup& parametersOf) {
    ReadingContext context{folder, parametersOf, document};
    Project project = withIds(readRoot(JsonValue(document), context));
    auto clips = context.clips.begin();
    return withTracksWhere(
        std::move(project),
        [](const Track& track) { return track.type == TrackType::audio || track.type == TrackType::midi; },
        [&clips](Track& track) { track.clips = std::move(*clips++); });
}

Project readInAnyEncoding(ByteView contents, const Path& folder, const ParameterLookup& parametersOf,
                          Warnings& warnings) {
    // The usual file needs no decoding, and so no second copy in memory.
    if (const std::string_view text = asText(contents); text.find('\0') == std::string_view::npos) {
        // First, since it is the quickest to refuse a huge file.
        JsonDocument document(withoutMarks(text), warnings);
        if (isValidUtf8(text))
            return readDocument(document, folder, parametersOf);
        warnings.emplace_back(
            "the file is not in UTF-8, so its encoding was guessed: check its names and lyrics");
    }
    const std::string decoded = decodeTextFile(contents);
    JsonDocument document(withoutMarks(decoded), warnings);
    return readDocument(document, folder, parametersOf);
}

} // namespace
} // namespace projectfile

bool looksLikeProject(ByteView start) {
    // With its zeros and its byte-order mark gone, ASCII reads the same in every encoding.
    std::string text(asText(start));
    std::erase(text, '\0');
    for (const std::string_view mark : {"\xFF\xFE", "\xFE\xFF"})
        if (text.starts_with(mark))
            text.erase(0, mark.size());
    // A comment may hold more than ASCII, and half of a wide character can pass for its end.
    if (const std::size_t first = text.find_first_not_of(" \t\r\n");
        first != std::string::npos && text[first] == '/')
        text = decodeTextFile(start);
    std::string_view rest = projectfile::withoutMarks(text);
    return projectfile::takeToken(rest) == "{";
}

Project readProject(ByteView contents, const Path& folder, const ParameterLookup& parametersOf,
                    Warnings& warnings) {
    if (contents.size() > limits::projectFileBytes)
        throw Error("the project file is larger than {} MB, which is the limit",
                    limits::projectFileBytes / limits::megabyte);
    Project project = projectfile::readInAnyEncoding(contents, folder, parametersOf, warnings);
    validate(project);
    return project;
}

} // namespace stretto
