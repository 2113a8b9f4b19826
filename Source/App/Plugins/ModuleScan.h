#pragma once

#include "App/Plugins/ScanRecords.h"
#include "App/ScratchProcess.h"
#include "Core/DeviceTime.h"

namespace stretto {

/// How a module is looked into.
struct ScannerCommand {
    /// It is also given the format, the module, and how many of its plug-ins to skip. It writes records to
    /// `reportName` in its working folder: one that lists them all, and then one for each that it has tried.
    std::vector<std::string> words{};
    /// For each plug-in.
    std::chrono::milliseconds patience{10'000};

    static constexpr const char* reportName = "report.jsonl";
};

/// Has a child process try each plug-in of a module. After one that crashes or hangs, a new child goes on
/// with the next. Destroying this ends the child.
class ModuleScan {
public:
    /// Throws an Error if no child can be started, as does poll().
    ModuleScan(ScannerCommand command, PluginModuleFile file);

    /// Never waits. Returns the module once it is done.
    std::optional<ScannedModule> poll();

private:
    void startChild();
    /// Returns whether there was anything new.
    bool readReport();
    void blameCurrent(std::string failure);

    ScannerCommand command_;
    ScannedModule module_;
    bool isListed_ = false;
    std::size_t tried_ = 0;

    std::optional<ScratchProcess> child_;
    std::size_t triedBeforeChild_ = 0;
    std::uintmax_t reportSize_ = 0;
    HostTime deadline_;
};

} // namespace stretto
