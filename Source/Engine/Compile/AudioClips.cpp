#include "Engine/Compile/AudioClips.h"

#include "Core/Level.h"

namespace stretto {
namespace {

ClipRegion regionOf(const AudioClip& clip, Frames start, std::shared_ptr<const AudioSource> source,
                    int sampleRate) {
    const Frames offset = toFrames(clip.offset, sampleRate);
    Frames length = source->length() - offset;
    if (clip.duration)
        length = std::min(length, toFrames(*clip.duration, sampleRate));
    return {.cue = {std::move(source), {start, start + length}, offset, clip.reversed},
            .gain = gainFromDb(clip.shape.gainDb),
            .fadeIn = toFrames(clip.shape.fadeIn, sampleRate),
            .fadeOut = toFrames(clip.shape.fadeOut, sampleRate)};
}

bool asksForStretching(const ClipShape& shape, const Transform& transform) {
    constexpr double rounding = 1e-9;
    return std::abs(shape.speed * transform.speed - 1) > rounding ||
           std::abs(shape.pitch + transform.pitch) > rounding;
}

} // namespace

ClipList compileAudioClips(PlanDraft& draft, const PlacedTrack& track, AudioPool& pool) {
    Plan& plan = *draft.plan;
    const int sampleRate = draft.settings.sampleRate;
    std::vector<ClipRegion> regions;
    for (const Clip& clip : track->clips) {
        if (clip.metatrack())
            draft.warn(
                fmt::format(R"(track "{}": this version does not play metatrack clips)", track->label()));
        const AudioClip* audio = clip.audio();
        if (!audio)
            continue;
        if (asksForStretching(audio->shape, track.transform))
            draft.warn(fmt::format(R"(track "{}": this version plays audio at its own speed and pitch)",
                                   track->label()));
        try {
            const Frames start = plan.timeline.frameAt(track.transform.toOuter(clip.start));
            const ClipRegion region = regionOf(*audio, start, pool.open(audio->file, sampleRate), sampleRate);
            if (region.cue.span.empty())
                continue;
            regions.push_back(region);
            plan.cues.push_back(region.cue);
            plan.end = std::max(plan.end, region.cue.span.end);
        } catch (const Error& error) {
            draft.reportMissing(fmt::format("{}: {}", audio->file.string(), error.what()));
        }
    }
    return ClipList(std::move(regions));
}

} // namespace stretto
