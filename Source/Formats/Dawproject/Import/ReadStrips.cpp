#include "Core/Limits.h"
#include "Formats/Dawproject/Import/Reading.h"

namespace stretto::dawproject {
namespace {

/// Cubase adds two digits for the opacity.
std::string colourOf(Element element) {
    const std::string colour = textOf(element, "color").substr(0, 7);
    return colour.size() == 7 && colour.starts_with('#') && fromHex(colour.substr(1)) ? colour : "";
}

void readFader(std::size_t index, Reading& reading) {
    Strip& strip = reading.strips[index];
    const auto read = [&](const char* name, std::string_view target, Measure measure) {
        const Element parameter = strip.channel.child(name);
        if (!parameter.empty())
            reading.bindings[parameter] = {index, std::string(target), measure};
        const std::optional<double> value = numberOf(parameter, "value");
        return value ? Scale(parameter).measured(measure, *value) : 0;
    };
    strip.track.volumeDb = read("Volume", AutomationLane::volume, Measure::level);
    strip.track.pan = read("Pan", AutomationLane::pan, Measure::pan);
    strip.track.mute = flagOf(strip.channel.child("Mute"), "value").value_or(false);
    strip.track.solo = flagOf(strip.channel, "solo").value_or(false);
    if (const Element mute = strip.channel.child("Mute"))
        reading.bindings[mute] = {index, parameterTarget(strip.track.id + " mute", "gainDb"),
                                  Measure::muting};
    if (!flagOf(strip.element, "loaded").value_or(true)) {
        strip.track.mute = true;
        reading.remark("tracks that were switched off are muted", index);
    }
}

/// Some programs give a group no channel, but a master track of its own inside it.
Element innerMasterOf(Element track) {
    if (!track.child("Channel").empty())
        return {};
    return track.find_child([](Element child) {
        return textOf(child.child("Channel"), "role") == "master" && child.child("Track").empty() &&
               textOf(child, "contentType").find("tracks") == std::string::npos;
    });
}

void readStrip(Element element, std::optional<std::size_t> holder, Reading& reading) {
    const Element innerMaster = innerMasterOf(element);
    const Element channel =
        isA(element, "Channel") ? element : (innerMaster.empty() ? element : innerMaster).child("Channel");
    const std::size_t index = reading.strips.size();
    if (index > limits::tracks)
        throw Error("it has more than 10,000 tracks, which is the limit");

    Track track{.id = fmt::format("track{}", index + 1), .name = textOf(element, "name")};
    if (track.name.empty())
        track.name = textOf(channel, "name");
    track.colour = colourOf(element.attribute("color").empty() ? channel : element);
    reading.strips.push_back({element, channel, holder, std::move(track)});
    for (const Element part : {element, innerMaster, channel})
        if (!part.empty())
            reading.stripsByElement[part] = index;
    if (textOf(channel, "role") == "vca")
        reading.remark("VCA faders control nothing, since the format does not say what they control", index);

    readFader(index, reading);
    readDevices(index, reading);
    for (const Element child : element.children("Track"))
        if (child != innerMaster)
            readStrip(child, index, reading);
}

} // namespace

void readStrips(Element structure, Reading& reading) {
    for (const Element element : structure.children())
        if (isA(element, "Track") || isA(element, "Channel"))
            readStrip(element, std::nullopt, reading);
}

} // namespace stretto::dawproject
