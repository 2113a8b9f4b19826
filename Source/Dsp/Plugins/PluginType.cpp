#include "Dsp/Plugins/PluginType.h"

namespace stretto {

PluginType::PluginType(PluginInfo scanned) : info_(std::move(scanned)) {
    choices_.reserve(info_.parameters.size());
    for (const PluginParameter& row : info_.parameters)
        table_.push_back({row.id, row.name, row.min, row.max, row.defaultValue, row.unit, row.scale,
                          choices_.emplace_back(row.choices.begin(), row.choices.end()), row.isWhole});
    processor_ = {.id = "plugin",
                  .name = info_.name,
                  .role = info_.isInstrument ? ProcessorRole::instrument : ProcessorRole::effect,
                  .parameters = table_,
                  .plugin = this};
}

} // namespace stretto
