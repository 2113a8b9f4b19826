#include "Core/Error.h"
#include "Host/Plugins/JuceInstance.h"
#include "Host/Plugins/Lv2Metadata.h"

namespace stretto {
namespace {

/// A port's symbol, or the URI of a parameter that has no port.
std::string idOfLv2Parameter(const juce::HostedAudioProcessorParameter& parameter) {
    const juce::String id = parameter.getParameterID();
    return (id.startsWith("sym:") ? id.substring(4) : id).toStdString();
}

/// JUCE has one queue for the answers of all workers, and any LV2 plug-in that runs hands them out. So while
/// one has a worker, only one may run at a time.
PluginInstance::Gate lv2WorkerGate;
std::atomic<int> lv2WorkerCount = 0;

class Lv2Instance final : public JuceInstance {
public:
    Lv2Instance(std::unique_ptr<juce::AudioPluginInstance> loaded, const PluginInfo& plugin,
                const PluginSetup& setup)
        : JuceInstance(std::move(loaded), plugin, setup, idOfLv2Parameter),
          workers_(plugin.hasLv2Worker ? 1 : 0) {
        // JUCE gives a port 8 kB, and the position goes there too.
        eventBytes = 7'500;
        hosted().enableAllBuses();
        // This makes the plug-in anew, so it comes before any state or value.
        prepare();
        lv2WorkerCount += workers_;
    }
    ~Lv2Instance() override { lv2WorkerCount -= workers_; }

    Gate* sharedGate() const noexcept override { return lv2WorkerCount > 0 ? &lv2WorkerGate : nullptr; }

    // Many stereo plug-ins do not group their ports, and then each is a bus.
    Channels channels() const override {
        const int outputs = std::min(2, hosted().getTotalNumOutputChannels());
        const int inputs =
            outputs == 1 ? hosted().getMainBusNumInputChannels() : hosted().getTotalNumInputChannels();
        return {std::min(2, inputs), outputs};
    }

    void start() override {
        if (!info().hasLatencyPort)
            return;
        const std::scoped_lock turn(lv2WorkerGate);
        runSilence();
    }

    void loadState(ByteView state) override {
        // JUCE passes over what it cannot parse, and crashes on Turtle that is no preset.
        if (asText(state).find("appliesTo") == std::string_view::npos)
            throw Error("it will not take its saved state");
        // Another's run could otherwise hand it a worker's answer meanwhile.
        std::unique_lock turn(lv2WorkerGate, std::defer_lock);
        if (workers_ > 0)
            turn.lock();
        const std::scoped_lock alone(gate);
        hosted().setStateInformation(state.data(), static_cast<int>(state.size()));
    }

    Bytes saveState() override {
        juce::MemoryBlock state;
        hosted().getStateInformation(state);
        return {state.begin(), state.end()};
    }

private:
    const int workers_;
};

class Lv2Module final : public PluginModule {
public:
    explicit Lv2Module(Path bundle) : bundle_(std::move(bundle)) {}

    std::vector<PluginInfo> list() override { return readLv2Bundle(bundle_); }

    void describe(PluginInfo& plugin) override {
        const juce::PluginDescription description = descriptionOf(plugin);
        const auto loaded = loadWithJuce(*format_, description, PluginSetup().sampleRate);
        plugin.maker = description.manufacturerName.toStdString();
        plugin.category =
            description.category.upToLastOccurrenceOf("Plugin", false, false).trim().toStdString();
        plugin.isInstrument = loaded->acceptsMidi() && loaded->getTotalNumOutputChannels() > 0 &&
                              (description.isInstrument || loaded->getTotalNumInputChannels() == 0);

        const std::vector<PluginParameter> ports = std::exchange(plugin.parameters, {});
        for (const juce::HostedAudioProcessorParameter* parameter : parametersToShow(*loaded)) {
            const std::string id = idOfLv2Parameter(*parameter);
            const auto port = std::ranges::find(ports, id, &PluginParameter::id);
            plugin.parameters.push_back(port == ports.end() ? withoutPort(*parameter) : *port);
        }
    }

    std::unique_ptr<PluginInstance> instantiate(const PluginInfo& plugin, const PluginSetup& setup) override {
        return std::make_unique<Lv2Instance>(loadWithJuce(*format_, descriptionOf(plugin), setup.sampleRate),
                                             plugin, setup);
    }

private:
    static PluginParameter withoutPort(const juce::HostedAudioProcessorParameter& hosted) {
        PluginParameter parameter{.id = idOfLv2Parameter(hosted), .name = hosted.getName(128).toStdString()};
        if (!hosted.isDiscrete() || (!hosted.isBoolean() && hosted.getAllValueStrings().isEmpty())) {
            parameter.min = hosted.getText(0, 32).getDoubleValue();
            parameter.max = hosted.getText(1, 32).getDoubleValue();
            parameter.isWhole = hosted.isDiscrete();
        }
        parameter.defaultValue = std::lerp(parameter.min, parameter.max, double{hosted.getDefaultValue()});
        if (hosted.isBoolean())
            makeSwitch(parameter);
        return parameter;
    }

    juce::PluginDescription descriptionOf(const PluginInfo& plugin) {
        const juce::String uri = juce::String::fromUTF8(plugin.id.c_str());
        juce::OwnedArray<juce::PluginDescription> found;
        format_->findAllTypesForFile(found, uri);
        if (found.isEmpty()) {
            juce::FileSearchPath folder;
            folder.add(juce::File(juce::String::fromUTF8(bundle_.parent_path().c_str())));
            format_->searchPathsForPlugins(folder, false, false);
            format_->findAllTypesForFile(found, uri);
        }
        if (found.isEmpty())
            throw Error("its bundle no longer has it");
        return *found.getFirst();
    }

    Path bundle_;
    juce::ScopedJuceInitialiser_GUI juce_;
    /// It reads every installed bundle's manifest, so there is one for all.
    juce::SharedResourcePointer<juce::LV2PluginFormat> format_;
};

} // namespace

std::unique_ptr<PluginModule> openLv2Module(const Path& bundle) {
    return std::make_unique<Lv2Module>(bundle);
}

} // namespace stretto
