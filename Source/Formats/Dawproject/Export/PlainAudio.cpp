#include "Core/Timeline.h"
#include "Formats/Dawproject/Export/PlainClips.h"

namespace stretto::dawproject {
namespace {

/// One playing of one audio clip.
class AudioSimplifier {
public:
    AudioSimplifier(const Clip& clip, const Playing& playing, const Track& track, Simplifying& work)
        : clip_(clip),
          audio_(*clip.audio()),
          playing_(playing),
          track_(track),
          work_(work),
          timeline_{work.project.tempo, work.project.sampleRate},
          clock_(clip, playing.transform, *work.project.tempo),
          length_(playedLength(audio_, work.audioLengths(audio_.file))),
          whole_{clock_.beatAt({}), clock_.beatAt(length_)},
          heard_(whole_.intersection(playing.window)) {
        // A clip may begin with silence from before its file does.
        if (!audio_.reversed && audio_.offset < Seconds{0})
            heard_.start = std::max(heard_.start, clock_.beatAt(-audio_.offset));
    }

    /// Without its last frame, since a recording of exactly one bar is rounded up to whole frames.
    Interval<Beats> core() const {
        return {heard_.start, timeline_.beatAt(framesOf(heard_).end - Frames{1})};
    }

    std::optional<Clip> run() {
        const bool isMissing = !work_.audioLengths(audio_.file);
        if (isMissing && !audio_.duration && playing_.window.contains(whole_.start))
            return folded();
        if (framesOf(heard_).empty())
            return std::nullopt;
        const std::string_view cause = causeToRender();
        if (cause.empty() || isMissing)
            return trimmed(folded());
        work_.remarks.add(fmt::format("{} are rendered to new audio", cause), track_.label());
        return rendered();
    }

private:
    Interval<Frames> framesOf(Interval<Beats> span) const {
        return {timeline_.frameAt(span.start), timeline_.frameAt(span.end)};
    }

    Seconds secondsOf(Frames frames) const { return toSeconds(frames, timeline_.sampleRate); }
    double speed() const { return playing_.transform.speed * audio_.shape.speed; }
    double pitch() const { return playing_.transform.pitch + audio_.shape.pitch; }

    std::string_view causeToRender() const {
        const Interval<Frames> whole = framesOf(whole_);
        const Interval<Frames> heard = framesOf(heard_);
        const double realSpeed = audio_.bpm ? length_.value / secondsOf(whole.length()).value : speed();
        if (audio_.reversed)
            return "reversed clips";
        if (realSpeed < Transform::minSpeed || realSpeed > Transform::maxSpeed ||
            std::abs(pitch()) > Transform::maxPitch)
            return "clips at extreme speeds and pitches";
        if (heard == whole)
            return {};
        if (audio_.bpm || speed() != 1 || pitch() != 0)
            return "stretched clips that are cut";
        const auto isInFade = [&](Frames cut) {
            return cut != whole.start && cut != whole.end &&
                   (secondsOf(cut - whole.start) < audio_.shape.fadeIn ||
                    secondsOf(whole.end - cut) < audio_.shape.fadeOut);
        };
        return isInFade(heard.start) || isInFade(heard.end) ? "clips that are cut within a fade" : "";
    }

    Clip folded() const {
        AudioClip audio = audio_;
        audio.reversed = false;
        audio.duration = length_;
        audio.shape.speed = speed();
        audio.shape.pitch = pitch();
        return {whole_.start, std::move(audio), clip_.name, clip_.mute};
    }

    /// On whole frames, as the engine cuts.
    Clip trimmed(Clip clip) const {
        const Interval<Frames> whole = framesOf(whole_);
        const Interval<Frames> heard = framesOf(heard_);
        if (heard == whole)
            return clip;
        auto& audio = std::get<AudioClip>(clip.content);
        clip.start = heard_.start;
        audio.offset = std::max(Seconds{0}, audio.offset + secondsOf(heard.start - whole.start) * speed());
        audio.duration = secondsOf(heard.length()) * speed();
        if (heard.start > whole.start)
            audio.shape.fadeIn = {};
        if (heard.end < whole.end)
            audio.shape.fadeOut = {};
        return clip;
    }

    Clip rendered() {
        Clip unmuted = clip_;
        unmuted.mute = false;
        Track master = *Project{}.master;
        master.children = {Track{.id = "around",
                                 .type = TrackType::metatrack,
                                 .children = {Track{.id = "clip", .clips = {std::move(unmuted)}}},
                                 .transform = playing_.transform}};
        const Interval<Frames> frames = framesOf(heard_);
        // Each has a folder, so that it can keep the name of its recording.
        const Path file = work_.excerptFolder / std::to_string(work_.excerpts.size()) /
                          audio_.file.filename().replace_extension(".wav");
        work_.excerpts.push_back(
            {{.sampleRate = timeline_.sampleRate, .tempo = timeline_.tempo, .master = std::move(master)},
             {secondsOf(frames.start), secondsOf(frames.end)},
             file});
        return {heard_.start, AudioClip{.file = file, .duration = secondsOf(frames.length())}, clip_.name,
                clip_.mute};
    }

    const Clip& clip_;
    const AudioClip& audio_;
    const Playing& playing_;
    const Track& track_;
    Simplifying& work_;
    Timeline timeline_;
    AudioClipClock clock_;
    Seconds length_;
    Interval<Beats> whole_;
    Interval<Beats> heard_;
};

} // namespace

std::vector<Clip> plainAudioClips(const Track& track, std::span<const Playing> playings, Simplifying& work) {
    std::vector<Clip> clips;
    std::vector<Interval<Beats>> sounding;
    for (const Playing& playing : playings) {
        for (const Clip& clip : track.clips) {
            if (!clip.audio())
                continue;
            AudioSimplifier simplifier(clip, playing, track, work);
            std::optional<Clip> plain = simplifier.run();
            if (plain && !clip.mute)
                sounding.push_back(simplifier.core());
            if (plain)
                clips.push_back(std::move(*plain));
        }
    }
    if (anyOverlap(std::move(sounding)))
        work.remarks.add("audio clips overlap, and other programs may play only one of them", track.label());
    return clips;
}

} // namespace stretto::dawproject
