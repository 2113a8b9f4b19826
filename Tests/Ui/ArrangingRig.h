#pragma once

#include "Model/Edits.h"
#include "WindowRig.h"

namespace stretto::ui {

/// The rig's song with the dock closed, a second clip on "Voice" from beat 20 to 28, and after "Voice" the
/// empty tracks "Choir" (audio) and "Keys" (MIDI).
struct ArrangingRig : WindowRig {
    using Starts = std::vector<double>;

    ArrangingRig();

    Pixel on(std::string_view name, double beat, int y = 36) {
        return atBeat(find({"Tracks", name, "Clips"}), beat, y);
    }
    Pixel headerOf(std::string_view name, double share = 0.5);
    Starts startsOn(std::string_view id) const;
    Arrangement& arrangement() { return find<Arrangement>({"Arrangement"}); }
    void seek(double beat);
    void change(std::string_view id, const std::function<void(Track&)>& edit);

    /// A drag that is not over until letGo().
    void hold(Pixel from, Pixel to);
    void letGo();

private:
    void sendHeld(Keys keys);

    Pixel held_;
};

} // namespace stretto::ui
