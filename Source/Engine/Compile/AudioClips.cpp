#include "Engine/Compile/AudioClips.h"

#include "Core/Level.h"

namespace stretto {
namespace {

/// Where a clip's `length` frames fall after `start`: straight on, or along the tempo map.
std::vector<Stretch::Anchor> anchorsOf(const Clip& clip, const Transform& transform, Frames length,
                                       Frames start, const Timeline& timeline) {
    const TempoMap& tempo = *timeline.tempo;
    const AudioClipClock clock(clip, transform, tempo);
    const Beats end = clock.beatAt(toSeconds(length, timeline.sampleRate));
    const Stretch::Anchor last{length, std::max(Frames{1}, timeline.frameAt(end) - start)};

    std::vector<Stretch::Anchor> anchors;
    for (auto change = std::ranges::upper_bound(tempo.changes(), clock.beatAt({}), {}, &TempoChange::beat);
         clip.audio()->bpm && change != tempo.changes().end() && change->beat < end; ++change) {
        const Stretch::Anchor anchor{toFrames(clock.playedAt(change->beat), timeline.sampleRate),
                                     timeline.frameAt(change->beat) - start};
        const Stretch::Anchor before = anchors.empty() ? Stretch::Anchor{} : anchors.back();
        if (before.input < anchor.input && anchor.input < last.input && before.output < anchor.output &&
            anchor.output < last.output)
            anchors.push_back(anchor);
    }
    // Where the speed is steady the length must not depend on the start, or a clip that is moved would
    // have to be stretched again.
    if (!clip.audio()->bpm) {
        const Seconds heard =
            toSeconds(length, timeline.sampleRate) / (transform.speed * clip.audio()->shape.speed);
        return {{length, std::max(Frames{1}, toFrames(heard, timeline.sampleRate))}};
    }
    anchors.push_back(last);
    return anchors;
}

bool isNeutral(const Stretch& stretch) {
    constexpr double inaudibleSemitones = 1e-6;
    return std::abs(stretch.semitones) < inaudibleSemitones &&
           std::ranges::all_of(
               stretch.anchors,
               [](const Stretch::Anchor& anchor) {
                   return std::abs((anchor.output - anchor.input).value) <= 1;
               });
}

/// Nothing when none of its file is left to play.
std::optional<ClipRegion> regionOf(PlanDraft& draft, const Clip& clip, const Transform& transform) {
    const AudioClip& audio = *clip.audio();
    const Timeline& timeline = draft.plan->timeline;
    const int rate = timeline.sampleRate;
    std::shared_ptr<const AudioSource> source = draft.openAudio(audio.file);
    if (!source)
        return std::nullopt;
    const Frames offset = toFrames(audio.offset, rate);
    const Frames length =
        std::min(source->length() - offset, audio.duration ? toFrames(*audio.duration, rate) : never);
    if (length <= Frames{0})
        return std::nullopt;

    const Frames start = timeline.frameAt(transform.toOuter(clip.start));
    AudioCue cue{std::move(source), {start, start + length}, offset, audio.reversed};
    const Stretch stretch{{offset, offset + length},
                          audio.reversed,
                          transform.pitch + audio.shape.pitch,
                          anchorsOf(clip, transform, length, start, timeline)};
    if (!isNeutral(stretch)) {
        const StretchQuality quality = draft.settings.live ? StretchQuality::soonest : StretchQuality::best;
        cue = {draft.pool.openStretched(audio.file, rate, stretch, quality),
               {start, start + stretch.anchors.back().output}};
    }
    return ClipRegion{cue, cue.span, gainFromDb(audio.shape.gainDb), toFrames(audio.shape.fadeIn, rate),
                      toFrames(audio.shape.fadeOut, rate)};
}

void cut(AudioCue& cue, Interval<Frames> window) {
    const Interval<Frames> heard = cue.span.intersection(window);
    cue.offset += cue.reversed ? cue.span.end - heard.end : heard.start - cue.span.start;
    cue.span = heard;
}

ClipList listOf(std::vector<ClipRegion> regions, Plan& plan) {
    std::erase_if(regions, [](const ClipRegion& region) { return region.cue.span.empty(); });
    for (const ClipRegion& region : regions) {
        plan.cues.push_back(region.cue);
        plan.end = std::max(plan.end, region.cue.span.end);
    }
    return ClipList(std::move(regions));
}

} // namespace

ClipList compileAudioClips(PlanDraft& draft, std::size_t instance) {
    const Timeline& timeline = draft.plan->timeline;
    const std::vector<Expansion::Turn>& turns = draft.expansion().copies[draft.instance(instance).copy].turns;
    std::vector<ClipRegion> regions;
    for (const Clip& clip : draft.mix.track(instance).clips) {
        for (std::size_t turn = 0; clip.audio() && !clip.mute && turn < turns.size(); ++turn) {
            try {
                if (std::optional<ClipRegion> region =
                        regionOf(draft, clip, draft.instance(instance).transforms[turn])) {
                    cut(region->cue, {timeline.frameAt(turns[turn].window.start),
                                      timeline.frameAt(turns[turn].window.end)});
                    regions.push_back(std::move(*region));
                }
            } catch (const Error& error) {
                draft.reportMissing(fmt::format("{}: {}", clip.audio()->file.string(), error.what()));
            }
        }
    }
    return listOf(std::move(regions), *draft.plan);
}

ClipList compileFrozenFile(PlanDraft& draft, const Freeze& freeze, const Path& file) {
    const std::shared_ptr<const AudioSource> source = draft.openAudio(file);
    const Frames start = toFrames(freeze.start, draft.settings.sampleRate);
    const Interval<Frames> span{start, start + source->length()};
    return listOf({{{source, span}, span}}, *draft.plan);
}

} // namespace stretto
