#pragma once

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

/// Whether it is a MIDI track that plays General MIDI or a port, and so has an instrument to choose.
bool playsPrograms(const Track& track);

/// The instruments by family, and the drum kits. Both menus are empty for a track that is not a MIDI track.
juce::PopupMenu instrumentMenu(Session& session, const TrackId& track);
juce::PopupMenu midiChannelMenu(Session& session, const TrackId& track);

/// The selected track's instrument, by name.
class InstrumentChooser : public Chooser {
public:
    explicit InstrumentChooser(Session& session);
};

/// The selected track's MIDI channel.
class MidiChannelChooser : public Chooser {
public:
    explicit MidiChannelChooser(Session& session);
};

} // namespace stretto::ui
