#include "Ui/Recording/TakePainter.h"

#include "App/Takes/Recorder.h"
#include "Ui/Arrangement/ClipBox.h"

namespace stretto::ui {
namespace {

void paintGrowingWave(Canvas& canvas, const TimeAxis& coarse, const GrowingTake& take,
                      juce::Rectangle<int> area) {
    const TimeAxis axis = canvas.fine(coarse);
    const juce::Rectangle<int> fine = canvas.fine(area);
    const juce::Rectangle<int> shown = fine.getIntersection(canvas.fineView());
    const auto yOf = [box = fine.toFloat()](float sample) {
        return box.getCentreY() - std::clamp(sample, -1.0f, 1.0f) * box.getHeight() / 2;
    };
    const Ink ink = theme::danger;
    const Ink clipped = theme::text;
    for (int x = shown.getX(); x < shown.getRight(); ++x) {
        const PeakRange peak = take.peaks({axis.beatAt(x), axis.beatAt(x + 1)});
        canvas.strokeFine(x, yOf(peak.high) - 0.5f, yOf(peak.low) + 0.5f,
                          peak.high >= 1 || peak.low <= -1 ? clipped : ink);
    }
}

void paintGrowingNotes(Canvas& canvas, const TimeAxis& axis, const GrowingTake& take,
                       juce::Rectangle<int> area) {
    if (take.notes.empty())
        return;
    constexpr int fewestKeys = 13;
    const auto [lowest, highest] = std::ranges::minmax(take.notes, {}, &Note::pitch);
    const int used = highest.pitch - lowest.pitch + 1;
    const int keys = std::max(fewestKeys, used);
    const int topKey = highest.pitch + (keys - used) / 2;
    const int height = std::clamp(area.getHeight() / keys, 2, 6);
    for (const Note& note : take.notes) {
        const int x = axis.pixelOf(note.start);
        const int y = area.getY() + (topKey - note.pitch) * (area.getHeight() - height) / (keys - 1);
        canvas.fill({x, y, std::max(2, axis.pixelOf(note.end()) - x - 1), height}, theme::danger);
    }
}

} // namespace

void paintRecording(Canvas& canvas, const Timeline& timeline, const ShownTrack& track, int laneHeight) {
    const TimeAxis& axis = timeline.axis;
    if (const Region& punch = timeline.session.project().punch; punch.isActive() && track->input.armed)
        canvas.fill(
            canvas.view().withLeft(axis.pixelOf(punch.span.start)).withRight(axis.pixelOf(punch.span.end)),
            theme::danger.withAlpha(0.09f));

    for (const GrowingTake& take : timeline.session.workspace().recorder().growingTakes(track->id)) {
        const juce::Rectangle<int> bounds = boundsInLane(axis, take.span, laneHeight);
        // MIDI adds to what is under it, so that shows through.
        canvas.fill(bounds,
                    theme::well.interpolatedWith(theme::danger, 0.25f).withAlpha(take.peaks ? 1 : 0.8f));
        if (take.peaks)
            paintGrowingWave(canvas, axis, take, bounds.reduced(0, 2));
        else
            paintGrowingNotes(canvas, axis, take, bounds.reduced(0, theme::halfGap));
        canvas.outline(bounds, theme::danger);
    }
}

bool isBeingRecorded(const Session& session, const TrackId& track) {
    return session.workspace().recorder().isBusy() && session.track(track)->input.armed;
}

} // namespace stretto::ui
