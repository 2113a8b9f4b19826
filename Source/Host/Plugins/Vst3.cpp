#include "Core/Error.h"
#include "Host/Plugins/JuceInstance.h"

namespace stretto {
namespace {

std::string idOfVst3Parameter(const juce::HostedAudioProcessorParameter& parameter) {
    // JUCE may print the unsigned number as a signed one.
    return std::to_string(static_cast<std::uint32_t>(parameter.getParameterID().getLargeIntValue()));
}

void withVst3Client(const juce::AudioPluginInstance& plugin,
                    const std::function<void(const juce::ExtensionsVisitor::VST3Client&)>& use) {
    struct Visitor : juce::ExtensionsVisitor {
        void visitVST3Client(const VST3Client& client) override { (*user)(client); }
        const std::function<void(const VST3Client&)>* user = nullptr;
    } visitor;
    visitor.user = &use;
    plugin.getExtensions(visitor);
}

/// A .vstpreset file, which other hosts read too.
Bytes presetOf(const juce::AudioPluginInstance& plugin) {
    juce::MemoryBlock preset;
    withVst3Client(plugin, [&](const auto& client) { preset = client.getPreset(); });
    return {preset.begin(), preset.end()};
}

class Vst3Instance final : public JuceInstance {
public:
    Vst3Instance(std::unique_ptr<juce::AudioPluginInstance> loaded, const PluginInfo& plugin,
                 const PluginSetup& setup)
        : JuceInstance(std::move(loaded), plugin, setup, idOfVst3Parameter),
          hasValuesToHear_(!setup.values.empty()) {
        // Those are the song's controllers, which JUCE turns into parameters.
        reportsEditsInRun = false;
    }

    Channels channels() const override {
        return {std::min(2, hosted().getMainBusNumInputChannels()),
                std::min(2, hosted().getMainBusNumOutputChannels())};
    }

    // Its processor hears of a value only by running, and tells its latency for certain only by starting.
    void start() override {
        prepare();
        if (!hasValuesToHear_)
            return;
        runSilence();
        hosted().releaseResources();
        prepare();
    }

    void loadState(ByteView state) override {
        bool isTaken = false;
        withVst3Client(hosted(),
                       [&](const auto& client) { isTaken = client.setPreset({state.data(), state.size()}); });
        if (!isTaken)
            throw Error("it will not take its saved state");
        // JUCE reads the parameters back only after a state in its own form.
        juce::MemoryBlock own;
        hosted().getStateInformation(own);
        hosted().setStateInformation(own.getData(), static_cast<int>(own.getSize()));
    }

    Bytes saveState() override { return presetOf(hosted()); }

private:
    bool hasValuesToHear_;
};

PluginParameter describeVst3Parameter(const juce::HostedAudioProcessorParameter& hosted) {
    PluginParameter parameter{.id = idOfVst3Parameter(hosted),
                              .name = hosted.getName(128).toStdString(),
                              .defaultValue = hosted.getValue(),
                              .unit = ParameterUnit::fraction};
    if (hosted.getNumSteps() == 2)
        makeSwitch(parameter);
    return parameter;
}

class Vst3Module final : public PluginModule {
public:
    explicit Vst3Module(const Path& bundle) {
        format_.findAllTypesForFile(classes_, juce::String::fromUTF8(bundle.c_str()));
        if (classes_.isEmpty())
            throw Error("it has no plug-in for this machine, or one that cannot be opened");
    }

    std::vector<PluginInfo> list() override {
        std::vector<PluginInfo> found;
        for (const juce::PluginDescription* each : classes_)
            found.push_back({.name = each->name.toStdString(),
                             .maker = each->manufacturerName.toStdString(),
                             .category = each->category.fromLastOccurrenceOf("|", false, false).toStdString(),
                             .isInstrument = each->isInstrument,
                             .keepsState = true});
        return found;
    }

    void describe(PluginInfo& plugin) override {
        const auto loaded = load(plugin, PluginSetup().sampleRate);
        // JUCE keeps only a hash of the class id, but a preset has all of it.
        constexpr std::size_t idStart = 8;
        constexpr std::size_t idLength = 32;
        const Bytes preset = presetOf(*loaded);
        plugin.id =
            preset.size() >= idStart + idLength ? asText(preset).substr(idStart, idLength) : plugin.name;
        std::ranges::transform(parametersToShow(*loaded), std::back_inserter(plugin.parameters),
                               [](const auto* parameter) { return describeVst3Parameter(*parameter); });
    }

    std::unique_ptr<PluginInstance> instantiate(const PluginInfo& plugin, const PluginSetup& setup) override {
        return std::make_unique<Vst3Instance>(load(plugin, setup.sampleRate), plugin, setup);
    }

private:
    std::unique_ptr<juce::AudioPluginInstance> load(const PluginInfo& plugin, int sampleRate) {
        for (const juce::PluginDescription* each : classes_)
            if (each->name.toStdString() == plugin.name)
                return loadWithJuce(format_, *each, sampleRate);
        throw Error("its bundle no longer has it");
    }

    juce::ScopedJuceInitialiser_GUI juce_;
    juce::VST3PluginFormat format_;
    juce::OwnedArray<juce::PluginDescription> classes_;
};

} // namespace

std::unique_ptr<PluginModule> openVst3Module(const Path& bundle) {
    return std::make_unique<Vst3Module>(bundle);
}

} // namespace stretto
