#pragma once

#include "Core/DrumChannels.h"
#include "Model/Sequences/NoteIndex.h"
#include "Ui/Session.h"

#include <deque>

namespace stretto::ui {

/// The clip in the piano roll, and what is selected in it. It is the selected clip, or else the selected
/// track's clip at the playhead, or else the one that was shown last or the first. On a track with none it is
/// an empty sequence in the track's beats, which the first edit makes a clip of.
class ShownClip {
public:
    explicit ShownClip(Session& session);
    ShownClip(const ShownClip&) = delete;
    ShownClip& operator=(const ShownClip&) = delete;

    /// Catches up with the session. Until then all below stays as it was, and agrees with itself.
    void follow();
    /// Whether follow() would turn to another clip.
    bool isOutdated() const { return wantedClip() != ref_; }

    bool hasTrack() const { return !ref_.track.empty(); }
    bool exists() const { return exists_; }
    const ClipRef& ref() const { return ref_; }
    const Shared<MidiSequence>& sequence() const { return sequence_; }
    /// From the sequence's beats and pitches.
    const Transform& toProject() const { return toProject_; }
    /// The part of the sequence that is played.
    Interval<Beats> window() const { return window_; }
    /// No note is put before this.
    Beats earliest() const { return earliest_; }
    /// That of new notes.
    int channel() const { return channel_; }
    ChannelSet drumChannels() const { return drums_; }
    bool isDrums() const { return drums_[channel_]; }

    const NoteIndex& notes() const;
    const NoteIndex& selectedNotes() const;

    const SequenceSelection& selection() const { return selection_; }
    void select(SequenceSelection selection);
    /// It rises with each new selection.
    int selectionCount() const { return selectionCount_; }

    using Change = std::function<SequenceEdit(const MidiSequence&)>;
    /// One undo step, which selects what it made. The user may be asked first, so `change` must hold all that
    /// it needs by value.
    void edit(const std::string& name, const Change& change);

private:
    ClipRef wantedClip() const;
    void setSequence(const Shared<MidiSequence>& sequence, bool isSameClip);
    void rememberSelection();

    Session& session_;
    /// The tracks as they were when it last followed.
    Shared<Track> master_;
    ClipRef ref_;
    bool exists_ = false;
    Shared<MidiSequence> sequence_;
    Transform toProject_;
    Interval<Beats> window_;
    Beats earliest_;
    int channel_ = 0;
    ChannelSet drums_;

    SequenceSelection selection_;
    int selectionCount_ = 0;
    /// What was selected in the latest states, for undo to select again.
    std::deque<std::pair<Shared<MidiSequence>, SequenceSelection>> earlierSelections_;
    /// Made when they are first needed, so that an edit is heard without waiting for them.
    mutable std::optional<NoteIndex> notes_;
    mutable std::optional<NoteIndex> selectedNotes_;
    /// An answer from the user may come when this is gone.
    std::shared_ptr<ShownClip*> self_ = std::make_shared<ShownClip*>(this);
};

} // namespace stretto::ui
