#pragma once

#include "Core/TempoMap.h"
#include "Formats/Dawproject/Xml.h"

namespace stretto::dawproject {

enum class TimeUnit { beats, seconds };

inline TimeUnit timeUnitOf(Element element, const char* attribute, TimeUnit otherwise) {
    const std::string_view name = element.attribute(attribute).value();
    if (name == "seconds")
        return TimeUnit::seconds;
    return name == "beats" ? TimeUnit::beats : otherwise;
}

/// That of a lane, or else of the nearest Lanes around it that states one.
inline TimeUnit statedUnitOf(Element lane, TimeUnit otherwise) {
    return timeUnitOf(lane, "timeUnit",
                      isA(lane.parent(), "Lanes") ? statedUnitOf(lane.parent(), otherwise) : otherwise);
}

/// Relates the times that are written in a timeline to the project's beats. They run straight along either
/// the project's beats or its seconds, which is the clock's axis.
struct Clock {
    const TempoMap* tempo = nullptr;
    TimeUnit unit = TimeUnit::beats;
    TimeUnit axis = TimeUnit::beats;
    /// Where time 0 is on the axis, and how long one unit is there.
    double origin = 0;
    double scale = 1;

    double onAxis(Beats beat) const {
        return axis == TimeUnit::beats ? beat.value : tempo->secondsAt(beat).value;
    }

    Beats beatAt(double time) const {
        const double place = origin + time * scale;
        return axis == TimeUnit::beats ? Beats{place} : tempo->beatAt(Seconds{place});
    }

    double timeAt(Beats beat) const { return (onAxis(beat) - origin) / scale; }

    /// That of some content whose time `inner` falls on our time `outer`.
    Clock ofContent(TimeUnit contentUnit, double outer, double inner) const {
        if (contentUnit == unit)
            return {tempo, unit, axis, origin + (outer - inner) * scale, scale};
        Clock content{tempo, contentUnit, contentUnit};
        content.origin = content.onAxis(beatAt(outer)) - inner;
        return content;
    }

    /// That of a timeline within ours, which may state a unit of its own.
    Clock inside(Element timeline) const { return ofContent(timeUnitOf(timeline, "timeUnit", unit), 0, 0); }
};

} // namespace stretto::dawproject
