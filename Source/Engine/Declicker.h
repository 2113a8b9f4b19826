#pragma once

#include "Engine/BlockContext.h"
#include "Engine/ClipList.h"

namespace stretto {

/// Crossfades a track's clips over a jump: a start, a stop, a seek, a loop's seam or an edit.
///
/// The track switches to its new audio at once. To that, this adds (old - new) under a falling curve. So
/// where an edit changed nothing, it adds exactly nothing. Clips that begin at the jump are left out,
/// and keep their attack. All but the constructor is for the audio thread.
class Declicker {
public:
    /// At most maxBlockFrames.
    explicit Declicker(int frames) : correction_(frames) {}

    /// The track stops playing `clips` at `position`.
    void leave(const ClipList& clips, Frames position, Scratch& scratch) noexcept {
        add(clips, position, 1, scratch);
    }
    /// The track starts playing `clips` at `position`.
    void enter(const ClipList& clips, Frames position, Scratch& scratch) noexcept {
        add(clips, position, -1, scratch);
    }

    void addTo(SignalBuffer& sum, int frames) noexcept;

private:
    void add(const ClipList& clips, Frames position, float sign, Scratch& scratch) noexcept;

    /// Its first frame is the next to be played.
    AudioBuffer correction_;
    int framesLeft_ = 0;
};

} // namespace stretto
