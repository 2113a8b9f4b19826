#include "Core/Limits.h"
#include "Core/TextDecoding.h"
#include "Formats/Dawproject/Import/Reading.h"
#include "Model/Edits.h"
#include "Model/Validation.h"

#include <algorithm>
#include <charconv>

namespace stretto::dawproject {
namespace {

void indexIds(Element parent, Reading& reading) {
    for (const Element element : parent.children()) {
        if (const std::string_view id = element.attribute("id").value(); !id.empty())
            reading.elementsById.emplace(id, element);
        indexIds(element, reading);
    }
}

std::string readTitle(ByteView metadataXml, Remarks& remarks) {
    if (metadataXml.empty())
        return {};
    try {
        const XmlFile metadata(metadataXml, metadataEntry);
        for (const Element field : metadata.root().children())
            if (!isA(field, "Title") && !field.text().empty())
                remarks.add("of the song's credits and comments, only the title is kept");
        return toUtf8(metadata.root().child_value("Title"), "UTF-8");
    } catch (const Error& error) {
        remarks.add(fmt::format("the title is left out: {}", error.what()));
        return {};
    }
}

/// The format has none, so it is the one that Stretto noted, or else that of most of the audio.
int sampleRateOf(Element project, const Reading& reading) {
    int rate = 0;
    if (std::string_view note = project.child("Arrangement").attribute("comment").value();
        note.starts_with(sampleRateNote)) {
        note.remove_prefix(sampleRateNote.size());
        std::from_chars(note.data(), note.data() + note.size(), rate);
    } else if (!reading.filesAtRate.empty()) {
        rate = std::ranges::max_element(reading.filesAtRate, {}, [](const auto& use) {
                   return use.second;
               })->first;
    }
    return rate >= limits::minSampleRate && rate <= limits::maxSampleRate ? rate : Project{}.sampleRate;
}

void requireKnownVersion(Element project, Remarks& remarks) {
    if (!isA(project, "Project"))
        throw Error("{} holds <{}>, where a DAWproject has <Project>", projectEntry, project.name());
    if (numberOf(project, "version").value_or(1) >= 2)
        remarks.add(fmt::format("it is of version {} of the format, and is read as version 1",
                                textOf(project, "version")));
}

} // namespace

Points readPoints(Element lane, const Clock& clock) {
    Points points;
    for (const Element point : lane.children()) {
        const std::optional<double> time = numberOf(point, "time");
        const std::optional<double> value = isA(point, "BoolPoint")
                                                ? std::optional<double>(flagOf(point, "value"))
                                                : numberOf(point, "value");
        const bool isLinear = point.attribute("interpolation").value() == std::string_view("linear");
        if (time && value)
            points.push_back({std::clamp(clock.beatAt(*time), -endOfTime, endOfTime), *value,
                              isLinear ? Curve::linear : Curve::hold});
    }
    std::ranges::stable_sort(points, {}, &AutomationPoint::beat);
    return points;
}

} // namespace stretto::dawproject

namespace stretto {

Project readDawproject(ByteView projectXml, ByteView metadataXml, const dawproject::Attachments& attachments,
                       Warnings& warnings) {
    const dawproject::XmlFile file(projectXml, dawproject::projectEntry);
    const dawproject::Element root = file.root();
    dawproject::Reading reading{attachments};
    dawproject::requireKnownVersion(root, reading.remarks);
    dawproject::indexIds(root, reading);

    Project project{.name = dawproject::readTitle(metadataXml, reading.remarks)};
    project.tempo = reading.tempo = dawproject::readTempo(root, reading.remarks);
    project.meter = dawproject::readMeter(root, reading);
    dawproject::readStrips(root.child("Structure"), reading);
    dawproject::readTimelines(root, reading);
    project.master = dawproject::assembleTracks(reading);
    project.sampleRate = dawproject::sampleRateOf(root, reading);
    project.markers = std::move(reading.markers);
    std::ranges::stable_sort(project.markers, {}, &Marker::beat);

    project = withIds(std::move(project));
    validate(project);
    reading.remarks.appendTo(warnings);
    return project;
}

} // namespace stretto
