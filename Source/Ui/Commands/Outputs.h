#pragma once

#include "Ui/Commands/Commands.h"
#include "Ui/Controls/Buttons.h"

// Where a track's notes go: to an instrument, or out of a MIDI port.

namespace stretto::ui {

/// Whether it is a MIDI track, or holds one.
bool playsMidi(const Session& session, const TrackId& track);

/// For a MIDI track, or all the MIDI tracks in a metatrack.
juce::PopupMenu outputMenu(Session& session, const TrackId& track);

/// Send to Port and Bring Back from Port: for the selected tracks with all that they hold, or else for the
/// whole song.
std::vector<Command> portCommands(Session& session);

/// Shows the choice of outputMenu(), and warns while a port of it is missing.
class OutputChooser : public Chooser {
public:
    OutputChooser(Session& session, const TrackId& track);

private:
    void refresh() override;
    void tick() override;

    TrackId track_;
    std::set<std::string> ports_;
};

} // namespace stretto::ui
