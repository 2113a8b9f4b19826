#pragma once

#include "Model/ClipTiming.h"
#include "Model/Solo.h"

namespace stretto {

/// A project's tracks with its metatrack clips expanded: the tracks themselves, in the order of
/// placeTracks(), and then a copy of a source's tracks for each clip that needs one.
///
/// Clips that overlap need copies of their own, to have their own voices and effects. Clips that follow
/// one another on a track take turns on one copy, where that sounds the same.
struct Expansion {
    /// One playing of a copy's source.
    struct Turn {
        /// What is outside this is cut off. Either end may be infinite.
        Interval<Beats> window{};
        /// Where the last of it ends.
        Beats end{};
    };

    struct Copy {
        /// The copy that holds the track that the clips lie on.
        std::size_t outer = 0;
        /// Sets it apart from the other copies, in every plan.
        std::string key{};
        /// In order.
        std::vector<Turn> turns{};
        /// The clips' gains and fades, as a factor over the project's beats.
        Shared<std::vector<AutomationPoint>> gain{};
    };

    enum class Role {
        live,
        /// Its file plays in the place of all that comes before its fader.
        frozen,
        /// Not heard, except through a port or as the controllers of a device.
        insideFrozen
    };

    struct Instance {
        /// Its track's index in placeTracks().
        std::size_t original = 0;
        std::size_t copy = 0;
        /// The top of a copy has for its parent the track that the clips lie on.
        std::size_t parent = 0;
        std::string key{};
        Role role = Role::live;
        /// From its content's beats to the project's, in each of the copy's turns.
        std::vector<Transform> transforms{};
        std::vector<std::size_t> sendTargets{};
    };

    /// The first stands for the project itself, with one endless turn.
    std::vector<Copy> copies;
    std::vector<Instance> instances;
    /// Each instance after all that feed it.
    std::vector<std::size_t> renderOrder;

    bool isTopOfCopy(std::size_t index) const {
        return instances[index].copy != instances[instances[index].parent].copy;
    }
};

/// Whether a turn has to let the sound of the one before it die away. Notes and words have no tails.
enum class Tails { kept, ignored };

/// The project passes validate(). A frozen track whose files have no length plays live.
Expansion expand(const Project& project, const AudioLengths& audioLengths, Tails tails = Tails::kept);

/// Which instances are heard, after every mute and solo. `tracks` is from placeTracks().
Audibility audibleInstances(const Expansion& expansion, std::span<const PlacedTrack> tracks);

} // namespace stretto
