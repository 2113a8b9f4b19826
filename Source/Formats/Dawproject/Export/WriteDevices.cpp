#include "Core/Base64.h"
#include "Formats/Dawproject/Export/Writing.h"
#include "Model/LaneEdits.h"
#include "Model/TrackTree.h"

#include <algorithm>
#include <charconv>

namespace stretto::dawproject {
namespace {

const char* unitNameOf(ParameterUnit unit) {
    switch (unit) {
    case ParameterUnit::decibels:
        return "decibel";
    case ParameterUnit::hertz:
        return "hertz";
    case ParameterUnit::seconds:
        return "seconds";
    case ParameterUnit::beats:
        return "beats";
    case ParameterUnit::semitones:
        return "semitones";
    default:
        return "linear";
    }
}

class DeviceWriter {
public:
    DeviceWriter(const ProcessorSettings& processor, Element devices, TrackWriting& writing)
        : processor_(processor),
          devices_(devices),
          writing_(writing),
          table_(processor.plugin ? std::nullopt : writing.all().context.parametersOf(processor.type)) {}

    void write() {
        const std::string& type = processor_.type;
        if (processor_.plugin)
            writePlugin(*processor_.plugin);
        else if (table_ && type == "eq")
            writeEq();
        else if (table_ && type == "filter" && !writing_.lanesLeft().contains(targetOf("mode")))
            writeFilter();
        else if (table_ && type == "compressor")
            writeCompressor();
        else if (table_ && type == "limiter")
            writeShared(finish(beginOwn("Limiter")), limiterParameters);
        else
            writeOwn();
    }

private:
    std::string targetOf(std::string_view key) const { return parameterTarget(processor_.id, key); }

    const ParameterSpec& specOf(std::string_view key) const {
        return (*table_)[findParameter(*table_, key).value()];
    }

    NewElement begin(const char* element, std::string_view id, std::string_view name, bool isLoaded) const {
        const std::optional<ProcessorSettings>& instrument = writing_.track().instrument;
        return NewElement(devices_, element)
            .text("id", writing_.all().newId())
            .text("name", name)
            .text("deviceName", name)
            .textIfAny("deviceID", id)
            .text("deviceRole", instrument && &*instrument == &processor_ ? "instrument" : "audioFX")
            .flag("loaded", isLoaded);
    }

    Element beginOwn(const char* element) const {
        return begin(element, std::string(ownDevicePrefix) + processor_.type, processor_.type, true)
            .text("deviceVendor", "Stretto");
    }

    /// Adds what follows a device's list of parameters.
    Element finish(Element device, const std::optional<StateFile>& state = {}) const {
        Writing& all = writing_.all();
        NewElement(device, "Enabled")
            .text("id", all.newId())
            .text("name", "On/Off")
            .flag("value", !processor_.bypass);
        if (state) {
            const std::string path =
                fmt::format("plugins/{}{}", device.attribute("id").value(), state->extension);
            all.entries.push_back({path, state->contents});
            NewElement(device, "State").text("path", path);
        }
        return device;
    }

    void writeShared(Element holder, std::span<const SharedParameter> parameters) const {
        for (const SharedParameter& parameter : parameters)
            writing_.write(holder, {parameter.element, targetOf(parameter.key), parameter.unit,
                                    parameter.measure, processor_.value(specOf(parameter.key))});
    }

    void writeBand(Element equalizer, const EqBand& band) const {
        const Element element = NewElement(equalizer, "Band").text("type", band.type);
        writeShared(element, band.parameters);
        if (element.child("Q").empty())
            NewElement(element, "Q").text("unit", "linear").number("value", shelfQ);
        NewElement(element, "Enabled").flag("value", true);
    }

    void writeEq() const {
        const Element equalizer = finish(beginOwn("Equalizer"));
        for (const EqBand& band : eqBands)
            writeBand(equalizer, band);
    }

    void writeFilter() const {
        const auto mode = static_cast<std::size_t>(std::lround(processor_.value(specOf("mode"))));
        writeBand(finish(beginOwn("Equalizer")), {filterBands.at(mode), filterParameters});
    }

    void writeCompressor() const {
        const Element compressor = beginOwn("Compressor");
        // Only Stretto reads this, since the format's compressor has no knee.
        writeListed(NewElement(compressor, "Parameters"), specOf("kneeDb"));
        const std::span parameters(compressorParameters);
        writeShared(finish(compressor), parameters.first(1));
        NewElement(compressor, "AutoMakeup").flag("value", false);
        writeShared(compressor, parameters.subspan(1));
    }

    void writeListed(Element list, const ParameterSpec& spec) const {
        writing_
            .write(list, {"RealParameter", targetOf(spec.id), unitNameOf(spec.unit), Measure::plain,
                          processor_.value(spec)})
            .text("name", spec.id)
            .number("min", spec.min)
            .number("max", spec.max);
    }

    /// For a processor with no table: those that are set or automated.
    void writeUsedParameters(Element list, const char* unit) const {
        std::map<std::string, std::optional<double>> values;
        const std::string prefix = targetOf("");
        for (const auto& [target, points] : writing_.lanesLeft())
            if (target.starts_with(prefix))
                values.emplace(target.substr(prefix.size()), std::nullopt);
        for (const auto& [key, value] : processor_.params) {
            if (const double* number = std::get_if<double>(&value))
                values[key] = *number;
            else
                writing_.remark(fmt::format(R"(the setting "{}" is not a number, and is left out)", key));
        }
        for (const auto& [key, value] : values) {
            NewElement parameter =
                writing_.write(list, {"RealParameter", targetOf(key), unit, Measure::plain, value});
            parameter.text("name", key);
            std::uint32_t id = 0;
            std::from_chars(key.data(), key.data() + key.size(), id);
            if (std::to_string(id) == key)
                parameter.text("parameterID", std::to_string(static_cast<std::int32_t>(id)));
            else if (processor_.plugin)
                writing_.remark("plug-in parameters that go by a name may not be found by other programs");
        }
    }

    void writeOwn() const {
        const Element device = beginOwn("Device");
        const Element list = NewElement(device, "Parameters");
        if (!table_)
            writeUsedParameters(list, "linear");
        for (const ParameterSpec& spec : table_.value_or(ParameterTable()))
            writeListed(list, spec);
        finish(device, processor_.file.empty() ? std::nullopt
                                               : std::optional(StateFile{processor_.file.string(), ".path"}));
        writing_.remark(fmt::format("only Stretto plays its {}: bounce a track to send that sound elsewhere",
                                    processor_.type));
    }

    void writePlugin(const PluginSettings& plugin) const {
        const Bytes state = fromBase64(*plugin.state).value_or(Bytes());
        const auto* const kind = std::ranges::find(pluginKinds, plugin.format, &PluginKind::format);
        const bool isStandard = kind != pluginKinds.end();
        // One that Stretto cannot host is disabled for that reason alone.
        const Element device = isStandard ? begin(kind->element, toDeviceId(plugin.format, plugin.id, state),
                                                  plugin.label(), !plugin.disabled || !kind->isHosted)
                                          : begin("Device",
                                                  fmt::format("{}{}:{}:{}", ownDevicePrefix,
                                                              PluginSettings::type, plugin.format, plugin.id),
                                                  plugin.label(), !plugin.disabled);
        writeUsedParameters(NewElement(device, "Parameters"),
                            hasNormalisedParameters(plugin.format) ? "normalized" : "linear");
        finish(device,
               state.empty() ? std::nullopt : std::optional(toStateFile(plugin.format, plugin.id, state)));
        if (!isStandard)
            writing_.remark(
                fmt::format("the format has no {} plug-ins, so only Stretto will load them", plugin.format));
    }

    const ProcessorSettings& processor_;
    Element devices_;
    TrackWriting& writing_;
    std::optional<ParameterTable> table_;
};

} // namespace

void writeDevices(Element channel, TrackWriting& writing) {
    const std::vector<const ProcessorSettings*> processors = processorsOf(writing.track());
    if (processors.empty())
        return;
    const Element devices = NewElement(channel, "Devices");
    for (const ProcessorSettings* processor : processors)
        DeviceWriter(*processor, devices, writing).write();
}

} // namespace stretto::dawproject
