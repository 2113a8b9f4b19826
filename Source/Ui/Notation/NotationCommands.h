#pragma once

#include "Ui/Commands/Commands.h"
#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

inline constexpr const char* newTypedClipCommand = "New Typed Clip";
inline constexpr const char* typeOverCommand = "Type Over the Notes…";
inline constexpr const char* useTypedTempoCommand = "Use the Typed Tempo and Time";
inline constexpr const char* engraveCommand = "Engrave…";

/// The clip that the Notation tab is about: the selected MIDI clip, or else the selected track's first typed
/// one.
std::optional<ClipRef> clipToType(const Session& session);

/// Whether it has a text, or has no notes that a text would replace.
bool canBeTyped(const MidiClip& clip);

/// `menu`, and then the commands above.
std::vector<Command> withNotationCommands(std::vector<Command> menu, Session& session, Dialogs& dialogs);

} // namespace stretto::ui
