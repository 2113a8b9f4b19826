#include "App/Plugins/PluginLibrary.h"

#include "Core/SafeWriting.h"

#include <fmt/format.h>

#include <list>

namespace stretto {

const PluginCatalogue& PluginLibrary::catalogue() {
    std::call_once(cacheRead_, [this] {
        for (ScannedModule& module : readRecords(cacheFile_)) {
            // Another run may have had other folders. What it learnt is kept, but not offered.
            const auto holdsIt = [&](const PluginFolder& folder) {
                return isInside(module.file.path, std::filesystem::absolute(folder.path).lexically_normal());
            };
            if (std::ranges::any_of(folders_, holdsIt))
                catalogue_.setModule(module.file.path, module.plugins);
            scanned_[module.file.path] = std::move(module);
        }
    });
    return catalogue_;
}

bool PluginLibrary::scan(PluginHost::Rescan rescan, const PluginHost::ScanProgress& progress) {
    std::vector<PluginModuleFile> modules = survey({});
    if (rescan == PluginHost::Rescan::whatChanged)
        std::erase_if(modules, [this](const PluginModuleFile& module) { return isScanned(module); });
    return scanEach(modules, progress);
}

const PluginType& PluginLibrary::find(const PluginName& wanted) {
    if (std::ranges::count(pluginFormats, wanted.format) == 0)
        throw Error(R"(its format is "{}", and Stretto loads {})", wanted.format,
                    fmt::join(pluginFormats, ", "));
    const auto isFound = [&] {
        const PluginType* type = findCurrent(wanted);
        return type != nullptr && !type->info().id.empty();
    };
    std::string path;
    PluginName name = wanted;
    if (const auto module = wanted.id.starts_with('/') ? moduleAt(wanted.format, wanted.id) : std::nullopt) {
        catalogue();
        if (!isScanned(*module))
            scanEach({&*module, 1}, {});
        name.id = path = module->path;
    } else if (!isFound()) {
        std::vector<PluginModuleFile> modules = survey(wanted.format);
        std::erase_if(modules, [this](const PluginModuleFile& file) { return isScanned(file); });
        const auto unlikely = std::ranges::stable_partition(
            modules, [&](const PluginModuleFile& file) { return seemsToHold(file, wanted.id); });
        for (const auto some : {std::span(modules.begin(), unlikely.begin()), std::span(unlikely)})
            scanEach(some, [&](double, const Path&) { return !isFound(); });
    }

    const PluginType* type = findCurrent(name);
    if (!type)
        throw Error("no {} plug-in {} is installed", wanted.format, wanted.id);
    if (!type->info().failure.empty())
        throw Error("{}", type->info().failure);
    return *type;
}

const PluginType* PluginLibrary::findCurrent(const PluginName& wanted) {
    while (const PluginType* type = catalogue().find(wanted)) {
        const std::optional<PluginModuleFile> file = moduleAt(wanted.format, type->info().module);
        if (file && isScanned(*file))
            return type;
        catalogue_.setModule(type->info().module, {});
    }
    return nullptr;
}

std::vector<PluginModuleFile> PluginLibrary::survey(std::string_view format) {
    std::vector<PluginFolder> folders = folders_;
    std::erase_if(folders,
                  [&](const PluginFolder& folder) { return !format.empty() && folder.format != format; });
    for (const PluginType* type : catalogue().types())
        if (const PluginInfo& plugin = type->info();
            format.empty() && !moduleAt(plugin.format, plugin.module))
            catalogue_.setModule(plugin.module, {});
    return findModules(folders);
}

bool PluginLibrary::isScanned(const PluginModuleFile& file) {
    const std::scoped_lock lock(mutex_);
    const auto found = scanned_.find(file.path);
    if (found == scanned_.end() || found->second.file != file)
        return false;
    catalogue_.setModule(file.path, found->second.plugins);
    return true;
}

bool PluginLibrary::scanEach(std::span<const PluginModuleFile> modules,
                             const PluginHost::ScanProgress& goesOn) {
    const std::size_t atOnce = std::clamp(std::thread::hardware_concurrency(), 2U, 8U);
    std::list<ModuleScan> running;
    std::size_t begun = 0;
    std::size_t done = 0;
    while (done < modules.size()) {
        const Path& latest = modules[begun == 0 ? 0 : begun - 1].path;
        if (goesOn && !goesOn(static_cast<double>(done) / static_cast<double>(modules.size()), latest))
            break;
        while (begun < modules.size() && running.size() < atOnce)
            running.emplace_back(scanner_, modules[begun++]);
        std::this_thread::sleep_for(std::chrono::milliseconds(4));
        done += running.remove_if([this](ModuleScan& scan) {
            std::optional<ScannedModule> module = scan.poll();
            if (module)
                keep(std::move(*module));
            return module.has_value();
        });
    }
    if (done > 0)
        writeCache();
    return done == modules.size();
}

void PluginLibrary::keep(ScannedModule module) {
    const std::scoped_lock lock(mutex_);
    catalogue_.setModule(module.file.path, module.plugins);
    scanned_[module.file.path] = std::move(module);
}

void PluginLibrary::writeCache() {
    std::string records;
    std::error_code ignored;
    {
        const std::scoped_lock lock(mutex_);
        for (const auto& [path, module] : scanned_)
            if (exists(path, ignored))
                records += toRecord(module);
    }
    try {
        create_directories(cacheFile_.parent_path(), ignored);
        writeFileAtomically(cacheFile_, records);
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): the next run scans again.
    }
}

} // namespace stretto
