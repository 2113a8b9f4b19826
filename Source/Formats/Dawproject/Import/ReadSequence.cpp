#include "Formats/Dawproject/Expressions.h"
#include "Formats/Dawproject/Import/Scope.h"

#include <algorithm>

namespace stretto::dawproject {
namespace {

const Expression* expressionOf(Element lane) {
    const std::string_view name = lane.child("Target").attribute("expression").value();
    const auto* const found =
        std::ranges::find(expressions, name == "pressure" ? "channelPressure" : name, &Expression::name);
    return isA(lane, "Points") && found != expressions.end() ? &*found : nullptr;
}

std::uint8_t wholeWithin(double value, int min, int max) {
    return static_cast<std::uint8_t>(std::lround(std::clamp<double>(value, min, max)));
}

/// Lanes do not say what comes first within an instant, so it is the order that a synth needs.
int rankOf(const SequenceEvent& event) {
    constexpr std::array leaders{cc::resetControllers, cc::bankMsb, cc::bankLsb, cc::nrpnMsb,
                                 cc::nrpnLsb,          cc::rpnMsb,  cc::rpnLsb,  cc::dataMsb};
    const auto isIt = [&](int number) { return event.message->isController(number); };
    return static_cast<int>(std::ranges::find_if(leaders, isIt) - leaders.begin());
}

class SequenceReader {
public:
    SequenceReader(std::size_t strip, Reading& reading) : strip_(strip), reading_(reading) {}

    void read(Element lane, const Clock& clock) {
        if (const Expression* expression = expressionOf(lane)) {
            const Element target = lane.child("Target");
            const char* number = expression->kind == MidiKind::controller ? "controller" : "key";
            readMessages(lane, clock, *expression,
                         wholeWithin(numberOf(target, "channel").value_or(0), 0, midiChannels - 1),
                         wholeWithin(numberOf(target, number).value_or(0), 0, 127));
        }
        for (const Element note : lane.children("Note"))
            readNote(note, clock);
    }

    MidiSequence finish() && {
        std::ranges::stable_sort(sequence_.events, {}, rankOf);
        sequence_.sort();
        return std::move(sequence_);
    }

private:
    void readNote(Element element, const Clock& clock) {
        const std::optional<double> time = numberOf(element, "time");
        const double key = numberOf(element, "key").value_or(-1);
        const Beats start = clock.beatAt(time.value_or(0));
        if (!time || key < 0 || key >= midiKeys || !(std::abs(start.value) <= endOfTime.value)) {
            reading_.remark("notes with no time, or with a key that MIDI lacks, are left out", strip_);
            return;
        }
        const double duration = std::max(0.0, numberOf(element, "duration").value_or(0));
        const Beats length = clock.axis == TimeUnit::beats ? Beats{duration * clock.scale}
                                                           : clock.beatAt(*time + duration) - start;
        const auto velocity = [&](const char* name, int least, std::uint8_t usual) {
            const std::optional<double> share = numberOf(element, name);
            return share ? wholeWithin(*share * 127, least, 127) : usual;
        };
        const Note note{start,
                        std::clamp(length, Beats{0}, endOfTime),
                        wholeWithin(key, 0, midiKeys - 1),
                        velocity("vel", 1, Note{}.velocity),
                        wholeWithin(numberOf(element, "channel").value_or(0), 0, midiChannels - 1),
                        velocity("rel", 0, Note{}.releaseVelocity)};
        sequence_.notes.push_back(note);
        if (!element.first_child().empty())
            readNoteExpressions(element, clock.ofContent(clock.unit, *time, 0), note);
    }

    void readNoteExpressions(Element holder, const Clock& clock, const Note& note) {
        for (const Element lane : holder.children()) {
            const Expression* expression = expressionOf(lane);
            if (isA(lane, "Lanes"))
                readNoteExpressions(lane, clock.inside(lane), note);
            else if (expression != nullptr && (expression->kind == MidiKind::keyPressure ||
                                               expression->kind == MidiKind::channelPressure))
                readMessages(lane, clock.inside(lane), expressionFor(MidiKind::keyPressure), note.channel,
                             note.pitch);
            else
                reading_.remark("of the expressions of single notes, only pressure is kept", strip_);
        }
    }

    /// A ramp becomes a message for each value on its way, but no more than 64 in a beat.
    void readMessages(Element lane, const Clock& clock, const Expression& expression, int channel,
                      int number) {
        Points points = readPoints(lane, clock);
        const std::string unit = textOf(lane, "unit");
        const bool isRaw = lane.child("RealPoint").empty() ||
                           (unit != "normalized" &&
                            std::ranges::any_of(points, [](const auto& point) { return point.value > 1; }));
        for (AutomationPoint& point : points) {
            const double share = unit == "percent" ? point.value / 100 : point.value;
            point.value = std::clamp<double>(
                isRaw && unit != "percent" ? point.value : share * expression.top, 0, expression.top);
        }

        long last = -1;
        const auto send = [&](Beats beat, double value, bool repeats) {
            const long before = std::exchange(last, std::lround(value));
            if (before != last || repeats)
                sequence_.events.push_back(
                    {beat, MidiMessage(expression.message(channel, number, static_cast<int>(last)))});
        };
        for (std::size_t index = 0; index < points.size(); ++index) {
            const AutomationPoint& from = points[index];
            send(from.beat, from.value, index == 0 || points[index - 1].curve == Curve::hold);
            if (from.curve == Curve::hold || index + 1 == points.size() ||
                expression.kind == MidiKind::program)
                continue;
            const AutomationPoint& to = points[index + 1];
            const double steps = std::ceil(
                std::min({std::abs(to.value - from.value), (to.beat - from.beat).value * 64, 512.0}));
            for (int step = 1; step < steps; ++step)
                send(from.beat + (to.beat - from.beat) * (step / steps),
                     std::lerp(from.value, to.value, step / steps), false);
            if (sequence_.events.size() > mostMessages)
                throw Error("its controller ramps come to more than 10 million messages, which is the limit");
        }
    }

    static constexpr std::size_t mostMessages = 10'000'000;

    std::size_t strip_;
    Reading& reading_;
    MidiSequence sequence_;
};

} // namespace

bool isMidiLane(Element lane) {
    return isA(lane, "Notes") || expressionOf(lane) != nullptr;
}

std::vector<Element> midiLanesOf(Element content) {
    if (isMidiLane(content))
        return {content};
    std::vector<Element> lanes;
    if (isA(content, "Lanes") || isA(content, "Clip"))
        for (const Element child : content.children())
            if (!isA(child, "Clip"))
                std::ranges::copy(midiLanesOf(child), std::back_inserter(lanes));
    return lanes;
}

MidiSequence readSequence(std::span<const Element> lanes, const Clock& clock, std::size_t strip,
                          Reading& reading) {
    SequenceReader reader(strip, reading);
    for (const Element lane : lanes)
        reader.read(lane, clock.ofContent(statedUnitOf(lane, clock.unit), 0, 0));
    return std::move(reader).finish();
}

} // namespace stretto::dawproject
