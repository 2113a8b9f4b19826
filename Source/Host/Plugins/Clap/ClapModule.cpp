#include "Core/Error.h"
#include "Host/Plugins/Clap/ClapInstance.h"

#include <juce_events/juce_events.h>

#include <cctype>

namespace stretto {
namespace {

/// None unless its steps are few, begin at 0, and are called something other than their numbers.
std::vector<std::string> clapChoices(const clap::Plugin& plugin, const clap::Parameters& parameters,
                                     const clap::ParameterInfo& info) {
    constexpr double mostChoices = 64;
    std::vector<std::string> choices;
    bool areWords = false;
    for (int step = 0; info.min == 0 && info.max < mostChoices && step <= info.max; ++step) {
        clap::Name text{};
        if (!parameters.toText(&plugin, info.id, step, text.data(),
                               static_cast<std::uint32_t>(text.size() - 1)))
            return {};
        choices.push_back(textOfPlugin(text.data()));
        areWords = areWords || std::isalpha(static_cast<unsigned char>(text.front())) != 0;
    }
    return areWords ? choices : std::vector<std::string>();
}

std::vector<PluginParameter> clapParameters(const clap::Plugin& plugin) {
    using enum clap::ParameterInfo::Flag;
    const auto* parameters = clap::extensionOf<clap::Parameters>(plugin);
    std::vector<PluginParameter> table;
    for (std::uint32_t index = 0; parameters != nullptr && index < parameters->count(&plugin); ++index) {
        clap::ParameterInfo info;
        if (!parameters->info(&plugin, index, &info) ||
            (info.flags & (isHidden | isReadOnly | isBypass)) != 0)
            continue;
        info.name.back() = '\0';
        PluginParameter& row = table.emplace_back(PluginParameter{
            std::to_string(info.id), textOfPlugin(info.name.data()), info.min, info.max, info.defaultValue});
        row.isWhole = (info.flags & isStepped) != 0;
        if (row.isWhole)
            row.choices = clapChoices(plugin, *parameters, info);
        if (row.isWhole && row.choices.empty() && row.min == 0 && row.max == 1)
            makeSwitch(row);
    }
    return table;
}

PluginInfo clapListing(const clap::Descriptor& descriptor) {
    PluginInfo plugin{.id = textOfPlugin(descriptor.id),
                      .name = textOfPlugin(descriptor.name),
                      .maker = textOfPlugin(descriptor.vendor)};
    constexpr std::array<std::string_view, 6> tooBroad{"",     "instrument", "audio-effect",
                                                       "mono", "stereo",     "surround"};
    for (const char* const* each = descriptor.features; each != nullptr && *each != nullptr; ++each) {
        const std::string feature = textOfPlugin(*each);
        plugin.isInstrument = plugin.isInstrument || feature == "instrument";
        if (plugin.category.empty() && std::ranges::count(tooBroad, feature) == 0) {
            plugin.category = feature;
            plugin.category.front() =
                static_cast<char>(std::toupper(static_cast<unsigned char>(feature.front())));
        }
    }
    return plugin;
}

class ClapModule final : public PluginModule {
public:
    explicit ClapModule(const Path& library)
        : entry_(*static_cast<const clap::Entry*>(symbolIn(library, clap::Entry::symbol))) {
        if (entry_.version.major < 1)
            throw Error("it was made for a draft of CLAP");
        if (!entry_.init(library.c_str()))
            throw Error("it will not start");
        factory_ = static_cast<const clap::Factory*>(entry_.factory(clap::Factory::id));
    }

    ~ClapModule() override { entry_.deinit(); }

    std::vector<PluginInfo> list() override {
        std::vector<PluginInfo> found;
        for (std::uint32_t index = 0; index < factory().count(factory_); ++index)
            if (const clap::Descriptor* descriptor = factory_->descriptor(factory_, index))
                found.push_back(clapListing(*descriptor));
        return found;
    }

    void describe(PluginInfo& plugin) override {
        const ClapServices tried(factory(), plugin.id.c_str());
        plugin.keepsState = clap::extensionOf<clap::State>(tried.plugin()) != nullptr;
        plugin.parameters = clapParameters(tried.plugin());
    }

    std::unique_ptr<PluginInstance> instantiate(const PluginInfo& plugin, const PluginSetup& setup) override {
        return std::make_unique<ClapInstance>(factory(), plugin, setup);
    }

private:
    const clap::Factory& factory() const {
        if (!factory_)
            throw Error("it has no plug-ins");
        return *factory_;
    }

    /// For a plug-in's timers.
    juce::ScopedJuceInitialiser_GUI juce_;
    const clap::Entry& entry_;
    const clap::Factory* factory_ = nullptr;
};

} // namespace

std::unique_ptr<PluginModule> openClapModule(const Path& library) {
    return std::make_unique<ClapModule>(library);
}

} // namespace stretto
