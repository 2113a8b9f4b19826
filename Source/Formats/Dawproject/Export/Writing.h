#pragma once

#include "Formats/Dawproject.h"
#include "Formats/Dawproject/Curves.h"
#include "Formats/Dawproject/Devices.h"
#include "Formats/Dawproject/Remarks.h"
#include "Formats/Dawproject/Xml.h"

namespace stretto::dawproject {

struct Writing {
    const Project& song;
    const WritingContext& context;
    std::vector<Entry> entries{};
    std::map<Path, std::string> audioEntries{};
    Remarks remarks{};
    std::size_t idCount = 0;

    std::string newId() { return fmt::format("id{}", idCount++); }
};

/// Writes one track's parameters, each with its automation.
class TrackWriting {
public:
    /// `lanes` is the track's part of the arrangement.
    TrackWriting(const Track& track, Element lanes, Writing& all);

    const Track& track() const { return track_; }
    Element lanes() const { return lanes_; }
    Writing& all() const { return all_; }
    void remark(const std::string& text) const { all_.remarks.add(text, track_.label()); }

    struct Parameter {
        const char* element;
        std::string target;
        const char* unit;
        /// With `unit`, it decides how values are converted.
        Measure measure = Measure::plain;
        /// In our own unit. With none, the device has its own.
        std::optional<double> value{};
    };

    NewElement write(Element parent, const Parameter& parameter);

    /// The lanes that no parameter has taken yet, by target.
    const std::map<std::string, const Points*>& lanesLeft() const { return lanesLeft_; }

private:
    const Track& track_;
    Element lanes_;
    Writing& all_;
    std::map<std::string, const Points*> lanesLeft_;
};

void writeRealPoints(std::span<const AutomationPoint> points, Element lane);
void writeDevices(Element channel, TrackWriting& writing);
void writeClips(TrackWriting& writing);

} // namespace stretto::dawproject
