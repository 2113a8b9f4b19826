#include "Notation/Form.h"

#include <utility>

namespace stretto::notation {
namespace {

class MeasureCutter {
public:
    MeasureCutter(std::span<const Span> beats, MeterChange meter)
        : beats_(beats), beatsInMeasure_(static_cast<Index>(std::ceil(meter.barLength().value))) {}

    void addStave(Span slots, std::span<const Barline> barlines) {
        opening_ = BarStyle::none;
        for (const Barline& barline : barlines) {
            addMeasureUpTo(beatOf(barline.slot));
            addBarline(barline);
        }
        const Index end = beatOf(slots.end);
        while (barlines.empty() && end - nextBeat_ > beatsInMeasure_) {
            addMeasureUpTo(nextBeat_ + beatsInMeasure_);
            addBarline({BarStyle::single});
        }
        addMeasureUpTo(end);
        if (!measures_.empty())
            measures_.back().endsStave = true;
    }

    std::vector<Measure> finish() && {
        measures_.back().closing = sinceLastBeat_;
        return std::move(measures_);
    }

private:
    Index beatOf(Index slot) const {
        return static_cast<Index>(std::ranges::lower_bound(beats_, slot, {}, &Span::begin) - beats_.begin());
    }

    void addBarline(const Barline& barline) {
        sinceLastBeat_.merge(barline);
        opening_ = barline.endsRepeat ? BarStyle::single : barline.style;
    }

    void addMeasureUpTo(Index end) {
        if (end == nextBeat_)
            return;
        const Barline before = std::exchange(sinceLastBeat_, {});
        if (!measures_.empty())
            measures_.back().closing = before;
        measures_.push_back({.beats = {std::exchange(nextBeat_, end), end},
                             .opening = {opening_, false, before.startsRepeat, before.place}});
    }

    std::span<const Span> beats_;
    Index beatsInMeasure_;
    std::vector<Measure> measures_;
    Index nextBeat_ = 0;
    Barline sinceLastBeat_;
    BarStyle opening_ = BarStyle::none;
};

Problem unclosedRepeat(const Barline& start) {
    return {start.place, "this repeat has no :| to end it, so it is played once"};
}

/// Follows one section: the measures from one repeat sign to the next, and the `labels` in them.
void followSection(Span section, std::span<const EndingLabel> labels, std::span<const Span> beats, Form& form,
                   Problems& warnings) {
    const std::span measures = section.of(form.measures);
    Span played{measures.front().beats.begin, measures.back().beats.end};
    form.passages.push_back({played});
    if (!measures.back().closing.endsRepeat) {
        if (measures.front().opening.startsRepeat)
            warnings.push_back(unclosedRepeat(measures.front().opening));
        for (const EndingLabel& label : labels)
            warnings.push_back({label.place, "this ending does not lead to a :|, so it is ignored"});
        return;
    }
    if (!labels.empty()) {
        for (Measure& measure : measures)
            if (beats[measure.beats.end - 1].end > labels.front().slot) {
                measure.ending = 1;
                played.end = std::min(played.end, measure.beats.begin);
            }
        if (section.end < form.measures.size())
            form.measures[section.end].ending = 2;
    }
    form.passages.push_back({played, true});
}

} // namespace

Form formOf(const Melody& melody, std::span<const Span> beats, MeterChange meter, Problems& warnings) {
    MeasureCutter cutter(beats, meter);
    for (const Stave& stave : melody.staves)
        cutter.addStave(stave.slots, stave.barlines.of(melody.barlines));
    Form form{std::move(cutter).finish()};

    Span section;
    std::span labels = melody.firstEndings;
    for (const Measure& measure : form.measures) {
        ++section.end;
        if (!measure.closing.endsRepeat && !measure.closing.startsRepeat &&
            section.end < form.measures.size())
            continue;
        const auto later =
            std::ranges::lower_bound(labels, beats[measure.beats.end - 1].end, {}, &EndingLabel::slot);
        followSection(section, {labels.begin(), later}, beats, form, warnings);
        labels = {later, labels.end()};
        section.begin = section.end;
    }
    if (form.measures.back().closing.startsRepeat)
        warnings.push_back(unclosedRepeat(form.measures.back().closing));
    return form;
}

} // namespace stretto::notation
