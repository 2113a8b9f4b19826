#pragma once

#include "Model/ClipEdits.h"

namespace stretto {

/// The clips of one track, being rearranged so that one take is heard at a time. Nothing is ever removed:
/// what has to give way is cut at the edges of what covers it, and muted in between. Beats are the project's.
class ClipStack {
public:
    /// The project must outlive it. Throws an Error when there is no such track.
    ClipStack(const Project& project, std::string_view track, AudioLengths audioLengths);

    std::vector<Clip> clips;

    const Transform& transform() const { return transform_; }
    Interval<Beats> spanOf(const Clip& clip) const { return timing_.span(clip, transform_); }
    /// By more than a moment.
    bool overlap(Interval<Beats> one, Interval<Beats> other) const;
    /// Whether only one of the two should be heard where they overlap: any two on an audio track, and on a
    /// MIDI track, takes of one series.
    static bool areRivals(const Clip& one, const Clip& other);

    /// Mutes all that sounds in `span`.
    void silence(Interval<Beats> span);
    /// Adds a clip as the last, and mutes its rivals under it. Audio fades for a moment at each cut.
    void putOnTop(Clip clip);
    /// Joins the last clip to the sounding clips that it was once cut from.
    void mendLast();

private:
    using Choice = std::function<bool(const Clip&)>;

    /// Returns whether there was anything to cut.
    bool cutAt(Interval<Beats> span, ClipEdge edge, const Choice& isChosen);
    /// Shortens `clip`, and returns the rest. `edge` is that of what covers it.
    std::optional<Clip> cutOff(Clip& clip, Beats beat, ClipEdge edge) const;
    void muteUnder(Interval<Beats> span, const Choice& isChosen);
    std::optional<Clip> joined(const Clip& first, const Clip& second) const;

    const TempoMap& tempo_;
    AudioLengths audioLengths_;
    ClipTiming timing_;
    Transform transform_;
};

} // namespace stretto
