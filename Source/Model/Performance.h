#pragma once

#include "Model/Expansion.h"
#include "Model/PlayedClip.h"

namespace stretto {

/// A project's MIDI tracks as they are played from beat 0, through every metatrack and metatrack clip: what
/// the engine compiles, for those who want the notes and the words and no sound.
class Performance {
public:
    /// The project passes validate(), and must outlive this.
    explicit Performance(const Project& project);

    /// One for each track, and more for those that metatrack clips play.
    std::size_t size() const { return expansion_.instances.size(); }
    const Expansion::Instance& instance(std::size_t index) const { return expansion_.instances[index]; }
    const Track& track(std::size_t index) const { return *tracks_[instance(index).original].track; }
    std::span<const Expansion::Turn> turns(std::size_t index) const {
        return expansion_.copies[instance(index).copy].turns;
    }

    bool isAudible(std::size_t index) const { return audible_[index]; }
    /// Whether its words, keys and markers count. A singer mutes the tune and still wants the words, so it
    /// takes a mute of what holds the track to leave them out.
    bool isInSong(std::size_t index) const { return audible_[instance(index).parent]; }

    struct SelectedClip : PlayedClip {
        ClipSelection selection;
    };
    /// The MIDI clips that an instance plays in one of its turns, in order.
    std::vector<SelectedClip> clips(std::size_t index, std::size_t turn) const;

private:
    std::vector<PlacedTrack> tracks_;
    Expansion expansion_;
    std::vector<bool> audible_;
    /// Each is found when it is first needed, and only once however often it is played.
    mutable std::unordered_map<const MidiSequence*, Beats> sequenceEnds_;
};

} // namespace stretto
