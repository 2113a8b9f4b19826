#include "Formats/ProjectFile/Names.h"
#include "Formats/ProjectFile/ProcessorIds.h"
#include "Formats/ProjectFile/Reading.h"
#include "Formats/ProjectFile/StoredPath.h"

#include <fmt/format.h>

namespace stretto::projectfile {
namespace {

constexpr ParameterSpec faderSpec{.min = silenceDb, .max = maxGainDb, .unit = ParameterUnit::decibels};
constexpr ParameterSpec panSpec{.min = panRange.min, .max = panRange.max};

/// A choice is given by its name or its index, and comes back as the index.
double readParameter(const JsonValue& value, const ParameterSpec& parameter) {
    if (parameter.isChoice())
        return value.isNumber() ? value.integer({parameter.min, parameter.max})
                                : static_cast<double>(value.choice(parameter.choices));
    const bool reachesSilence = parameter.unit == ParameterUnit::decibels && parameter.min <= silenceDb;
    return value.number({reachesSilence ? -unbounded : parameter.min, parameter.max});
}

std::string noSuchParameter(std::string_view id, ParameterTable table) {
    std::vector<std::string_view> ids;
    for (const ParameterSpec& parameter : table)
        ids.push_back(parameter.id);
    const std::string known = ids.empty() ? "none" : fmt::format("{}", fmt::join(ids, ", "));
    return fmt::format(R"(there is no parameter "{}", so it has no effect (the processor has {}))", id,
                       known);
}

PluginSettings readPlugin(JsonObject& object) {
    return {object.take("format").text(), object.take("plugin").text(), object.take("state").text(),
            object.peek("name").isText() ? object.take("name").text() : "",
            object.take("disabled").boolean()};
}

class ProcessingReader {
public:
    explicit ProcessingReader(ReadingContext& context) : context_(context) {}

    ProcessorSettings readProcessor(const JsonValue& value) {
        JsonObject object(value);
        ProcessorSettings processor;
        processor.type = object.take("type").requiredText(R"(a processor's type, such as "eq")");
        const std::optional<ParameterTable> table = context_.parametersOf(processor.type);

        const JsonValue id = object.take("id");
        processor.id = id.text();
        if (!processor.id.empty() && !tables_.emplace(processor.id, table).second)
            id.fail(fmt::format(R"(another processor on this track already has the id "{}")", processor.id));

        processor.bypass = object.take("bypass").boolean();
        if (table || object.peek("file").isText())
            if (const std::string file = object.take("file").text(); !file.empty())
                processor.file = fromStoredPath(file, context_.folder);
        if (processor.type == PluginSettings::type)
            processor.plugin = readPlugin(object);
        readParams(JsonObject(object.take("params")), table, processor);
        processor.unknown = object.rest();
        return processor;
    }

    /// Call it once the track's processors are read.
    AutomationLane readLane(const JsonValue& value) {
        JsonObject object(value);
        const JsonValue target = object.take("target");
        const ParameterSpec* parameter = findTarget(target);
        std::vector points = object.take("points").readEach(
            [parameter](const JsonValue& row) { return readPoint(row, parameter); });
        std::ranges::stable_sort(points, {}, &AutomationPoint::beat);
        return {target.text(), std::move(points), object.rest()};
    }

private:
    void readParams(const JsonObject& params, std::optional<ParameterTable> table,
                    ProcessorSettings& processor) {
        for (const std::string_view key : params.keys()) {
            const JsonValue value = params.peek(key);
            if (const ParameterSpec* parameter = findOrWarn(table, key, value)) {
                if (!value.isGiven())
                    continue;
                readParameter(value, *parameter);
            }
            if (value.isNumber())
                processor.params.emplace(key, value.number(anyNumber));
            else if (value.isText())
                processor.params.emplace(key, value.text());
            else
                processor.unknownParams.emplace_back(key, value.asJson());
        }
    }

    /// Null, with no warning, when the type of processor is not known.
    const ParameterSpec* findOrWarn(std::optional<ParameterTable> table, std::string_view id,
                                    const JsonValue& place) {
        if (!table)
            return nullptr;
        if (const auto index = findParameter(*table, id))
            return table->data() + *index;
        context_.warn(place, noSuchParameter(id, *table));
        return nullptr;
    }

    const ParameterSpec* findTarget(const JsonValue& value) {
        constexpr std::string_view allowed =
            R"("volumeDb", "pan", or a processor's id, a dot and a parameter)";
        const std::string target = value.requiredText(allowed);
        if (!automated_.insert(target).second)
            context_.warn(value, fmt::format(R"("{}" has more than one lane, and follows only one)", target));
        if (target == AutomationLane::volume)
            return &faderSpec;
        if (target == AutomationLane::pan)
            return &panSpec;
        if (const auto owner = findTargetOwner(tables_, target); owner != tables_.end())
            return findOrWarn(owner->second, target.substr(owner->first.size() + 1), value);
        context_.warn(value,
                      fmt::format(R"("{}" names nothing on this track, so it has no effect (a target is {}))",
                                  target, allowed));
        return nullptr;
    }

    static AutomationPoint readPoint(const JsonValue& value, const ParameterSpec* parameter) {
        const JsonRow row(value, 2, 3, "[beat, value] or [beat, value, curve]");
        return {.beat = readPosition(row[0]),
                .value = parameter ? readParameter(row[1], *parameter) : row[1].number(anyNumber),
                .curve = row[2].isGiven() ? static_cast<Curve>(row[2].choice(curveNames)) : Curve::linear};
    }

    ReadingContext& context_;
    ByProcessorId<std::optional<ParameterTable>> tables_;
    std::set<std::string> automated_;
};

} // namespace

void readProcessing(JsonObject& object, Track& track, ReadingContext& context) {
    ProcessingReader reader(context);
    if (track.type == TrackType::midi)
        if (const JsonValue instrument = object.take("instrument"); instrument.isGiven())
            track.instrument = reader.readProcessor(instrument);
    track.effects = object.take("effects").readEach(
        [&](const JsonValue& effect) { return reader.readProcessor(effect); });
    track.automation =
        object.take("automation").readEach([&](const JsonValue& lane) { return reader.readLane(lane); });
}

} // namespace stretto::projectfile
