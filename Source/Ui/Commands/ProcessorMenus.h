#pragma once

#include "Ui/Session.h"

#include <juce_gui_basics/juce_gui_basics.h>

// What can be done to an instrument or an effect, for its buttons and the menus alike.

namespace stretto::ui {

void setBypass(Session& session, const std::string& processorId, bool bypass);
/// For a plug-in.
void setDisabled(Session& session, const std::string& processorId, bool disabled);
void moveEffect(Session& session, const TrackId& track, const std::string& effectId, int places,
                std::string_view gesture = {});
void removeEffect(Session& session, const TrackId& track, const std::string& effectId);

juce::PopupMenu processorMenu(Session& session, const TrackId& track, const std::string& processorId);
/// A processorMenu() for each of the track's.
juce::PopupMenu chainMenu(Session& session, const TrackId& track);

} // namespace stretto::ui
