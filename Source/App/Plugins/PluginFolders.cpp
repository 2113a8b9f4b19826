#include "App/Plugins/PluginFolders.h"

#include "Core/SafeWriting.h"

#include <set>

namespace stretto {
namespace {

constexpr int deepestPluginFolder = 6;

bool isFolder(const Path& path) {
    std::error_code ignored;
    return std::filesystem::is_directory(path, ignored);
}

bool isOrdinaryFile(const Path& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored);
}

std::string manifestOf(const Path& bundle) {
    try {
        return std::string(asText(readFile(bundle / "manifest.ttl", std::size_t{4} << 20)));
    } catch (const Error&) {
        return {};
    }
}

bool isModule(std::string_view format, const Path& path) {
    const std::string extension = lowerCaseExtension(path);
    // The bundles of LV2's own specifications, and of presets, have no code.
    if (format == "LV2")
        return manifestOf(path).find("binary") != std::string::npos;
    if (format == "VST3")
        return extension == ".vst3" && isFolder(path);
    return extension == (format == "CLAP" ? ".clap" : ".so") && isOrdinaryFile(path);
}

/// Of the code and the descriptions in it, but not of the samples that a bundle may carry by the thousand.
std::size_t hashOfModule(const Path& path, int depth) {
    std::error_code ignored;
    std::size_t hash = 0;
    if (isOrdinaryFile(path))
        hash = std::filesystem::file_size(path, ignored) * 31 +
               static_cast<std::size_t>(
                   std::filesystem::last_write_time(path, ignored).time_since_epoch().count());
    for (const Path& inner : depth < 3 ? contentsOf(path) : std::vector<Path>()) {
        const std::string extension = lowerCaseExtension(inner);
        const bool leadsToCode = inner.filename() == "Contents" || inner.native().ends_with("-linux");
        if (leadsToCode || extension == ".so" || extension == ".ttl")
            hash = hash * 8191 + hashOfModule(inner, depth + 1);
    }
    return hash;
}

void collectModules(const std::string& format, const Path& folder, int depth, std::set<Path>& seen,
                    std::vector<PluginModuleFile>& found) {
    for (const Path& entry : contentsOf(folder)) {
        if (!seen.insert(followLinks(entry) / format).second)
            continue;
        if (std::optional<PluginModuleFile> module = moduleAt(format, entry))
            found.push_back(std::move(*module));
        else if (format != "LV2" && depth < deepestPluginFolder && isFolder(entry))
            collectModules(format, entry, depth + 1, seen, found);
    }
}

} // namespace

std::optional<PluginModuleFile> moduleAt(std::string_view format, const Path& path) {
    std::error_code ignored;
    Path whole = std::filesystem::absolute(path, ignored).lexically_normal();
    if (!whole.has_filename())
        whole = whole.parent_path();
    if (!isModule(format, whole))
        return std::nullopt;
    return PluginModuleFile{std::string(format), whole, std::to_string(hashOfModule(whole, 0))};
}

std::vector<PluginModuleFile> findModules(std::span<const PluginFolder> folders) {
    std::set<Path> seen;
    std::vector<PluginModuleFile> found;
    for (const PluginFolder& folder : folders)
        collectModules(folder.format, folder.path, 0, seen, found);
    return found;
}

bool seemsToHold(const PluginModuleFile& module, std::string_view id) {
    const std::string name = module.path.stem().string();
    if (name.find(id) != std::string::npos || id.find(name) != std::string_view::npos)
        return true;
    // A manifest may shorten the first part of a URI to a prefix.
    const std::string manifest = module.format == "LV2" ? manifestOf(module.path) : "";
    const std::size_t tail = id.find_last_of("/#:") + 1;
    return manifest.find(id.substr(0, tail)) != std::string::npos &&
           manifest.find(id.substr(tail)) != std::string::npos;
}

} // namespace stretto
