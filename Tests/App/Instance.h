#pragma once

#include "App/Safety/Recovery.h"
#include "App/Safety/Saver.h"
#include "App/Workspace.h"
#include "FakeDevices.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"

#include <catch2/catch.hpp>

namespace stretto::test {

/// One running Stretto. Those that share a `home` share their recovery data.
struct Instance {
    explicit Instance(const TemporaryFolder& home)
        : workspace(devices, home / "settings", home / "recovery") {
        workspace.onError = [this](const std::string& text) { errors.push_back(text); };
        workspace.onWarning = [this](const std::string& text) { warnings.push_back(text); };
    }

    Document& document() { return workspace.document(); }
    const Project& project() { return document().project(); }
    Recovery& recovery() { return workspace.recovery(); }

    void settle() {
        REQUIRE(eventually([this] {
            workspace.poll();
            return workspace.loadingFile().empty() && !workspace.rendering() && !workspace.saver().isSaving();
        }));
    }

    void open(const Path& file) {
        workspace.open(file);
        settle();
    }

    void add(const Track& track) { document().edit("Add", withTrackAdded(project(), track)); }

    void retitle(const std::string& name) {
        Project renamed = project();
        renamed.name = name;
        document().edit("Rename", renamed);
    }

    Saver::Result save(const Path& file, Saver::Overwrite overwrite = Saver::Overwrite::whatWasRead) {
        Saver::Result result;
        workspace.saver().save(file, overwrite, [&](const Saver::Result& told) { result = told; });
        settle();
        return result;
    }

    FakeDevices devices;
    Warnings errors;
    Warnings warnings;
    Workspace workspace;
};

} // namespace stretto::test
