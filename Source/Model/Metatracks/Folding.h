#pragma once

#include "Model/Metatracks/Losses.h"

// Making a track do for itself what metatracks did to it. Where a value would leave its range, it goes as far
// as it can, and `losses` is told.

namespace stretto {

/// Folds all of `transform` into the track but the pitch of its own notes, which is for transposeNotes().
void foldTransform(Track& track, const Transform& transform, Losses& losses);

/// The steady faders of some nested metatracks, taken together.
struct GroupLevel {
    double volumeDb = 0;
    double left = 1;
    double right = 1;

    void include(const Track& group);
};

struct FaderChange {
    double volumeDb = 0;
    bool movesPan = false;
};

/// Sets the track's fader and pan so that it is as loud under `to` as it was under `from`, and its sends so
/// that they send what they did.
FaderChange foldLevel(Track& track, const GroupLevel& from, const GroupLevel& to, Losses& losses);

/// Has a clip of `source` sound as it did before `transform` and `gainDb` were folded into that.
void unfoldFromClip(MetatrackClip& clip, const Track& source, const Transform& transform, double gainDb,
                    Losses& losses);

/// Whether a lane takes the place of the track's own setting.
bool isAutomated(const Track& track, std::string_view target);

/// For a clip whose notes are being changed, which its text would put back at the next keystroke.
void dropTypedText(MidiClip& clip, const Track& track, Losses& losses);

} // namespace stretto
