#pragma once

#include "Dsp/Plugins/PluginType.h"
#include "Model/Project.h"

// A program that crashes inside a plug-in leaves a note of which, for the next to find.

namespace stretto {

Path usualCrashFolder();

/// What a note holds, worked out beforehand because little can be done after a crash.
std::string crashNoteFor(const PluginInfo& plugin);

/// The plug-ins that the notes in `folder` name. They stay there until forgetCrashes().
std::vector<PluginSettings> findCrashedPlugins(const Path& folder);
void forgetCrashes(const Path& folder);

/// Wherever the project has one of these, by whatever name.
Project withPluginsDisabled(Project project, std::span<const PluginSettings> plugins);

} // namespace stretto
