#include "Model/RulerEdits.h"

#include "Core/Error.h"

#include <algorithm>

namespace stretto {
namespace {

/// The playhead is on a frame, so it is a little off the marker that it was sent to.
constexpr Beats nearMarker{0.01};

std::vector<Marker>::iterator requireMarker(Project& project, std::size_t index) {
    if (index >= project.markers.size())
        throw Error("there is no marker {}", index + 1);
    return project.markers.begin() + static_cast<std::ptrdiff_t>(index);
}

void insertMarker(std::vector<Marker>& markers, Marker marker) {
    marker.beat = std::max(Beats{0}, marker.beat);
    const auto place = std::ranges::upper_bound(markers, marker.beat, {}, &Marker::beat);
    markers.insert(place, std::move(marker));
}

template <typename Map, typename Change>
void insertChange(Shared<Map>& map, const Change& change) {
    std::vector changes(map->changes().begin(), map->changes().end());
    changes.push_back(change);
    map = Map(std::move(changes));
}

template <typename Map>
auto takeChange(Shared<Map>& map, Beats beat) {
    std::vector changes(map->changes().begin(), map->changes().end());
    const auto found =
        std::ranges::find_if(changes, [beat](const auto& change) { return change.beat == beat; });
    if (found == changes.end())
        throw Error("there is no change at beat {}", beat.value);
    if (found == changes.begin())
        throw Error("the song's first tempo and meter stay at its start");
    const auto taken = *found;
    changes.erase(found);
    map = Map(std::move(changes));
    return taken;
}

void moveUnknownKeys(std::map<Beats, UnknownKeys>& keys, Beats from, Beats to) {
    if (auto entry = keys.extract(from))
        keys[to] = std::move(entry.mapped());
}

} // namespace

Project withMarkerAdded(Project project, Marker marker) {
    for (std::size_t number = project.markers.size() + 1; marker.name.empty(); ++number)
        if (std::string name = fmt::format("Marker {}", number);
            std::ranges::find(project.markers, name, &Marker::name) == project.markers.end())
            marker.name = std::move(name);
    insertMarker(project.markers, std::move(marker));
    return project;
}

Project withMarkerMoved(Project project, std::size_t index, Beats beat) {
    Marker marker = *requireMarker(project, index);
    marker.beat = beat;
    project = withMarkerRemoved(std::move(project), index);
    insertMarker(project.markers, std::move(marker));
    return project;
}

Project withMarkerNamed(Project project, std::size_t index, std::string name) {
    requireMarker(project, index)->name = std::move(name);
    return project;
}

Project withMarkerRemoved(Project project, std::size_t index) {
    project.markers.erase(requireMarker(project, index));
    return project;
}

std::optional<Beats> markerAfter(const Project& project, Beats beat) {
    const auto next = std::ranges::upper_bound(project.markers, beat + nearMarker, {}, &Marker::beat);
    return next == project.markers.end() ? std::nullopt : std::optional(next->beat);
}

std::optional<Beats> markerBefore(const Project& project, Beats beat) {
    const auto next = std::ranges::lower_bound(project.markers, beat - nearMarker, {}, &Marker::beat);
    return next == project.markers.begin() ? std::nullopt : std::optional(std::prev(next)->beat);
}

Project withTempoAt(Project project, Beats beat, double bpm) {
    if (std::isnan(bpm) || bpm < TempoMap::minBpm || bpm > TempoMap::maxBpm)
        throw Error("a tempo must be from {} to {} bpm", TempoMap::minBpm, TempoMap::maxBpm);
    insertChange(project.tempo, TempoChange{project.tempo->changeAt(beat).beat, bpm});
    return project;
}

Project withMeterAt(Project project, Beats beat, int numerator, int denominator) {
    const MeterChange meter{project.meter->barAt(beat).meter.beat, numerator, denominator};
    if (!meter.isValid())
        throw Error("{}/{} is not a meter: it takes 1 to {} over a power of two up to {}", numerator,
                    denominator, MeterChange::maxNumerator, MeterChange::maxDenominator);
    insertChange(project.meter, meter);
    return project;
}

Project withTempoChange(Project project, TempoChange change) {
    insertChange(project.tempo, TempoChange{change.beat});
    return withTempoAt(std::move(project), change.beat, change.bpm);
}

Project withTempoChangeMoved(Project project, Beats from, Beats to) {
    to = std::max(Beats{0}, to);
    const double bpm = takeChange(project.tempo, from).bpm;
    moveUnknownKeys(project.unknownInTempo, from, to);
    return withTempoChange(std::move(project), {to, bpm});
}

Project withTempoChangeRemoved(Project project, Beats beat) {
    takeChange(project.tempo, beat);
    project.unknownInTempo.erase(beat);
    return project;
}

Project withMeterChange(Project project, MeterChange change) {
    const Beats start = project.meter->barAt(std::max(Beats{0}, change.beat)).span.start;
    insertChange(project.meter, MeterChange{start});
    return withMeterAt(std::move(project), start, change.numerator, change.denominator);
}

Project withMeterChangeMoved(Project project, Beats from, Beats to) {
    MeterChange change = takeChange(project.meter, from);
    const Interval<Beats> bar = project.meter->barAt(std::max(Beats{0}, to)).span;
    change.beat = to - bar.start <= bar.end - to ? bar.start : bar.end;
    moveUnknownKeys(project.unknownInMeter, from, change.beat);
    return withMeterChange(std::move(project), change);
}

Project withMeterChangeRemoved(Project project, Beats beat) {
    takeChange(project.meter, beat);
    project.unknownInMeter.erase(beat);
    return project;
}

Project withLoopOver(Project project, Interval<Beats> span) {
    project.loop.span = {std::max(Beats{0}, span.start), std::max(Beats{0}, span.end)};
    project.loop.enabled = true;
    return project;
}

Project withLoopToggled(Project project, Beats beat) {
    project.loop.enabled = !project.loop.isActive();
    if (project.loop.span.empty())
        project.loop.span = fourBarsAt(*project.meter, beat);
    return project;
}

Interval<Beats> fourBarsAt(const MeterMap& meter, Beats beat) {
    const Bar first = meter.barAt(beat);
    return {first.span.start, meter.bar(first.number + 4).span.start};
}

} // namespace stretto
