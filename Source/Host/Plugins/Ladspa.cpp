#include "Core/Error.h"
#include "Host/Plugins/PluginModule.h"

#include <ladspa.h>

#include <cmath>

// Not through JUCE, whose host makes every LADSPA plug-in for 44.1 kHz, and hides its units and its latency.

namespace stretto {
namespace {

constexpr LADSPA_PortDescriptor controlInput = LADSPA_PORT_CONTROL | LADSPA_PORT_INPUT;
constexpr LADSPA_PortDescriptor controlOutput = LADSPA_PORT_CONTROL | LADSPA_PORT_OUTPUT;
constexpr LADSPA_PortDescriptor audioInput = LADSPA_PORT_AUDIO | LADSPA_PORT_INPUT;
constexpr LADSPA_PortDescriptor audioOutput = LADSPA_PORT_AUDIO | LADSPA_PORT_OUTPUT;

std::vector<unsigned long> ladspaPorts(const LADSPA_Descriptor& plugin, LADSPA_PortDescriptor kind) {
    std::vector<unsigned long> ports;
    for (unsigned long port = 0; port < plugin.PortCount; ++port)
        if ((plugin.PortDescriptors[port] & kind) == kind)
            ports.push_back(port);
    return ports;
}

double ladspaDefault(LADSPA_PortRangeHintDescriptor hints, const PluginParameter& range) {
    const auto along = [&](double share) {
        const bool isGeometric = range.scale == ParameterScale::logarithmic && range.min > 0;
        return isGeometric ? range.min * std::pow(range.max / range.min, share)
                           : std::lerp(range.min, range.max, share);
    };
    const std::map<int, double> defaults{
        {LADSPA_HINT_DEFAULT_MINIMUM, range.min}, {LADSPA_HINT_DEFAULT_LOW, along(0.25)},
        {LADSPA_HINT_DEFAULT_MIDDLE, along(0.5)}, {LADSPA_HINT_DEFAULT_HIGH, along(0.75)},
        {LADSPA_HINT_DEFAULT_MAXIMUM, range.max}, {LADSPA_HINT_DEFAULT_1, 1},
        {LADSPA_HINT_DEFAULT_100, 100},           {LADSPA_HINT_DEFAULT_440, 440}};
    const auto found = defaults.find(hints & LADSPA_HINT_DEFAULT_MASK);
    const double value = found == defaults.end() ? std::clamp(0.0, range.min, range.max) : found->second;
    return range.isWhole ? std::round(value) : value;
}

PluginParameter ladspaParameter(const LADSPA_Descriptor& plugin, unsigned long port, int sampleRate) {
    // For an end that is left open.
    constexpr double farEnough = 10'000;
    const auto [hints, lower, upper] = plugin.PortRangeHints[port];
    const auto has = [all = hints](int hint) { return (all & hint) != 0; };
    const double unit = has(LADSPA_HINT_SAMPLE_RATE) ? sampleRate : 1;
    PluginParameter parameter{.id = textOfPlugin(plugin.PortNames[port]),
                              .isWhole = has(LADSPA_HINT_INTEGER)};
    parameter.name = parameter.id;
    parameter.min = has(LADSPA_HINT_BOUNDED_BELOW) ? lower * unit : -farEnough;
    parameter.max = std::max(parameter.min, has(LADSPA_HINT_BOUNDED_ABOVE) ? upper * unit : farEnough);
    if (has(LADSPA_HINT_LOGARITHMIC) && parameter.min >= 0)
        parameter.scale = ParameterScale::logarithmic;
    parameter.defaultValue = ladspaDefault(hints, parameter);
    if (has(LADSPA_HINT_TOGGLED))
        makeSwitch(parameter);
    return parameter;
}

class LadspaInstance final : public PluginInstance {
public:
    LadspaInstance(const LADSPA_Descriptor& plugin, int sampleRate)
        : plugin_(plugin),
          handle_(plugin.instantiate(&plugin, sampleRate)),
          controls_(plugin.PortCount),
          inputs_(ladspaPorts(plugin, audioInput)),
          outputs_(ladspaPorts(plugin, audioOutput)) {
        if (!handle_)
            throw Error("it will not start at {} Hz", sampleRate);
        for (const unsigned long port : ladspaPorts(plugin, controlInput)) {
            const PluginParameter parameter = ladspaParameter(plugin, port, sampleRate);
            controls_[port] = static_cast<float>(parameter.defaultValue);
            rows_.push_back({port, static_cast<float>(parameter.min), static_cast<float>(parameter.max)});
        }
        for (const unsigned long port : ladspaPorts(plugin, LADSPA_PORT_CONTROL))
            plugin.connect_port(handle_, port, &controls_[port]);
        for (const unsigned long port : ladspaPorts(plugin, controlOutput))
            if (const std::string name = textOfPlugin(plugin.PortNames[port]);
                name == "latency" || name == "_latency")
                latencyPort_ = &controls_[port];
    }

    ~LadspaInstance() override {
        // Some free what only activating has made.
        setActive(true);
        setActive(false);
        if (plugin_.cleanup)
            plugin_.cleanup(handle_);
    }

    Channels channels() const override {
        return {std::min(2, static_cast<int>(inputs_.size())),
                std::min(2, static_cast<int>(outputs_.size()))};
    }

    void start() override {
        setActive(true);
        if (!latencyPort_)
            return;
        AudioBuffer silence;
        AudioBuffer unheard;
        run({silence.block(), unheard.block()});
        setActive(false);
        setActive(true);
    }

    float value(std::size_t row) override { return controls_[rows_[row].port]; }

    // The table was made at 48 kHz, and a bound may be a share of the rate.
    void setValue(std::size_t row, float value) noexcept override {
        controls_[rows_[row].port] = std::clamp(value, rows_[row].min, rows_[row].max);
    }

    void run(const PluginRun& run) noexcept override {
        const AudioBlock spare = spare_.block();
        for (std::size_t index = 0; index < inputs_.size(); ++index)
            plugin_.connect_port(handle_, inputs_[index],
                                 index < 2 ? run.input.channels()[index] : spare.left);
        for (std::size_t index = 0; index < outputs_.size(); ++index)
            plugin_.connect_port(handle_, outputs_[index],
                                 index < 2 ? run.output.channels()[index] : spare.right);
        plugin_.run(handle_, run.output.frames);
        if (latencyPort_ != nullptr && std::abs(*latencyPort_) < 1e9f)
            latency_ = static_cast<int>(std::lround(*latencyPort_));
    }

    int latency() const noexcept override { return latency_; }

private:
    struct Row {
        unsigned long port;
        float min;
        float max;
    };

    void setActive(bool active) {
        const auto change = active ? plugin_.activate : plugin_.deactivate;
        if (std::exchange(isActive_, active) != active && change != nullptr)
            change(handle_);
    }

    const LADSPA_Descriptor& plugin_;
    LADSPA_Handle handle_;
    /// By port.
    std::vector<float> controls_;
    std::vector<Row> rows_;
    std::vector<unsigned long> inputs_;
    std::vector<unsigned long> outputs_;
    /// For ports past the second: silence on the left, and room on the right.
    AudioBuffer spare_;
    const float* latencyPort_ = nullptr;
    std::atomic<int> latency_ = 0;
    bool isActive_ = false;
};

class LadspaModule final : public PluginModule {
public:
    explicit LadspaModule(const Path& library) {
        const auto describe =
            reinterpret_cast<LADSPA_Descriptor_Function>(symbolIn(library, "ladspa_descriptor"));
        // Labels are unique only in a file, and numbers not always at all.
        while (const LADSPA_Descriptor* plugin = describe(plugins_.size()))
            plugins_.emplace_back(library.filename().string() + ':' + textOfPlugin(plugin->Label), plugin);
        path_ = library;
    }

    std::vector<PluginInfo> list() override {
        std::vector<PluginInfo> found;
        found.reserve(plugins_.size());
        for (const auto& [id, plugin] : plugins_)
            found.push_back({.id = id,
                             .aliases = {std::to_string(plugin->UniqueID), textOfPlugin(plugin->Label),
                                         (path_.parent_path() / id).string()},
                             .name = textOfPlugin(plugin->Name),
                             .maker = textOfPlugin(plugin->Maker)});
        return found;
    }

    void describe(PluginInfo& plugin) override {
        const PluginSetup setup;
        const LADSPA_Descriptor& descriptor = descriptorOf(plugin);
        for (const unsigned long port : ladspaPorts(descriptor, controlInput))
            plugin.parameters.push_back(ladspaParameter(descriptor, port, setup.sampleRate));
        const LadspaInstance tried(descriptor, setup.sampleRate);
    }

    std::unique_ptr<PluginInstance> instantiate(const PluginInfo& plugin, const PluginSetup& setup) override {
        const LADSPA_Descriptor& descriptor = descriptorOf(plugin);
        if (ladspaPorts(descriptor, controlInput).size() != plugin.parameters.size())
            throw Error("it has changed since it was first loaded: restart Stretto");
        return std::make_unique<LadspaInstance>(descriptor, setup.sampleRate);
    }

private:
    const LADSPA_Descriptor& descriptorOf(const PluginInfo& plugin) const {
        for (const auto& [id, descriptor] : plugins_)
            if (id == plugin.id && descriptor->run != nullptr)
                return *descriptor;
        throw Error("its library cannot run it");
    }

    Path path_;
    std::vector<std::pair<std::string, const LADSPA_Descriptor*>> plugins_;
};

} // namespace

std::unique_ptr<PluginModule> openLadspaModule(const Path& library) {
    return std::make_unique<LadspaModule>(library);
}

} // namespace stretto
