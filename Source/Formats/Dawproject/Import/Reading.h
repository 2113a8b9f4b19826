#pragma once

#include "Core/Limits.h"
#include "Formats/Dawproject.h"
#include "Formats/Dawproject/Curves.h"
#include "Formats/Dawproject/Import/Clock.h"
#include "Formats/Dawproject/Import/Scale.h"
#include "Formats/Dawproject/Remarks.h"

#include <limits>
#include <unordered_map>

// The stages of an import: readTempo() and readMeter(), readStrips(), readTimelines(), assembleTracks().

namespace stretto::dawproject {

inline constexpr Beats endOfTime{limits::farthestTime};

/// A Track with its Channel, or either alone. It may hold more than any one kind of our tracks can.
struct Strip {
    Element element{};
    Element channel{};
    /// The strip that it is written inside.
    std::optional<std::size_t> holder{};
    /// Its name, fader and processors.
    Track track{};
    std::vector<Clip> noteClips{};
    std::vector<Clip> audioClips{};
    /// By target, and in any order.
    std::map<std::string, Points> automation{};
};

/// What the automation of one of the file's parameters moves.
struct Binding {
    std::size_t strip = 0;
    std::string target{};
    Measure measure = Measure::plain;
    double min = std::numeric_limits<double>::lowest();
    double max = std::numeric_limits<double>::max();
};

struct Reading {
    const Attachments& attachments;
    TempoMap tempo{};
    Remarks remarks{};
    std::unordered_map<std::string_view, Element> elementsById{};
    std::vector<Strip> strips{};
    /// By Track and by Channel.
    std::map<Element, std::size_t> stripsByElement{};
    /// By parameter.
    std::map<Element, Binding> bindings{};
    std::vector<Marker> markers{};
    std::map<std::pair<std::string, bool>, Path> audioFiles{};
    std::map<int, std::size_t> filesAtRate{};
    std::size_t processorCount = 0;

    /// What an attribute refers to. It is empty when there is no such thing.
    Element referent(Element element, const char* attribute) const {
        const auto found = elementsById.find(element.attribute(attribute).value());
        return found == elementsById.end() ? Element() : found->second;
    }

    std::optional<std::size_t> stripNamedBy(Element element, const char* attribute) const {
        const auto found = stripsByElement.find(referent(element, attribute));
        return found == stripsByElement.end() ? std::nullopt : std::optional(found->second);
    }

    void remark(const std::string& text, std::size_t strip) {
        remarks.add(text, strips[strip].track.label());
    }
};

/// The points of a lane in order, with their values as they are written.
Points readPoints(Element lane, const Clock& clock);

/// The lanes that readTempo() and readMeter() follow, which some programs put among the tracks' lanes.
Element tempoLaneOf(Element project);
Element meterLaneOf(Element project);

TempoMap readTempo(Element project, Remarks& remarks);
MeterMap readMeter(Element project, Reading& reading);

void readStrips(Element structure, Reading& reading);
void readDevices(std::size_t strip, Reading& reading);

/// Gives the strips their clips and automation, and gathers the markers.
void readTimelines(Element project, Reading& reading);

/// The master, with every track where its sound goes.
Track assembleTracks(Reading& reading);

} // namespace stretto::dawproject
