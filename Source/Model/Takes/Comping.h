#pragma once

#include "Model/ClipGroups.h"

namespace stretto {

/// The clips of one track, being rearranged so that one take is heard at a time. Nothing is ever lost: what
/// has to give way is cut at the edges of what covers it, and muted in between. Beats are the project's.
///
/// Any two clips of an audio track are rivals. On a MIDI track, only takes of one series are, and clips that
/// are not takes.
class Comp {
public:
    /// Audio is cut at whole frames of the project's rate. Throws an Error when there is no such track.
    Comp(Project project, std::string_view track, AudioLengths audioLengths);
    Comp(const Comp&) = delete;
    Comp& operator=(const Comp&) = delete;

    /// Each keeps its place here, and the parts that are cut off are added.
    std::vector<Clip> clips;

    const Transform& transform() const { return transform_; }
    Interval<Beats> spanOf(const Clip& clip) const { return timing_.span(clip, transform_); }
    /// By more than a moment.
    bool overlap(Interval<Beats> one, Interval<Beats> other) const;

    /// Mutes all that sounds in `span`.
    void silence(Interval<Beats> span);
    /// Has a clip heard, and mutes its rivals under it. Audio fades for a moment at each cut.
    void bringForward(std::size_t index);
    /// Joins a clip to the sounding clips that it was once cut from, which go. Returns its new index.
    std::size_t mend(std::size_t index);

private:
    using Choice = std::function<bool(const Clip&)>;

    Seconds timeIn(Interval<Beats> span) const;
    /// Returns whether there was anything to cut.
    bool cutAt(Beats beat, const Choice& isChosen);
    void muteUnder(Interval<Beats> span, const Choice& isChosen);
    std::optional<Clip> joined(const Clip& first, const Clip& second) const;

    Project project_;
    AudioLengths audioLengths_;
    ClipTiming timing_;
    Transform transform_;
};

/// Has a clip heard in the place of its rivals.
EditedClips useTake(const Project& project, const ClipRef& clip, const AudioLengths& audioLengths);

} // namespace stretto
