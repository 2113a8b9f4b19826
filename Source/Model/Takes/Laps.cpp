#include "Model/Takes/Laps.h"

#include "Core/Changes.h"

namespace stretto {
namespace {

bool isWithinFrames(Beats distance, double frames, const Leg& leg) noexcept {
    return std::abs(distance.value) <= frames * leg.beatsPerFrame().value;
}

/// An edit of the tempo keeps the playhead on its beat only to the nearest frame.
bool leadsInto(const Leg& leg, const Leg& next) {
    const Beats step = next.beats.start - leg.beats.end;
    return leg.clock.end == next.clock.start &&
           (isWithinFrames(step, 1, leg) || isWithinFrames(step, 1, next));
}

std::vector<Lap> wholeLapsOf(std::span<const Leg> legs) {
    std::vector<Lap> laps;
    for (const Leg* previous = nullptr; const Leg& leg : legs) {
        if (!previous || !leadsInto(*previous, leg))
            laps.push_back(
                {{}, leg.beats.start, previous == nullptr || previous->clock.end != leg.clock.start});
        laps.back().legs.push_back(leg);
        previous = &leg;
    }
    return laps;
}

void cutDown(Lap& lap, Interval<Frames> clock) {
    lap.followsWait = lap.followsWait && clock.start <= lap.clock().start;
    std::erase_if(lap.legs, [&](const Leg& leg) { return leg.clock.intersection(clock).empty(); });
    for (Leg& leg : lap.legs) {
        const Interval<Frames> kept = leg.clock.intersection(clock);
        leg = {kept, {leg.beatAt(kept.start), leg.beatAt(kept.end)}};
    }
}

} // namespace

Beats Leg::beatAt(Frames frame) const noexcept {
    const double along =
        static_cast<double>((frame - clock.start).value) / static_cast<double>(clock.length().value);
    return Beats{std::lerp(beats.start.value, beats.end.value, along)};
}

Frames Leg::clockAt(Beats beat) const noexcept {
    return clock.start + Frames{std::llround((beat - beats.start).value / beatsPerFrame().value)};
}

bool Leg::absorb(const Leg& next) noexcept {
    constexpr double rounding = 1e-5;
    if (next.clock.start != clock.end || !isWithinFrames(next.beats.start - beats.end, rounding, *this) ||
        !isWithinFrames(next.beats.end - beatAt(next.clock.end), rounding, *this))
        return false;
    clock.end = next.clock.end;
    beats.end = next.beats.end;
    return true;
}

Beats Lap::beatAt(Frames frame) const {
    frame = std::clamp(frame, clock().start, clock().end);
    return legs[indexInForce(legs, frame, [](const Leg& leg) { return leg.clock.start; })].beatAt(frame);
}

Frames Lap::clockAt(Beats beat) const {
    beat = std::clamp(beat, beats().start, beats().end);
    return legs[indexInForce(legs, beat, [](const Leg& leg) { return leg.beats.start; })].clockAt(beat);
}

std::vector<Lap> lapsOf(std::span<const Leg> legs, Interval<Frames> clock,
                        const std::optional<Interval<Beats>>& punch) {
    std::vector<Lap> laps = wholeLapsOf(legs);
    for (Lap& lap : laps)
        cutDown(lap,
                punch ? clock.intersection({lap.clockAt(punch->start), lap.clockAt(punch->end)}) : clock);
    std::erase_if(laps, [](const Lap& lap) { return lap.legs.empty(); });
    return laps;
}

} // namespace stretto
