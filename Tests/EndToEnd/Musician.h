#pragma once

#include "Screen.h"
#include "Support/Signals.h"
#include "WindowLayout.h"

#include <nlohmann/json_fwd.hpp>

namespace stretto::test {

/// Works the real window by mouse and keyboard. Each call returns when the window has shown its outcome, so
/// a task goes the same way at any speed. Files are named within the studio's folder.
class Musician {
public:
    /// Starts the program for the first time, which shows the demo.
    explicit Musician(Studio& studio);

    /// Each is a key in xdotool's words, like "ctrl+s".
    void press(const Arguments& keys) const;
    /// The best match in the command palette.
    void command(const std::string& words) const;
    void click(layout::Spot spot) const;
    void drag(layout::Spot from, layout::Spot to, const std::string& heldKey = {}) const;
    void enter(layout::Spot field, const std::string& value) const;

    void open(const Path& name) const;
    void import(const Path& name) const;
    // These return what was written.
    nlohmann::json saveAs(const Path& name) const;
    /// `name` is the project's file, and there are changes to save.
    nlohmann::json save(const Path& name) const;
    Stereo exportAudio(const Path& name) const;

    // For what goes on in the background.
    void awaitClipTitle(layout::Spot spot) const;
    /// Until the recovery data has this text.
    void awaitWork(const std::string& text) const;

    /// With all work saved.
    Outcome quit();

private:
    /// The window takes its input in order, so once a menu has lit up under the pointer and gone dark again,
    /// all that came before is done and drawn.
    void catchUp() const;
    double brightnessAt(layout::Spot spot) const { return screen_.brightnessAt(spot.x, spot.y); }
    bool showsPanelAt(layout::Spot spot) const { return brightnessAt(spot) == panel_; }
    void chooseFile(const Arguments& keys, const Path& name) const;
    void awaitSavedTitle(const Path& name) const;

    const Studio& studio_;
    Screen screen_;
    Process window_;
    /// The brightness of the menu bar, and of a sheet.
    double panel_ = 0;
};

} // namespace stretto::test
