#include "Core/Limits.h"
#include "Formats/Dawproject/Export/Writing.h"
#include "Model/TrackTree.h"

namespace stretto::dawproject {
namespace {

class SongWriter {
public:
    explicit SongWriter(Writing& all) : all_(all), song_(all.song) {
        for (const PlacedTrack& placed : placeTracks(song_))
            channelIds_[placed->id] = all_.newId();
    }

    std::string write() {
        const Element project = NewElement(document_, "Project").text("version", "1.0");
        NewElement(project, "Application").text("name", "Stretto").text("version", all_.context.version);
        const Element transport = NewElement(project, "Transport");
        const Element structure = NewElement(project, "Structure");
        const Element arrangement =
            NewElement(project, "Arrangement")
                .text("id", all_.newId())
                .text("comment", fmt::format("{}{} Hz", sampleRateNote, song_.sampleRate));
        lanes_ = NewElement(arrangement, "Lanes").text("timeUnit", "beats");
        for (const Shared<Track>& track : song_.tracks())
            writeTrack(*track, song_.master.get(), structure);
        writeTrack(*song_.master, nullptr, structure);
        writeMarkers(arrangement);
        writeTempo(transport, arrangement);
        writeMeter(transport, arrangement);
        NewElement(project, "Scenes");
        return toText(document_);
    }

private:
    static std::pair<const char*, const char*> contentAndRoleOf(const Track& track) {
        if (track.id == masterId)
            return {"audio notes", "master"};
        if (track.type == TrackType::metatrack)
            return {"tracks", "submix"};
        return {track.type == TrackType::midi ? "notes" : "audio",
                track.type == TrackType::bus ? "effect" : "regular"};
    }

    /// The master has no `parent`, and stands beside the tracks that it holds.
    void writeTrack(const Track& track, const Track* parent, Element holder) {
        const std::string id = all_.newId();
        const auto [content, role] = contentAndRoleOf(track);
        const Element element = NewElement(holder, "Track")
                                    .text("id", id)
                                    .text("name", track.name)
                                    .textIfAny("color", track.colour)
                                    .text("contentType", content)
                                    .flag("loaded", true);
        const Element channel = NewElement(element, "Channel")
                                    .text("id", channelIds_.at(track.id))
                                    .text("role", role)
                                    .number("audioChannels", 2)
                                    .textIfAny("destination", parent ? channelIds_.at(parent->id) : "")
                                    .flag("solo", track.solo);
        TrackWriting writing(track, NewElement(lanes_, "Lanes").text("track", id), all_);
        writeClips(writing);
        writeDevices(channel, writing);
        writeFader(channel, writing);
        for (const auto& [target, points] : writing.lanesLeft())
            writing.remark(fmt::format(R"(the automation of "{}" moves nothing, and is left out)", target));
        if (parent)
            for (const Shared<Track>& child : track.children)
                writeTrack(*child, &track, element);
    }

    void writeFader(Element channel, TrackWriting& writing) {
        const Track& track = writing.track();
        NewElement(channel, "Mute").text("id", all_.newId()).text("name", "Mute").flag("value", track.mute);
        writing
            .write(channel, {"Pan", std::string(AutomationLane::pan), "normalized", Measure::pan, track.pan})
            .text("name", "Pan");
        const Element sends = track.sends.empty() ? Element() : NewElement(channel, "Sends");
        for (const Send& send : track.sends) {
            const Element element = NewElement(sends, "Send")
                                        .text("id", all_.newId())
                                        .text("destination", channelIds_.at(send.bus))
                                        .text("type", send.preFader ? "pre" : "post");
            writing.write(element, {"Volume", {}, "linear", Measure::level, send.gainDb})
                .text("name", "Send");
        }
        writing
            .write(channel,
                   {"Volume", std::string(AutomationLane::volume), "linear", Measure::level, track.volumeDb})
            .text("name", "Volume");
    }

    void writeMarkers(Element arrangement) const {
        const Element markers = song_.markers.empty() ? Element() : NewElement(arrangement, "Markers");
        for (const Marker& marker : song_.markers)
            NewElement(markers, "Marker").number("time", marker.beat.value).text("name", marker.name);
    }

    void writeTempo(Element transport, Element arrangement) {
        const std::span<const TempoChange> changes = song_.tempo->changes();
        const std::string id = all_.newId();
        NewElement(transport, "Tempo")
            .text("id", id)
            .text("name", "Tempo")
            .text("unit", "bpm")
            .number("value", changes.front().bpm);
        if (changes.size() == 1)
            return;
        // With a point on each side of a change, it is a step even to a program that only draws lines.
        Points points;
        for (const TempoChange& change : changes) {
            if (!points.empty())
                points.push_back({change.beat, points.back().value, Curve::hold});
            points.push_back({change.beat, change.bpm, Curve::hold});
        }
        const Element lane =
            NewElement(arrangement, "TempoAutomation").text("timeUnit", "beats").text("unit", "bpm");
        NewElement(lane, "Target").text("parameter", id);
        writeRealPoints(points, lane);
    }

    void writeMeter(Element transport, Element arrangement) {
        const std::span<const MeterChange> changes = song_.meter->changes();
        const auto signature = [](Element parent, const char* name, const MeterChange& meter) {
            return NewElement(parent, name)
                .number("numerator", meter.numerator)
                .number("denominator", meter.denominator);
        };
        const std::string id = all_.newId();
        signature(transport, "TimeSignature", changes.front()).text("id", id);
        if (changes.size() == 1)
            return;
        const Element lane = NewElement(arrangement, "TimeSignatureAutomation").text("timeUnit", "beats");
        NewElement(lane, "Target").text("parameter", id);
        for (const MeterChange& change : changes)
            signature(lane, "TimeSignaturePoint", change).number("time", change.beat.value);
    }

    Writing& all_;
    const Project& song_;
    std::map<TrackId, std::string> channelIds_;
    pugi::xml_document document_;
    Element lanes_;
};

std::string metadataOf(const Project& song) {
    pugi::xml_document document;
    document.append_child("MetaData").append_child("Title").text().set(asXmlText(song.name).c_str());
    return toText(document);
}

} // namespace
} // namespace stretto::dawproject

namespace stretto {

std::vector<dawproject::Entry> writeDawproject(const Project& song, const dawproject::WritingContext& context,
                                               Warnings& warnings) {
    dawproject::Writing writing{song, context};
    writing.entries.push_back({std::string(dawproject::metadataEntry), dawproject::metadataOf(song)});
    std::string xml = dawproject::SongWriter(writing).write();
    if (xml.size() > limits::projectFileBytes)
        throw Error("its {} would be larger than {} MB, the limit for a project file",
                    dawproject::projectEntry, limits::projectFileBytes / limits::megabyte);
    writing.entries.insert(writing.entries.begin(), {std::string(dawproject::projectEntry), std::move(xml)});
    writing.remarks.appendTo(warnings);
    return std::move(writing.entries);
}

} // namespace stretto
