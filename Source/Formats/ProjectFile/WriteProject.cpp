#include "Core/Overloaded.h"
#include "Formats/ProjectFile.h"
#include "Formats/ProjectFile/Names.h"
#include "Formats/ProjectFile/StoredPath.h"
#include "Formats/ProjectFile/WriteClip.h"

namespace stretto {
namespace projectfile {
namespace {

class ProjectWriter {
public:
    explicit ProjectWriter(const Path& folder) : folder_(folder) {}

    std::string write(const Project& project) && {
        json_.object(lineEach, project.unknown, [&] {
            json_.key("version").number(projectFileVersion);
            json_.optionalText("name", project.name);
            json_.optionalText("created", project.created);
            json_.optionalText("modified", project.modified);
            json_.optionalNumber("sampleRate", project.sampleRate, Project{}.sampleRate);
            writeChanges("tempo", *project.tempo, project.unknownInTempo);
            writeChanges("meter", *project.meter, project.unknownInMeter);
            writeRegion("loop", project.loop);
            writeRegion("punch", project.punch);
            json_.list("markers", project.markers, [this](const Marker& marker) { writeMarker(marker); });
            writeMaster(*project.master);
            if (project.tracks().empty())
                json_.key("tracks").row([] {});
            writeTracks("tracks", project.tracks());
        });
        return std::move(json_).finish();
    }

private:
    static constexpr auto oneLine = JsonWriter::Layout::oneLine;
    static constexpr auto lineEach = JsonWriter::Layout::lineEach;

    template <typename Map>
    void writeChanges(std::string_view key, const Map& map,
                      const std::map<Beats, UnknownKeys>& unknownByBeat) {
        if (map == Map() && unknownByBeat.empty())
            return;
        json_.list(key, map.changes(), [&](const auto& change) {
            const auto unknown = unknownByBeat.find(change.beat);
            json_.object(oneLine, unknown == unknownByBeat.end() ? UnknownKeys{} : unknown->second, [&] {
                json_.key("beat").number(change.beat.value);
                this->writeChange(change);
            });
        });
    }

    void writeChange(const TempoChange& tempo) { json_.key("bpm").number(tempo.bpm); }

    void writeChange(const MeterChange& meter) {
        json_.key("numerator").number(meter.numerator).key("denominator").number(meter.denominator);
    }

    void writeRegion(std::string_view key, const Region& region) {
        if (region == Region{})
            return;
        json_.key(key).object(oneLine, region.unknown, [&] {
            json_.key("start").number(region.span.start.value).key("end").number(region.span.end.value);
            json_.optionalFlag("enabled", region.enabled);
        });
    }

    void writeMarker(const Marker& marker) {
        json_.object(oneLine, marker.unknown, [&] {
            json_.key("beat").number(marker.beat.value);
            json_.optionalText("name", marker.name);
        });
    }

    void writeMaster(const Track& master) {
        Track untouched = *Project{}.master;
        untouched.children = master.children;
        if (master != untouched)
            json_.key("master").object(lineEach, master.unknown, [&] { writeMixing(master); });
    }

    void writeTracks(std::string_view key, const Tracks& tracks) {
        json_.list(key, tracks, [this](const Shared<Track>& track) {
            json_.object(lineEach, track->unknown, [&] { writeTrack(*track); });
        });
    }

    void writeTrack(const Track& track) {
        json_.optionalText("id", track.id);
        json_.key("type").text(trackTypeNames[static_cast<std::size_t>(track.type)]);
        json_.optionalText("name", track.name);
        json_.optionalText("colour", track.colour);
        json_.optionalNumber("speed", track.transform.speed, 1);
        json_.optionalNumber("pitch", track.transform.pitch);
        json_.optionalNumber("offset", track.transform.offset.value);
        json_.optionalFlag("collapsed", track.collapsed);
        if (track.midiFile)
            writeOrigin(*track.midiFile);
        writeInput(track.input);
        json_.optionalText("port", track.port);
        json_.optionalText("device", track.device);
        if (track.instrument) {
            json_.key("instrument");
            writeProcessor(*track.instrument);
        }
        json_.optionalFlag("solo", track.solo);
        writeMixing(track);
        json_.list("sends", track.sends, [this](const Send& send) { writeSend(send); });
        if (track.frozen)
            writeFreeze(*track.frozen);
        json_.list("clips", track.clips, [this](const Clip& clip) { writeClip(clip, folder_, json_); });
        writeTracks("children", track.children);
    }

    void writeOrigin(const MidiOrigin& origin) {
        json_.key("midiFile").object(oneLine, origin.unknown, [&] {
            json_.key("format").number(origin.format).key("division").number(origin.division);
            json_.key("trackCount").number(origin.trackCount);
        });
    }

    void writeInput(const TrackInput& input) {
        if (input == TrackInput{})
            return;
        json_.key("input").object(oneLine, input.unknown, [&] {
            json_.optionalFlag("armed", input.armed);
            json_.optionalFlag("monitor", input.monitor);
            json_.optionalNumber("channel", input.channel + 1, 1);
            json_.optionalFlag("stereo", input.stereo);
            json_.optionalText("port", input.port);
        });
    }

    void writeMixing(const Track& track) {
        json_.optionalFlag("mute", track.mute);
        json_.optionalNumber("volumeDb", track.volumeDb);
        json_.optionalNumber("pan", track.pan);
        json_.list("effects", track.effects,
                   [this](const ProcessorSettings& effect) { writeProcessor(effect); });
        json_.list("automation", track.automation, [this](const AutomationLane& lane) { writeLane(lane); });
    }

    void writeProcessor(const ProcessorSettings& processor) {
        json_.object(oneLine, processor.unknown, [&] {
            json_.optionalText("id", processor.id);
            json_.key("type").text(processor.type);
            json_.optionalFlag("bypass", processor.bypass);
            if (!processor.file.empty())
                json_.key("file").text(toStoredPath(processor.file, folder_));
            if (!processor.params.empty() || !processor.unknownParams.empty())
                json_.key("params").object(oneLine, processor.unknownParams, [&] { writeParams(processor); });
            if (processor.plugin) {
                json_.optionalText("format", processor.plugin->format);
                json_.optionalText("plugin", processor.plugin->id);
                json_.optionalText("name", processor.plugin->name);
                json_.optionalFlag("disabled", processor.plugin->disabled);
                json_.optionalText("state", *processor.plugin->state);
            }
        });
    }

    void writeParams(const ProcessorSettings& processor) {
        for (const auto& [id, value] : processor.params) {
            json_.key(id);
            std::visit(Overloaded{[this](double number) { json_.number(number); },
                                  [this](const std::string& name) { json_.text(name); }},
                       value);
        }
    }

    void writeLane(const AutomationLane& lane) {
        json_.object(lineEach, lane.unknown, [&] {
            json_.key("target").text(lane.target);
            json_.list("points", *lane.points, [this](const AutomationPoint& point) { writePoint(point); });
        });
    }

    void writePoint(const AutomationPoint& point) {
        json_.row([&] {
            json_.number(point.beat.value).number(point.value);
            if (point.curve != Curve::linear)
                json_.text(curveNames[static_cast<std::size_t>(point.curve)]);
        });
    }

    void writeSend(const Send& send) {
        json_.object(oneLine, send.unknown, [&] {
            json_.key("bus").text(send.bus);
            json_.optionalNumber("gainDb", send.gainDb);
            json_.optionalFlag("preFader", send.preFader);
        });
    }

    void writeFreeze(const Freeze& freeze) {
        json_.key("frozen").object(oneLine, freeze.unknown, [&] {
            json_.key("file").text(toStoredPath(freeze.file, folder_));
            json_.optionalNumber("startSeconds", freeze.start.value);
            if (freeze.sends.empty())
                return;
            json_.key("sends").object(oneLine, {}, [&] {
                for (const auto& [bus, file] : freeze.sends)
                    json_.key(bus).text(toStoredPath(file, folder_));
            });
        });
    }

    const Path& folder_;
    JsonWriter json_;
};

} // namespace
} // namespace projectfile

std::string writeProject(const Project& project, const Path& folder) {
    return projectfile::ProjectWriter(folder).write(project);
}

} // namespace stretto
