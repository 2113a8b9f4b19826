#include "Core/Limits.h"
#include "Formats/Dawproject/Import/ClipCount.h"
#include "Formats/Dawproject/Import/Scope.h"

#include <algorithm>

namespace stretto::dawproject {
namespace {

/// A count of what has been made, since loops and references let a small file stand for any amount.
class Allowance {
public:
    Allowance(std::size_t most, std::string_view excess)
        : left_(static_cast<double>(most)), excess_(excess) {}

    void require(double amount) const {
        if (!(amount <= left_))
            throw Error("it has more than {}, which is the limit (each pass of a loop counts)", excess_);
    }

    void spend(std::size_t amount) {
        require(static_cast<double>(amount));
        left_ -= static_cast<double>(amount);
    }

private:
    double left_;
    std::string_view excess_;
};

/// Walks down through lanes, clips and warps, and lays what it finds at the bottom flat on its strip.
class TimelineReader {
public:
    TimelineReader(Element project, Reading& reading)
        : reading_(reading), conductorLanes_{tempoLaneOf(project), meterLaneOf(project)} {
        clips_.require(nominalClipCount(project.child("Arrangement"), reading));
    }

    void read(Element timeline, Scope scope) {
        if (timeline.type() != pugi::node_element || std::ranges::count(conductorLanes_, timeline) > 0)
            return;
        requireClipDepth(++depth_);
        steps_.spend(1);
        if (const auto strip = reading_.stripNamedBy(timeline, "track"); strip && !scope.isInClip)
            scope.strip = strip;
        if (!isA(timeline, "Audio"))
            scope.clock = scope.clock.inside(timeline);
        readByKind(timeline, scope);
        --depth_;
    }

private:
    void readByKind(Element timeline, Scope& scope) {
        if (isA(timeline, "Lanes")) {
            readLanes(timeline, scope);
        } else if (isA(timeline, "Markers") || isA(timeline, "markers")) {
            readMarkers(timeline, scope);
        } else if (isA(timeline, "Points") && !isMidiLane(timeline)) {
            readAutomation(timeline, scope);
        } else if (!scope.strip) {
            if (!timeline.first_child().empty())
                reading_.remarks.add("what lies on no track is left out");
        } else if (isMidiLane(timeline)) {
            if (!scope.isInClip)
                readLooseMidi(timeline, scope);
        } else if (isA(timeline, "Clips")) {
            for (const Element clip : timeline.children("Clip"))
                readClip(clip, scope);
        } else if (isA(timeline, "Warps")) {
            readWarped(timeline, scope);
        } else if (isA(timeline, "Audio")) {
            if (std::optional<Clip> clip = readAudio(timeline, scope, reading_))
                add(std::move(*clip), scope);
        } else {
            reading_.remark(isA(timeline, "Video") ? "video is left out"
                                                   : fmt::format("<{}> is left out", timeline.name()),
                            *scope.strip);
        }
    }

    void readLanes(Element holder, Scope& scope) {
        if (scope.isInClip)
            applyExpressions(holder, scope, reading_);
        for (const Element lane : holder.children())
            read(lane, scope);
    }

    void readMarkers(Element markers, const Scope& scope) {
        for (const Element marker : markers.children("Marker")) {
            steps_.spend(1);
            if (const Beats beat = scope.clock.beatAt(numberOf(marker, "time").value_or(0));
                scope.window.contains(beat))
                reading_.markers.push_back({beat, textOf(marker, "name")});
        }
    }

    void readWarped(Element warps, const Scope& scope) {
        steps_.spend(std::ranges::distance(warps.children()));
        const Element content = warps.find_child([](Element child) { return !isA(child, "Warp"); });
        for (Scope& stretch : readWarps(warps, scope, reading_)) {
            stretch.isInClip = true;
            readContent(content, stretch);
        }
    }

    void readClip(Element clip, Scope scope) {
        steps_.spend(1);
        const Clock outer = scope.clock;
        const TimeUnit unit = timeUnitOf(clip, "contentTimeUnit", outer.unit);
        const double time = numberOf(clip, "time").value_or(0);
        const double playStart = numberOf(clip, "playStart").value_or(0);
        scope.clock = outer.ofContent(unit, time, playStart);
        const Element content =
            clip.attribute("reference").empty() ? clip : reading_.referent(clip, "reference");
        if (content.empty()) {
            reading_.remark("clips that refer to nothing are left out", *scope.strip);
            return;
        }

        Interval<Beats> span{outer.beatAt(time), endOfTime};
        if (const std::optional<double> duration = numberOf(clip, "duration"))
            span.end = outer.beatAt(time + *duration);
        else if (const std::optional<double> playStop = numberOf(clip, "playStop"))
            span.end = scope.clock.beatAt(*playStop);
        addFades(clip, outer, span, scope);
        if (span.intersection(scope.window).length() < Beats{0})
            return;
        scope.window = scope.window.intersection(span);
        scope.isInClip = true;
        scope.mute = scope.mute || !flagOf(clip, "enable").value_or(true);
        if (scope.name.empty())
            scope.name = textOf(clip, "name");

        const Interval<double> loop{numberOf(clip, "loopStart").value_or(0),
                                    numberOf(clip, "loopEnd").value_or(0)};
        if (loop.empty() || playStart >= loop.end || scope.window.end >= endOfTime)
            readContent(content, scope);
        else
            readLoop(content, loop, scope);
    }

    /// A negative fade-in is a crossfade, for which the clip starts sooner.
    void addFades(Element clip, const Clock& outer, Interval<Beats>& span, Scope& scope) const {
        const TempoMap& tempo = reading_.tempo;
        const TimeUnit unit = timeUnitOf(clip, "fadeTimeUnit", outer.unit);
        const auto from = [&](Beats edge, double length) {
            return outer.ofContent(unit, outer.timeAt(edge), 0).beatAt(length);
        };
        const double in = numberOf(clip, "fadeInTime").value_or(0);
        const double out = std::abs(numberOf(clip, "fadeOutTime").value_or(0));
        if (in != 0) {
            const Beats other = from(span.start, in);
            scope.fadesIn.push_back(
                {tempo.secondsAt(std::min(span.start, other)), tempo.secondsAt(std::max(span.start, other))});
            span.start = std::min(span.start, other);
        }
        if (out != 0)
            scope.fadesOut.push_back({tempo.secondsAt(from(span.end, -out)), tempo.secondsAt(span.end)});
    }

    void readLoop(Element content, Interval<double> loop, const Scope& scope) {
        // Bitwig gives most clips a loop of their own length, which rounding must not make into two passes.
        constexpr double rounding = 1e-6;
        const auto passAt = [&](Beats beat) {
            return (scope.clock.timeAt(beat) - loop.start) / loop.length();
        };
        const double first = std::max(0.0, std::floor(passAt(scope.window.start) + rounding));
        const double passes = std::max(1.0, std::ceil(passAt(scope.window.end) - rounding) - first);
        clips_.require(passes);
        for (int done = 0; done < passes; ++done) {
            Scope pass = scope;
            pass.clock = scope.clock.ofContent(scope.clock.unit, (first + done) * loop.length(), 0);
            if (done > 0)
                pass.window.start = pass.clock.beatAt(loop.start);
            if (done + 1 < passes)
                pass.window.end = pass.clock.beatAt(loop.end);
            readContent(content, pass);
        }
    }

    /// `content` is a Clip that holds its own, or else a timeline.
    void readContent(Element content, Scope scope) {
        if (const std::vector<Element> lanes = midiLanesOf(content); !lanes.empty())
            readMidiClip(lanes, scope);
        if (isA(content, "Clip"))
            readLanes(content, scope);
        else
            read(content, scope);
    }

    Shared<MidiSequence> newSequence(std::span<const Element> lanes, const Clock& clock, const Scope& scope) {
        Shared<MidiSequence> sequence = readSequence(lanes, clock, *scope.strip, reading_);
        steps_.spend(sequence->events.size());
        return sequence;
    }

    void readMidiClip(const std::vector<Element>& lanes, const Scope& scope) {
        const Clock& clock = scope.clock;
        const bool isAllInBeats =
            clock.axis == TimeUnit::beats && std::ranges::all_of(lanes, [&](Element lane) {
                return statedUnitOf(lane, clock.unit) == clock.unit;
            });
        // Such notes are the same wherever they lie, so loops and references share them.
        const Beats origin{isAllInBeats ? clock.origin : 0};
        MidiClip midi;
        if (const auto known = sequences_.find({lanes, clock.scale});
            isAllInBeats && known != sequences_.end()) {
            midi.sequence = known->second;
        } else if (isAllInBeats) {
            midi.sequence = newSequence(lanes, {clock.tempo, clock.unit, clock.axis, 0, clock.scale}, scope);
            sequences_.emplace(std::pair(lanes, clock.scale), midi.sequence);
        } else {
            midi.sequence = newSequence(lanes, clock, scope);
            steps_.spend(midi.sequence->notes.size());
        }

        Interval<Beats> window = scope.window;
        if (window.start <= -endOfTime)
            window.start = origin;
        if (window.end >= endOfTime)
            window.end = origin + midi.sequence->end();
        midi.offset = std::clamp(window.start - origin, -endOfTime, endOfTime);
        midi.length = std::clamp(window.length(), Beats{0}, endOfTime);
        add({window.start, std::move(midi), scope.name, scope.mute}, scope);
    }

    /// What lies on a track in no clip gets one, which lasts for as long as its messages may matter.
    void readLooseMidi(Element lane, const Scope& scope) {
        const Shared<MidiSequence> sequence = newSequence(std::array{lane}, scope.clock, scope);
        if (*sequence != MidiSequence{})
            add({.content = MidiClip{.length = std::clamp(sequence->end(), Beats{0}, endOfTime),
                                     .sequence = sequence}},
                scope);
    }

    void add(Clip clip, const Scope& scope) {
        clips_.spend(1);
        notes_.spend(clip.midi() ? clip.midi()->sequence->notes.size() : 0);
        Strip& strip = reading_.strips[*scope.strip];
        (clip.midi() ? strip.noteClips : strip.audioClips).push_back(std::move(clip));
    }

    void readAutomation(Element lane, const Scope& scope) {
        const Element target = lane.child("Target");
        const Element parameter = reading_.referent(target, "parameter");
        const std::string expression = textOf(target, "expression");
        Points points = readPoints(lane, scope.clock);
        steps_.spend(points.size());
        const bool shapesAudio = scope.isInClip && (expression == "gain" || expression == "transpose") &&
                                 midiLanesOf(lane.parent()).empty();
        if (points.empty() || scope.mute || shapesAudio)
            return;
        const auto found = reading_.bindings.find(parameter);
        if (found == reading_.bindings.end()) {
            const std::string what =
                isA(parameter.parent(), "Send") ? "sends" : fmt::format(R"("{}")", nameOfTarget(target));
            reading_.remarks.add(fmt::format("the automation of {} is left out", what),
                                 scope.strip ? reading_.strips[*scope.strip].track.label() : "");
            return;
        }

        const Binding& binding = found->second;
        const auto convert = [&, scale = Scale(parameter), unit = textOf(lane, "unit")](double value) {
            return std::clamp(scale.measured(binding.measure, value, unit), binding.min, binding.max);
        };
        if (binding.measure == Measure::muting) {
            for (AutomationPoint& point : points)
                point.curve = Curve::hold;
            reading_.remark("automated mutes became automated gain effects", binding.strip);
        }
        if (scope.isInClip)
            points = within(points, scope.window);
        points = retraced(points,
                          binding.measure == Measure::level ? toDecibels(convert) : closely(points, convert));
        steps_.spend(points.size());
        std::ranges::copy(points,
                          std::back_inserter(reading_.strips[binding.strip].automation[binding.target]));
    }

    std::string nameOfTarget(Element target) const {
        const Element parameter = reading_.referent(target, "parameter");
        if (parameter.empty())
            return textOf(target, target.attribute("expression").empty() ? "parameter" : "expression");
        return parameter.attribute("name").empty() ? parameter.name() : textOf(parameter, "name");
    }

    Reading& reading_;
    std::array<Element, 2> conductorLanes_;
    int depth_ = 0;
    Allowance clips_{limits::clips, "2 million clips"};
    Allowance notes_{limits::notes, "100 million notes"};
    Allowance steps_{20'000'000, "20 million lanes, points and messages"};
    std::map<std::pair<std::vector<Element>, double>, Shared<MidiSequence>> sequences_;
};

} // namespace

void readTimelines(Element project, Reading& reading) {
    TimelineReader reader(project, reading);
    for (const Element timeline : project.child("Arrangement").children())
        reader.read(timeline, {.clock = {&reading.tempo}});
    if (!project.child("Scenes").find_node([](Element clip) { return isA(clip, "Clip"); }).empty())
        reading.remarks.add("the clip launcher's scenes are left out: only the arrangement is read");
}

} // namespace stretto::dawproject
