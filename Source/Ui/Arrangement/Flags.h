#pragma once

#include "Ui/Arrangement/Timeline.h"
#include "Ui/Commands/Commands.h"

namespace stretto::ui {

/// A marker, or a change of tempo or meter.
struct Flag {
    enum class Kind { marker, tempo, meter };

    Kind kind = Kind::marker;
    Beats beat{};
    /// A marker's place among them.
    std::size_t index = 0;

    /// The song's first tempo and meter can only be changed.
    bool isFixed() const { return kind != Kind::marker && beat == Beats{0}; }
    std::string noun() const;
    /// Like "Chorus", "96" or "3/4".
    std::string text(const Project& project) const;
};

/// Opens a field on it. A tempo or a meter need not be there yet, and either takes the other's form too.
void typeFlag(Timeline& timeline, const Flag& flag);
void removeFlag(Session& session, const Flag& flag);
/// Adds a marker, and opens a field for its name.
void addNamedMarker(Timeline& timeline, Beats beat);

/// Sideways it moves. Up or down, a tempo changes. A click goes there.
std::unique_ptr<Drag> dragFlag(Timeline& timeline, const Pointer& from, const Flag& flag);

/// For a right-click at `beat` on the ruler, or on a lane above it.
juce::PopupMenu rulerMenu(Timeline& timeline, Beats beat);
/// For the menu bar. They act at the playhead.
std::vector<Command> flagCommands(Timeline& timeline);

} // namespace stretto::ui
