#include "Formats/ProjectFile/Names.h"
#include "Formats/ProjectFile/ProcessorIds.h"
#include "Formats/ProjectFile/Reading.h"
#include "Formats/ProjectFile/StoredPath.h"
#include "Model/Edits.h"

namespace stretto::projectfile {
namespace {

/// Other keys that do not suit a track are kept unread. These hold music, which would go unheard.
void refuseIfFilled(const JsonValue& list, std::string_view cause) {
    if (list.isList() && list.size() > 0)
        list.fail(cause);
}

TrackInput readInput(const JsonValue& value) {
    constexpr int mostChannels = 1024;
    JsonObject object(value);
    return {.armed = object.take("armed").boolean(),
            .monitor = object.take("monitor").boolean(),
            .channel = object.take("channel").integer({1, mostChannels}, 1) - 1,
            .stereo = object.take("stereo").boolean(),
            .port = object.take("port").text(),
            .unknown = object.rest()};
}

std::optional<MidiOrigin> readOrigin(const JsonValue& value) {
    if (!value.isGiven())
        return std::nullopt;
    constexpr Range sixteenBits{-0x8000, 0xFFFF};
    JsonObject object(value);
    return MidiOrigin{.format = object.take("format").integer(sixteenBits, MidiOrigin{}.format),
                      .division = object.take("division").integer(sixteenBits, MidiOrigin{}.division),
                      .trackCount =
                          object.take("trackCount").integer({0, std::numeric_limits<int>::max()}, 0),
                      .unknown = object.rest()};
}

class TrackTreeReader {
public:
    explicit TrackTreeReader(ReadingContext& context) : context_(context) {}

    Track readMaster(const JsonValue& value, const JsonValue& tracks) {
        JsonObject object(value);
        Track master = *Project{}.master;
        readMixing(object, master);
        for (const std::string_view key : {"clips", "children"})
            refuseIfFilled(object.peek(key), R"(the master holds nothing itself: tracks go in "tracks")");
        master.unknown = object.rest();
        master.children = readTracks(tracks);
        checkReferences();
        return withoutStrayFrozenSends(std::move(master));
    }

private:
    Tracks readTracks(const JsonValue& list) {
        return list.readEach([&](const JsonValue& value) { return Shared<Track>(readTrack(value)); });
    }

    Track readTrack(const JsonValue& value) {
        JsonObject object(value);
        Track track;
        track.type = static_cast<TrackType>(object.take("type").choice(trackTypeNames));
        track.id = readId(object.take("id"), track.type);
        track.name = object.take("name").text();
        track.colour = object.take("colour").text();
        track.solo = object.take("solo").boolean();
        readMixing(object, track);
        track.sends = object.take("sends").readEach([this](const JsonValue& send) { return readSend(send); });
        readClips(object, track);
        if (track.type == TrackType::metatrack)
            readMetatrack(object, track);
        else
            refuseIfFilled(object.peek("children"), "only a metatrack can hold other tracks");
        if (track.type == TrackType::midi) {
            track.port = object.take("port").text();
            track.device = object.take("device").text();
        }
        if (track.type != TrackType::bus)
            track.frozen = readFreeze(object.take("frozen"));
        track.unknown = object.rest();
        return track;
    }

    TrackId readId(const JsonValue& value, TrackType type) {
        TrackId id = value.text();
        if (id == masterId || (!id.empty() && !typeById_.emplace(id, type).second))
            value.fail(fmt::format(R"(another track already has the id "{}")", id));
        return id;
    }

    void readMixing(JsonObject& object, Track& track) {
        track.volumeDb = object.take("volumeDb").number(gainRange, 0);
        track.pan = object.take("pan").number(panRange, 0);
        track.mute = object.take("mute").boolean();
        readProcessing(object, track, context_);
        processorIds_.makeUnique(track);
    }

    Send readSend(const JsonValue& value) {
        JsonObject object(value);
        const JsonValue bus = object.take("bus");
        context_.references.push_back({bus.path(), bus.requiredText("the id of a bus"), TrackType::bus});
        return {.bus = bus.text(),
                .gainDb = object.take("gainDb").number(gainRange, 0),
                .preFader = object.take("preFader").boolean(),
                .unknown = object.rest()};
    }

    std::optional<Freeze> readFreeze(const JsonValue& value) {
        if (!value.isGiven())
            return std::nullopt;
        const auto readPath = [this](const JsonValue& file) {
            return fromStoredPath(file.requiredText("the path of an audio file"), context_.folder);
        };
        JsonObject object(value);
        Freeze freeze{.start = Seconds{object.take("startSeconds").number(positionRange, 0)},
                      .file = readPath(object.take("file"))};
        JsonObject sends(object.take("sends"));
        for (const std::string_view bus : sends.keys())
            freeze.sends.emplace(bus, readPath(sends.take(bus)));
        freeze.unknown = object.rest();
        return freeze;
    }

    void readClips(JsonObject& object, Track& track) {
        if (track.type == TrackType::metatrack || track.type == TrackType::bus) {
            refuseIfFilled(object.peek("clips"), "only audio and MIDI tracks can hold clips");
            return;
        }
        track.input = readInput(object.take("input"));
        const auto read = track.type == TrackType::midi ? readMidiClip : readAudioTrackClip;
        context_.clips.push_back(
            object.take("clips").readEach([&](const JsonValue& clip) { return read(clip, context_); }));
    }

    void readMetatrack(JsonObject& object, Track& track) {
        track.transform = {.offset = readPosition(object.take("offset")),
                           .speed = object.take("speed").number(speedRange, 1),
                           .pitch = object.take("pitch").number(pitchRange, 0)};
        track.collapsed = object.take("collapsed").boolean();
        track.midiFile = readOrigin(object.take("midiFile"));
        track.children = readTracks(object.take("children"));
        if (track.children.empty())
            refuseIfFilled(object.peek("tracks"), R"(a metatrack's tracks go in "children")");
    }

    bool hasTrack(const TrackId& id, TrackType type) const {
        const auto found = typeById_.find(id);
        return found != typeById_.end() && found->second == type;
    }

    /// Audio that was frozen for a bus that has gone has nowhere to be heard.
    Track withoutStrayFrozenSends(Track master) const {
        const auto isStray = [this](const auto& send) { return !hasTrack(send.first, TrackType::bus); };
        return *withTracksWhere(
                    {.master = std::move(master)},
                    [&](const Track& track) {
                        return track.frozen && std::ranges::any_of(track.frozen->sends, isStray);
                    },
                    [&](Track& track) { std::erase_if(track.frozen->sends, isStray); })
                    .master;
    }

    /// Done before ids are made up for the other tracks, so that none is hit by chance.
    void checkReferences() const {
        for (const auto& [path, id, type] : context_.references)
            if (!hasTrack(id, type))
                throw Error(R"({}: no {} has the id "{}")", path,
                            trackTypeNames[static_cast<std::size_t>(type)], id);
    }

    ReadingContext& context_;
    std::map<TrackId, TrackType> typeById_;
    ProcessorIds processorIds_;
};

} // namespace

Track readTrackTree(const JsonValue& master, const JsonValue& tracks, ReadingContext& context) {
    return TrackTreeReader(context).readMaster(master, tracks);
}

} // namespace stretto::projectfile
