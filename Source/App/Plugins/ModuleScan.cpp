#include "App/Plugins/ModuleScan.h"

#include "Core/Error.h"

#include <utility>

namespace stretto {

ModuleScan::ModuleScan(ScannerCommand command, PluginModuleFile file)
    : command_(std::move(command)), module_{std::move(file)} {
    startChild();
}

void ModuleScan::startChild() {
    std::vector<std::string> words = command_.words;
    words.insert(words.end(), {module_.file.format, module_.file.path, std::to_string(tried_)});
    if (!child_.emplace().start(words))
        throw Error("cannot start {} to scan plug-ins", words.front());
    triedBeforeChild_ = tried_;
    reportSize_ = 0;
    deadline_ = std::chrono::steady_clock::now() + command_.patience;
}

bool ModuleScan::readReport() {
    const Path report = child_->folder() / ScannerCommand::reportName;
    std::error_code absent;
    if (const std::uintmax_t size = file_size(report, absent);
        absent || std::exchange(reportSize_, size) == size)
        return false;
    const std::vector<ScannedModule> records = readRecords(report);
    if (records.empty())
        return false;
    if (!std::exchange(isListed_, true))
        module_.plugins = records.front().plugins;
    tried_ = triedBeforeChild_;
    for (const ScannedModule& record : std::span(records).subspan(1))
        if (tried_ < module_.plugins.size() && !record.plugins.empty())
            module_.plugins[tried_++] = record.plugins.front();
    return true;
}

void ModuleScan::blameCurrent(std::string failure) {
    if (!std::exchange(isListed_, true))
        module_.plugins = {{.format = module_.file.format,
                            .module = module_.file.path,
                            .name = module_.file.path.filename()}};
    module_.plugins[tried_++].failure = std::move(failure);
}

std::optional<ScannedModule> ModuleScan::poll() {
    // Asked first, so that all that an ended child wrote is read.
    const bool hasEnded = child_->result().has_value();
    const HostTime now = std::chrono::steady_clock::now();
    if (readReport())
        deadline_ = now + command_.patience;
    const auto isDone = [this] { return isListed_ && tried_ == module_.plugins.size(); };
    if (!isDone() && (hasEnded || now > deadline_)) {
        blameCurrent(hasEnded ? "it crashed while it was being scanned"
                              : fmt::format("it hung while it was being scanned, and timed out after {:g} s",
                                            std::chrono::duration<double>(command_.patience).count()));
        if (!isDone())
            startChild();
    }
    return isDone() ? std::optional(module_) : std::nullopt;
}

} // namespace stretto
