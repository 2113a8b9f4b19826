#include "App/Plugins/ScanRecords.h"

#include "Core/Base64.h"

#include <nlohmann/json.hpp>

#include <fstream>

namespace stretto {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PluginParameter, id, name, min, max, defaultValue, unit, scale, isWhole,
                                   choices)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PluginInfo, id, aliases, name, maker, category, isInstrument, keepsState,
                                   hasLatencyPort, hasLv2Worker, parameters, failure)

namespace {

constexpr int scanRecordVersion = 1;

} // namespace

std::string toRecord(const ScannedModule& module) {
    // A path need not be UTF-8, which JSON must be.
    const nlohmann::json record{{"version", scanRecordVersion},
                                {"format", module.file.format},
                                {"path", toBase64(asBytes(module.file.path.native()))},
                                {"stamp", module.file.stamp},
                                {"plugins", module.plugins}};
    return record.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

std::vector<ScannedModule> readRecords(const Path& file) {
    std::vector<ScannedModule> modules;
    std::ifstream lines(file);
    for (std::string line; std::getline(lines, line);) {
        try {
            const nlohmann::json record = nlohmann::json::parse(line);
            if (record.at("version") != scanRecordVersion)
                continue;
            const Bytes path = fromBase64(record.at("path").get<std::string>()).value();
            ScannedModule module{{record.at("format"), asText(path), record.at("stamp")},
                                 record.at("plugins").get<std::vector<PluginInfo>>()};
            for (PluginInfo& plugin : module.plugins) {
                plugin.format = module.file.format;
                plugin.module = module.file.path;
            }
            modules.push_back(std::move(module));
        } catch (const std::exception&) { // NOLINT(bugprone-empty-catch): see the header.
        }
    }
    return modules;
}

} // namespace stretto
