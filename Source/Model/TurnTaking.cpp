#include "Model/TurnTaking.h"

#include "Core/Level.h"

namespace stretto {
namespace {

/// After this long, the tail of one entry is taken to have died.
constexpr Seconds tailAllowance{15};

bool changesAsItPlays(const MidiSequence& sequence) {
    // Pedals are lifted at the end of each turn, so they leave nothing behind.
    const Beats firstNote = sequence.notes.empty() ? Beats{0} : sequence.notes.front().start;
    return std::ranges::any_of(sequence.events, [&](const SequenceEvent& event) {
        return event.message->isSysex() ||
               (event.beat > firstNote && !event.message->isController(cc::sustain));
    });
}

/// Whether the start of one turn would change the tail of the turn before.
bool disturbsTails(const Track& track, const ClipTiming& timing) {
    const auto disturbs = [&](const Clip& clip) {
        return clip.metatrack() ? disturbsTails(timing.sourceOf(*clip.metatrack()), timing)
                                : clip.midi() && changesAsItPlays(*clip.midi()->sequence);
    };
    return !track.automation.empty() || std::ranges::any_of(track.clips, disturbs) ||
           std::ranges::any_of(track.children,
                               [&](const Shared<Track>& child) { return disturbsTails(*child, timing); });
}

bool areOfOneClip(const Entry& a, const Entry& b) {
    return a.shape == b.shape && a.clipSpan == b.clipSpan;
}

bool haveOneGain(const Entry& first, const Entry& next) {
    const auto isFaded = [](const ClipShape& shape) {
        return shape.fadeIn > Seconds{0} || shape.fadeOut > Seconds{0};
    };
    return areOfOneClip(first, next) ||
           (first.shape->gainDb == next.shape->gainDb && !isFaded(*first.shape) && !isFaded(*next.shape));
}

/// Adds a line that is straight in time, and so bends in beats wherever the tempo changes.
void addRamp(std::vector<AutomationPoint>& points, Interval<Seconds> span, double from, double to,
             const TempoMap& tempo) {
    const Interval<Beats> beats{tempo.beatAt(span.start), tempo.beatAt(span.end)};
    points.push_back({beats.start, from});
    for (auto change = std::ranges::upper_bound(tempo.changes(), beats.start, {}, &TempoChange::beat);
         change != tempo.changes().end() && change->beat < beats.end; ++change) {
        const double progress = (tempo.secondsAt(change->beat) - span.start).value / span.length().value;
        points.push_back({change->beat, std::lerp(from, to, progress)});
    }
    points.push_back({beats.end, to, Curve::hold});
}

std::vector<AutomationPoint> gainOfClip(const Entry& entry, const TempoMap& tempo) {
    const ClipShape& shape = *entry.shape;
    const double gain = gainFromDb(shape.gainDb);
    const Interval<Seconds> span{tempo.secondsAt(entry.clipSpan.start), tempo.secondsAt(entry.clipSpan.end)};
    const double fit = shape.fadeFit(span.length());

    std::vector<AutomationPoint> points;
    if (shape.fadeIn > Seconds{0})
        addRamp(points, {span.start, span.start + shape.fadeIn * fit}, 0, gain, tempo);
    else
        points.push_back({entry.clipSpan.start, gain, Curve::hold});
    if (shape.fadeOut > Seconds{0})
        addRamp(points, {span.end - shape.fadeOut * fit, span.end}, gain, 0, tempo);
    return points;
}

} // namespace

std::vector<std::vector<Entry>> takeTurns(std::vector<Entry> entries, const Track& source,
                                          const ClipTiming& timing, const TempoMap& tempo, Tails tails) {
    constexpr Beats rounding{1e-9};
    const bool keepsTails = !disturbsTails(source, timing);
    std::ranges::stable_sort(entries, {}, [](const Entry& entry) { return entry.turn.window.start; });

    std::vector<std::vector<Entry>> copies;
    for (const Entry& entry : entries) {
        const Beats start = entry.turn.window.start;
        const auto free = std::ranges::find_if(copies, [&](const std::vector<Entry>& copy) {
            const Entry& last = copy.back();
            if (tails == Tails::ignored || (keepsTails && haveOneGain(last, entry)))
                return start + rounding >= last.turn.end;
            return tempo.secondsAt(start) - tempo.secondsAt(last.turn.end) >= tailAllowance;
        });
        (free == copies.end() ? copies.emplace_back() : *free).push_back(entry);
    }
    return copies;
}

std::vector<AutomationPoint> gainCurveOf(const std::vector<Entry>& entries, const TempoMap& tempo) {
    std::vector<AutomationPoint> curve;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (index > 0 && areOfOneClip(entries[index - 1], entries[index]))
            continue;
        std::vector<AutomationPoint> points = gainOfClip(entries[index], tempo);
        // A clip that is cut by an outer one has fades beyond its turn, which give way to their neighbours.
        if (const Beats start = entries[index].turn.window.start; index > 0) {
            if (!curve.empty() && curve.back().beat > start) {
                const double reached = valueAt(curve, start);
                std::erase_if(curve, [&](const AutomationPoint& point) { return point.beat >= start; });
                curve.push_back({start, reached});
            }
            const auto later = std::ranges::upper_bound(points, start, {}, &AutomationPoint::beat);
            curve.push_back({start, valueAt(points, start),
                             later == points.begin() ? Curve::hold : std::prev(later)->curve});
            points.erase(points.begin(), later);
        }
        std::ranges::copy(points, std::back_inserter(curve));
    }
    return curve;
}

} // namespace stretto
