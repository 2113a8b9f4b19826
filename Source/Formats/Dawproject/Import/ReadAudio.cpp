#include "Core/Level.h"
#include "Formats/Dawproject/Import/Scope.h"

#include <algorithm>

namespace stretto::dawproject {
namespace {

/// Times this near are the same, in files that keep six digits.
constexpr Seconds unnoticed{0.0005};

/// Drops what arithmetic has added in the last digits.
double tidied(double value) {
    return std::round(value * 1e11) / 1e11;
}

const Path& fileOf(Element audio, Reading& reading) {
    const Element file = audio.child("File");
    const auto [known, isNew] =
        reading.audioFiles.try_emplace({textOf(file, "path"), flagOf(file, "external").value_or(false)});
    if (isNew) {
        known->second = reading.attachments.audio(known->first.first, known->first.second);
        ++reading.filesAtRate[audio.attribute("sampleRate").as_int()];
    }
    return known->second;
}

/// The longest of the fades that lie on the clip's `edge`.
Seconds fadeOn(Seconds Interval<Seconds>::* edge, std::span<const Interval<Seconds>> fades,
               Interval<Seconds> span, std::size_t strip, Reading& reading) {
    Seconds longest;
    for (const Interval<Seconds>& fade : fades) {
        if (std::abs((fade.*edge - span.*edge).value) <= unnoticed.value)
            longest = std::max(longest, Seconds{tidied(fade.length().value)});
        else if (fade.intersection(span).length() > unnoticed)
            reading.remark("fades stop short where a clip is cut, looped or split within them", strip);
    }
    return longest;
}

/// A recording that is at the song's tempo, but for the rounding of its markers, is not stretched.
double ownTempo(const Clock& clock, Interval<Beats> beats, Seconds duration) {
    const double bpm = std::clamp(tidied(60 * clock.scale), TempoMap::minBpm, TempoMap::maxBpm);
    const double songBpm = clock.tempo->changeAt(beats.start).bpm;
    return duration * std::abs(1 - bpm / songBpm) <= unnoticed ? songBpm : bpm;
}

struct WarpMarker {
    double outer = 0;
    double content = 0;
};

/// Leaves out the markers that a straight line passes within `tolerance` of, in the content's time.
std::vector<WarpMarker> simplified(std::span<const WarpMarker> markers, double tolerance) {
    constexpr double steepest = std::numeric_limits<double>::max();
    std::vector kept{markers.front()};
    Interval<double> slopes{-steepest, steepest};
    for (std::size_t index = 1; index < markers.size(); ++index) {
        const auto slopeTo = [&](double miss) {
            return (markers[index].content + miss - kept.back().content) /
                   (markers[index].outer - kept.back().outer);
        };
        if (slopeTo(0) < slopes.start || slopeTo(0) > slopes.end) {
            kept.push_back(markers[index - 1]);
            slopes = {-steepest, steepest};
        }
        slopes = slopes.intersection({slopeTo(-tolerance), slopeTo(tolerance)});
    }
    kept.push_back(markers.back());
    return kept;
}

/// In order along the clock's axis, and never two in one place.
std::vector<WarpMarker> markersOf(Element warps, const Clock& written, const Clock& along) {
    std::vector<WarpMarker> markers;
    for (const Element warp : warps.children("Warp"))
        if (const auto time = numberOf(warp, "time"), content = numberOf(warp, "contentTime");
            time && content)
            markers.push_back({along.onAxis(written.beatAt(*time)), *content});
    std::ranges::stable_sort(markers, {}, &WarpMarker::outer);
    markers.erase(std::ranges::unique(markers, {}, &WarpMarker::outer).begin(), markers.end());
    constexpr double tolerance = 0.002;
    return markers.size() > 2 ? simplified(markers, tolerance) : markers;
}

} // namespace

void applyExpressions(Element holder, Scope& scope, Reading& reading) {
    for (const Element lane : holder.children("Points")) {
        const std::string expression = textOf(lane.child("Target"), "expression");
        if (expression != "gain" && expression != "transpose")
            continue;
        const Points points = within(readPoints(lane, scope.clock.inside(lane)), scope.window);
        if (points.empty() || !scope.strip)
            continue;
        const auto [lowest, highest] = std::ranges::minmax(points, {}, &AutomationPoint::value);
        if (lowest.value != highest.value)
            reading.remark("a gain or a pitch that moves within a clip is held steady", *scope.strip);
        if (expression == "gain")
            scope.gainDb += Scale(lane).measured(Measure::level, highest.value);
        else
            scope.pitch += points.front().value;
    }
}

std::optional<Clip> readAudio(Element audio, const Scope& scope, Reading& reading) {
    const TempoMap& tempo = reading.tempo;
    const Clock clock = scope.clock.ofContent(TimeUnit::seconds, 0, 0);
    const double fileLength = numberOf(audio, "duration").value_or(0);
    const Interval<Beats> beats =
        scope.window.intersection({clock.beatAt(0), fileLength > 0 ? clock.beatAt(fileLength) : endOfTime});
    const Interval<Seconds> span{tempo.secondsAt(beats.start), tempo.secondsAt(beats.end)};
    const double offset = std::max(0.0, tidied(clock.timeAt(beats.start)));
    const double duration = tidied(clock.timeAt(beats.end) - offset);
    const bool isPlayable =
        span.length() > Seconds{1e-7} && duration > 0 && offset + duration < endOfTime.value;
    if (!isPlayable)
        return std::nullopt;
    if (audio.child("File").attribute("path").empty()) {
        reading.remark("audio that names no file is left out", *scope.strip);
        return std::nullopt;
    }

    AudioClip clip{.file = fileOf(audio, reading), .offset = Seconds{offset}, .duration = Seconds{duration}};
    const double speed = clock.axis == TimeUnit::seconds ? 1 / clock.scale : duration / span.length().value;
    const double allowed = std::clamp(tidied(speed), Transform::minSpeed, Transform::maxSpeed);
    if (std::abs(allowed / speed - 1) > 1e-6) {
        clip.shape.speed = allowed;
        clip.duration = std::min(*clip.duration, span.length() * allowed);
        reading.remark("speeds are held between 1/16 and 16", *scope.strip);
    } else if (clock.axis == TimeUnit::seconds) {
        clip.shape.speed = allowed;
    } else {
        clip.bpm = ownTempo(clock, beats, *clip.duration);
    }
    const double followingSpeed = textOf(audio, "algorithm") == "repitch" ? 12 * std::log2(speed) : 0;
    clip.shape.pitch = std::clamp(scope.pitch + followingSpeed, -Transform::maxPitch, Transform::maxPitch);
    clip.shape.gainDb = std::clamp(tidied(scope.gainDb), silenceDb, maxGainDb);
    clip.shape.fadeIn = fadeOn(&Interval<Seconds>::start, scope.fadesIn, span, *scope.strip, reading);
    clip.shape.fadeOut = fadeOn(&Interval<Seconds>::end, scope.fadesOut, span, *scope.strip, reading);
    return Clip{beats.start, std::move(clip), scope.name, scope.mute};
}

std::vector<Scope> readWarps(Element warps, const Scope& scope, Reading& reading) {
    const TimeUnit unit = timeUnitOf(warps, "contentTimeUnit", TimeUnit::seconds);
    Clock along{&reading.tempo, scope.clock.axis, scope.clock.axis};
    std::vector<WarpMarker> markers = markersOf(warps, scope.clock, along);
    // Markers that only make up for changes of tempo describe a steady speed.
    const Clock realTime{&reading.tempo, TimeUnit::seconds, TimeUnit::seconds};
    if (markers.size() > 2 || textOf(warps, "comment") == steadySpeedNote) {
        if (std::vector steady = markersOf(warps, scope.clock, realTime); steady.size() == 2) {
            along = realTime;
            markers = std::move(steady);
        }
    }
    if (markers.size() < 2) {
        Scope unwarped = scope;
        unwarped.clock = markers.empty() ? scope.clock.ofContent(unit, 0, 0)
                                         : along.ofContent(unit, markers[0].outer, markers[0].content);
        return {unwarped};
    }

    std::vector<Scope> stretches;
    for (std::size_t next = 1; next < markers.size(); ++next) {
        const WarpMarker& from = markers[next - 1];
        const WarpMarker& to = markers[next];
        // The first and the last run on beyond their markers.
        const Interval<Beats> window =
            scope.window.intersection({next == 1 ? -endOfTime : along.beatAt(from.outer),
                                       next + 1 == markers.size() ? endOfTime : along.beatAt(to.outer)});
        const double scale = (to.outer - from.outer) / (to.content - from.content);
        if (window.empty())
            continue;
        if (const bool isSane = scale > 1e-9 && scale < 1e9; !isSane) {
            reading.remark("what is warped to stand still or run backwards is left out", *scope.strip);
            continue;
        }
        Scope& stretch = stretches.emplace_back(scope);
        stretch.window = window;
        stretch.clock = {&reading.tempo, unit, along.axis, from.outer - from.content * scale, scale};
    }
    if (stretches.size() > 1)
        reading.remark("clips are split at the warp markers that change their speed", *scope.strip);
    return stretches;
}

} // namespace stretto::dawproject
