#include "Host/Plugins/Lv2Metadata.h"

#include "Host/Plugins/PluginModule.h"

#include <lilv/lilv.h>
#include <lv2/port-groups/port-groups.h>
#include <lv2/port-props/port-props.h>
#include <lv2/state/state.h>
#include <lv2/units/units.h>
#include <lv2/worker/worker.h>

#include <set>

namespace stretto {
namespace {

template <auto Free>
struct LilvFreer {
    void operator()(auto* made) const { Free(made); }
};
using Lv2Node = std::unique_ptr<LilvNode, LilvFreer<lilv_node_free>>;

std::string textOfNode(const LilvNode* node) {
    return node ? textOfPlugin(lilv_node_as_string(node)) : "";
}

class Lv2Reader {
public:
    explicit Lv2Reader(const Path& bundle) {
        const Lv2Node address(lilv_new_file_uri(world_.get(), nullptr, (bundle / "").c_str()));
        lilv_world_load_bundle(world_.get(), address.get());
    }

    std::vector<PluginInfo> read() const {
        std::vector<PluginInfo> found;
        const LilvPlugins* plugins = lilv_world_get_all_plugins(world_.get());
        for (LilvIter* each = lilv_plugins_begin(plugins); !lilv_plugins_is_end(plugins, each);
             each = lilv_plugins_next(plugins, each))
            found.push_back(readPlugin(lilv_plugins_get(plugins, each)));
        return found;
    }

private:
    Lv2Node uri(const char* text) const { return Lv2Node(lilv_new_uri(world_.get(), text)); }

    PluginInfo readPlugin(const LilvPlugin* plugin) const {
        PluginInfo info{.id = textOfNode(lilv_plugin_get_uri(plugin)),
                        .name = textOfNode(Lv2Node(lilv_plugin_get_name(plugin)).get()),
                        .keepsState = lilv_plugin_has_extension_data(plugin, uri(LV2_STATE__interface).get()),
                        .hasLatencyPort = lilv_plugin_has_latency(plugin),
                        .hasLv2Worker =
                            lilv_plugin_has_extension_data(plugin, uri(LV2_WORKER__interface).get())};
        std::set<std::pair<bool, std::string>> speakers;
        for (std::uint32_t index = 0; index < lilv_plugin_get_num_ports(plugin); ++index) {
            const LilvPort* port = lilv_plugin_get_port_by_index(plugin, index);
            const auto isA = [&](const char* kind) { return lilv_port_is_a(plugin, port, uri(kind).get()); };
            if (isA(LV2_CORE__ControlPort) && isA(LV2_CORE__InputPort))
                info.parameters.push_back(readPort(plugin, port));
            if (isA(LV2_CORE__CVPort) &&
                !lilv_port_has_property(plugin, port, uri(LV2_CORE__connectionOptional).get()))
                info.failure = "it needs control voltages, which Stretto does not have";
            // JUCE takes its bounds for hertz, and would hold it under 1.
            if (isA(LV2_CORE__ControlPort) && isA(LV2_CORE__InputPort) && info.parameters.back().max <= 1 &&
                lilv_port_has_property(plugin, port, uri(LV2_CORE__sampleRate).get()))
                info.failure = "it has a control that goes by the sample rate, which Stretto cannot set";
            // JUCE would leave the second unconnected.
            const std::string speaker =
                textOfNode(Lv2Node(lilv_port_get(plugin, port, uri(LV2_CORE__designation).get())).get());
            const Lv2Node group(lilv_port_get(plugin, port, uri(LV2_PORT_GROUPS__group).get()));
            if (isA(LV2_CORE__AudioPort) && !group && !speaker.empty() &&
                !speakers.emplace(isA(LV2_CORE__InputPort), speaker).second)
                info.failure = "it has two ports for one speaker, which Stretto cannot connect";
        }
        return info;
    }

    PluginParameter readPort(const LilvPlugin* plugin, const LilvPort* port) const {
        const auto property = [&](const char* name) {
            return Lv2Node(lilv_port_get(plugin, port, uri(name).get()));
        };
        const auto number = [&](const char* name) {
            const Lv2Node node = property(name);
            return node ? lilv_node_as_float(node.get()) : 0.0;
        };
        const auto is = [&](const char* name) {
            return lilv_port_has_property(plugin, port, uri(name).get());
        };
        PluginParameter parameter{.id = textOfNode(lilv_port_get_symbol(plugin, port)),
                                  .name = textOfNode(Lv2Node(lilv_port_get_name(plugin, port)).get()),
                                  .min = number(LV2_CORE__minimum),
                                  .max = number(LV2_CORE__maximum),
                                  .defaultValue = number(LV2_CORE__default),
                                  .unit = unitNamed(textOfNode(property(LV2_UNITS__unit).get())),
                                  .isWhole = is(LV2_CORE__integer)};
        if (is(LV2_PORT_PROPS__logarithmic) && parameter.min >= 0)
            parameter.scale = ParameterScale::logarithmic;
        if (is(LV2_CORE__toggled) && parameter.min == 0 && parameter.max == 1)
            makeSwitch(parameter);
        else if (is(LV2_CORE__enumeration) && parameter.min == 0)
            parameter.choices = choicesOf(plugin, port, parameter.max);
        return parameter;
    }

    static ParameterUnit unitNamed(std::string_view unit) {
        const std::map<std::string_view, ParameterUnit> units{{LV2_UNITS__db, ParameterUnit::decibels},
                                                              {LV2_UNITS__hz, ParameterUnit::hertz},
                                                              {LV2_UNITS__s, ParameterUnit::seconds},
                                                              {LV2_UNITS__cent, ParameterUnit::cents}};
        const auto found = units.find(unit);
        return found == units.end() ? ParameterUnit::none : found->second;
    }

    /// None unless they are for just the whole numbers from 0 to `max`.
    static std::vector<std::string> choicesOf(const LilvPlugin* plugin, const LilvPort* port, double max) {
        const std::unique_ptr<LilvScalePoints, LilvFreer<lilv_scale_points_free>> points(
            lilv_port_get_scale_points(plugin, port));
        std::map<float, std::string> labels;
        for (LilvIter* each = lilv_scale_points_begin(points.get());
             !lilv_scale_points_is_end(points.get(), each);
             each = lilv_scale_points_next(points.get(), each)) {
            const LilvScalePoint* point = lilv_scale_points_get(points.get(), each);
            labels[lilv_node_as_float(lilv_scale_point_get_value(point))] =
                textOfNode(lilv_scale_point_get_label(point));
        }
        std::vector<std::string> choices;
        for (const auto& [value, label] : labels)
            if (value == static_cast<float>(choices.size()))
                choices.push_back(label);
        const bool areAll = choices.size() == labels.size() && static_cast<double>(choices.size()) == max + 1;
        return areAll ? choices : std::vector<std::string>();
    }

    std::unique_ptr<LilvWorld, LilvFreer<lilv_world_free>> world_{lilv_world_new()};
};

} // namespace

std::vector<PluginInfo> readLv2Bundle(const Path& bundle) {
    return Lv2Reader(bundle).read();
}

} // namespace stretto
