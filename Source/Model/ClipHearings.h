#pragma once

#include "Model/ClipEdits.h"

namespace stretto {

/// Every time that one MIDI clip is heard: where it lies, and through metatrack clips.
class ClipHearings {
public:
    /// The project passes validate(), and `clip` is one of its MIDI clips.
    ClipHearings(const Project& project, const ClipRef& clip);

    /// Which beats of the clip's sequence are sounding at this beat of the project. A canon has several.
    std::vector<Beats> beatsAt(Beats beat) const;

private:
    struct Hearing {
        /// From the sequence's beats to the project's.
        Transform transform;
        Interval<Beats> window;
    };

    std::vector<Hearing> hearings_;
};

} // namespace stretto
