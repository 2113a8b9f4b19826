#pragma once

#include "App/Plugins/PluginDesk.h"
#include "App/Safety/Saver.h"
#include "App/Workspace.h"
#include "Support/Waiting.h"

namespace stretto::test {

inline Project saveProject(Project project, const Path& file) {
    return saveOpenedFile({.project = std::move(project)}, file);
}

/// As the window does. A failure goes to onError.
inline bool saveAndWait(Workspace& workspace, const Path& file) {
    std::optional<Saver::Result> result;
    workspace.plugins().keepStates();
    workspace.saver().save(file, Saver::Overwrite::whatWasRead,
                           [&](const Saver::Result& told) { result = told; });
    eventually([&] {
        workspace.saver().poll();
        return result.has_value();
    });
    const bool isSaved = result.value().kind == Saver::Result::Kind::saved;
    if (!isSaved && workspace.onError)
        workspace.onError(result->cause);
    return isSaved;
}

} // namespace stretto::test
