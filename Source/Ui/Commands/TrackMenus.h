#pragma once

#include "Model/LaneEdits.h"
#include "Ui/Commands/Commands.h"
#include "Ui/Session.h"

namespace stretto::ui {

juce::PopupMenu colourMenu(Session& session, const TrackId& track);
juce::PopupMenu addEffectMenu(Session& session, const TrackId& track);
juce::PopupMenu addSendMenu(Session& session, const TrackId& track);
/// Ticks the lanes that the track has. Choosing an item adds its lane or removes it.
juce::PopupMenu automationMenu(Session& session, const TrackId& track);
/// The part of that for one processor.
juce::PopupMenu parameterLanesMenu(Session& session, const TrackId& track, const std::string& processorId);
/// For a control's own menu: adds its lane and shows it, or removes it.
juce::PopupMenu::Item automateItem(Session& session, const LaneRef& lane);
/// For a right-click on a track, which is Session::selectedTrack().
juce::PopupMenu trackMenu(Session& session, const TrackId& track);
/// Selects a track as the keys that are held ask, and for a right-click shows its menu.
void clickTrack(Session& session, const TrackId& track, juce::ModifierKeys keys, juce::Component& view);

struct TrackKind {
    TrackType type;
    std::string_view name;
};

inline constexpr std::array<TrackKind, 4> trackKinds{{{TrackType::audio, "Audio Track"},
                                                      {TrackType::midi, "MIDI Track"},
                                                      {TrackType::metatrack, "Metatrack"},
                                                      {TrackType::bus, "Bus"}}};

juce::PopupMenu addTrackMenu(Session& session);

/// Adds a track beside the selected one, and selects it.
void addTrack(Session& session, TrackType type);

/// What shapes and routes the selected track's sound: its output, effects, sends and so on.
std::vector<Command> mixingCommands(Session& session);

} // namespace stretto::ui
