#include "Formats/Dawproject/Import/Reading.h"

#include <algorithm>

namespace stretto::dawproject {
namespace {

Element conductorLane(Element project, const char* laneName, const char* parameterName) {
    const Element arrangement = project.child("Arrangement");
    const std::string_view id = project.child("Transport").child(parameterName).attribute("id").value();
    if (const Element lane = arrangement.child(laneName); !lane.empty() || id.empty())
        return lane;
    return arrangement.find_node([id](Element lane) {
        return isA(lane, "Points") && lane.child("Target").attribute("parameter").value() == id;
    });
}

/// Lays tempos end to end, each for a time in the lane's own unit.
class TempoSteps {
public:
    explicit TempoSteps(TimeUnit unit) : unit_(unit) {}

    void hold(double bpm, double length) {
        if (changes_.empty() || changes_.back().bpm != bpm)
            changes_.push_back({reached_, bpm});
        reached_ = std::min(endOfTime, reached_ + Beats{inBeats(bpm, length)});
    }

    /// Each step takes just as long as that part of the ramp, so that nothing after it drifts.
    void ramp(double from, double to, double length) {
        constexpr double stepsInBeat = 4;
        constexpr double mostSteps = 256;
        constexpr std::size_t plenty = 100'000;
        const double steps = std::clamp(std::ceil(inBeats((from + to) / 2, length) * stepsInBeat), 1.0,
                                        changes_.size() < plenty ? mostSteps : 1);
        for (int step = 0; step < steps; ++step) {
            const double first = std::lerp(from, to, step / steps);
            const double last = std::lerp(from, to, (step + 1) / steps);
            const bool isMean = unit_ == TimeUnit::seconds || std::abs(last - first) < 1e-6 * first;
            hold(isMean ? (first + last) / 2 : (last - first) / std::log(last / first), length / steps);
        }
    }

    TempoMap finish() && { return TempoMap(std::move(changes_)); }

private:
    double inBeats(double bpm, double length) const {
        return unit_ == TimeUnit::beats ? length : length * bpm / 60;
    }

    TimeUnit unit_;
    Beats reached_;
    std::vector<TempoChange> changes_;
};

std::optional<MeterChange> meterOf(Element signature, Beats beat) {
    const auto part = [&](const char* name) {
        return static_cast<int>(std::clamp(numberOf(signature, name).value_or(0), 0.0, 1e6));
    };
    const MeterChange meter{std::clamp(beat, Beats{0}, endOfTime), part("numerator"), part("denominator")};
    return meter.isValid() ? std::optional(meter) : std::nullopt;
}

} // namespace

Element tempoLaneOf(Element project) {
    return conductorLane(project, "TempoAutomation", "Tempo");
}

Element meterLaneOf(Element project) {
    return conductorLane(project, "TimeSignatureAutomation", "TimeSignature");
}

TempoMap readTempo(Element project, Remarks& remarks) {
    const Element lane = tempoLaneOf(project);
    const Element parameter = project.child("Transport").child("Tempo");
    // There is no map yet, so these stay in the lane's own unit.
    Points points = within(readPoints(lane, Clock{}), {Beats{0}, endOfTime});
    for (AutomationPoint& point : points)
        point.value = Scale(parameter).measured(Measure::plain, point.value, textOf(lane, "unit"));
    if (points.empty() || points.front().beat > Beats{0})
        points.insert(
            points.begin(),
            {Beats{0},
             numberOf(parameter, "value").value_or(points.empty() ? TempoChange{}.bpm : points[0].value),
             Curve::hold});
    for (AutomationPoint& point : points) {
        const double allowed = std::clamp(point.value, TempoMap::minBpm, TempoMap::maxBpm);
        if (std::exchange(point.value, allowed) != allowed)
            remarks.add("a tempo that cannot be played became the nearest that can");
    }

    TempoSteps steps(statedUnitOf(lane, TimeUnit::beats));
    for (std::size_t next = 1; next < points.size(); ++next) {
        const AutomationPoint& from = points[next - 1];
        const double length = (points[next].beat - from.beat).value;
        if (length > 0 && from.curve == Curve::linear && from.value != points[next].value) {
            steps.ramp(from.value, points[next].value, length);
            remarks.add("tempo ramps became short steps that take the same time");
        } else if (length > 0) {
            steps.hold(from.value, length);
        }
    }
    steps.hold(points.back().value, 0);
    return std::move(steps).finish();
}

MeterMap readMeter(Element project, Reading& reading) {
    std::vector<MeterChange> changes;
    const auto add = [&](Element signature, Beats beat) {
        if (const std::optional<MeterChange> meter = meterOf(signature, beat))
            changes.push_back(*meter);
        else
            reading.remarks.add(fmt::format("the time signature {}/{} is left out",
                                            textOf(signature, "numerator"),
                                            textOf(signature, "denominator")));
    };
    if (const Element first = project.child("Transport").child("TimeSignature"))
        add(first, Beats{0});
    const Element lane = meterLaneOf(project);
    const Clock clock = Clock{&reading.tempo}.ofContent(statedUnitOf(lane, TimeUnit::beats), 0, 0);
    for (const Element point : lane.children("TimeSignaturePoint")) {
        // A time in seconds has few digits, and must not cut a sliver off a bar.
        constexpr double grid = 960;
        const Beats beat = clock.beatAt(numberOf(point, "time").value_or(0));
        add(point, clock.unit == TimeUnit::seconds ? Beats{std::round(beat.value * grid) / grid} : beat);
    }
    return MeterMap(std::move(changes));
}

} // namespace stretto::dawproject
