#include "Core/Base64.h"
#include "Formats/Dawproject/Import/Reading.h"

#include <algorithm>

namespace stretto::dawproject {
namespace {

/// Turns one device into as many of our processors as it takes.
class DeviceReader {
public:
    DeviceReader(Element device, std::size_t strip, Reading& reading)
        : device_(device),
          strip_(strip),
          reading_(reading),
          name_(textOf(device, device.attribute("deviceName").empty() ? "name" : "deviceName")),
          id_(textOf(device, "deviceID")),
          isInstrument_(textOf(device, "deviceRole") == "instrument") {}

    void read() {
        if (textOf(device_, "deviceRole") == "noteFX")
            remark(fmt::format(R"(the note effect "{}" is left out)", name_));
        else if (isA(device_, "NoiseGate"))
            remark("noise gates are left out");
        else if (isA(device_, "Equalizer"))
            readEqualizer();
        else if (isA(device_, "Compressor"))
            readCompressor();
        else if (isA(device_, "Limiter"))
            readLimiter();
        else if (id_.starts_with(ownDevicePrefix))
            readOwnDevice(id_.substr(ownDevicePrefix.size()));
        else
            readOthersDevice();
    }

private:
    void remark(const std::string& text) { reading_.remark(text, strip_); }

    /// It stays valid until the next is added.
    ProcessorSettings& add(const std::string& type) {
        Track& track = reading_.strips[strip_].track;
        const bool isOff = !flagOf(device_.child("Enabled"), "value").value_or(true) ||
                           (type != PluginSettings::type && !flagOf(device_, "loaded").value_or(true));
        ProcessorSettings processor{
            .id = fmt::format("{}{}", type, ++reading_.processorCount), .type = type, .bypass = isOff};
        return isInstrument_ ? track.instrument.emplace(std::move(processor))
                             : track.effects.emplace_back(std::move(processor));
    }

    void take(ProcessorSettings& processor, const std::string& key, Element parameter, Measure measure) {
        if (parameter.empty() || key.empty())
            return;
        Binding binding{strip_, parameterTarget(processor.id, key), measure};
        const std::optional<ParameterTable> table =
            processor.plugin ? std::nullopt : reading_.attachments.parametersOf(processor.type);
        const std::optional<std::size_t> row = table ? findParameter(*table, key) : std::nullopt;
        if (table && !row) {
            remark(fmt::format(R"(the parameter "{}" of "{}" is left out)", key, name_));
            return;
        }
        if (row)
            std::tie(binding.min, binding.max) = std::pair((*table)[*row].min, (*table)[*row].max);

        const std::optional<double> written = isA(parameter, "BoolParameter")
                                                  ? std::optional<double>(flagOf(parameter, "value"))
                                                  : numberOf(parameter, "value");
        if (written) {
            const double value = Scale(parameter).measured(measure, *written);
            if (value < binding.min || value > binding.max)
                remark(fmt::format(R"(a setting of "{}" was out of range, and is held at its end)", name_));
            if (row)
                processor.setValue((*table)[*row], std::clamp(value, binding.min, binding.max));
            else
                processor.params[key] = value;
        }
        reading_.bindings[parameter] = std::move(binding);
    }

    void take(ProcessorSettings& processor, Element holder, std::span<const SharedParameter> parameters) {
        for (const SharedParameter& parameter : parameters)
            take(processor, std::string(parameter.key), holder.child(parameter.element), parameter.measure);
    }

    void takeListed(ProcessorSettings& processor, Measure measure = Measure::plain) {
        for (const Element parameter : device_.child("Parameters").children()) {
            // An id of 2³¹ or more is written as a negative number.
            const std::optional<double> id =
                processor.plugin ? numberOf(parameter, "parameterID") : std::nullopt;
            take(processor,
                 id ? std::to_string(static_cast<std::uint32_t>(static_cast<std::int64_t>(*id)))
                    : textOf(parameter, "name"),
                 parameter, measure);
        }
    }

    void addGainStage(const char* name) {
        const Element gain = device_.child(name);
        const std::optional<double> value = numberOf(gain, "value");
        if (value && Scale(gain).measured(Measure::level, *value) != 0)
            take(add("gain"), "gainDb", gain, Measure::level);
    }

    void readCompressor() {
        addGainStage("InputGain");
        ProcessorSettings& compressor = add("compressor");
        take(compressor, device_, compressorParameters);
        if (id_.starts_with(ownDevicePrefix))
            takeListed(compressor);
        if (flagOf(device_.child("AutoMakeup"), "value").value_or(false))
            remark("compressors have no automatic make-up gain, so they may be quieter");
    }

    void readLimiter() {
        take(add("limiter"), device_, limiterParameters);
        addGainStage("OutputGain");
    }

    void readEqualizer() {
        addGainStage("InputGain");
        std::vector<ProcessorSettings>& effects = reading_.strips[strip_].track.effects;
        isInstrument_ = false;
        // Each of our eqs takes one band of each type.
        std::vector<std::size_t> eqs;
        std::map<std::string_view, std::size_t> bandsOfType;
        for (const Element band : device_.children("Band")) {
            if (!flagOf(band.child("Enabled"), "value").value_or(true))
                continue;
            const std::string type = textOf(band, "type");
            const auto* const shape =
                std::ranges::find(eqBands, type == "notch" ? "bell" : type, &EqBand::type);
            if (shape == eqBands.end()) {
                readFilterBand(band, type);
                continue;
            }
            const std::size_t number = bandsOfType[shape->type]++;
            if (number == eqs.size()) {
                eqs.push_back(effects.size());
                add("eq");
            }
            take(effects[eqs[number]], band, shape->parameters);
            adaptBand(effects[eqs[number]], band, type);
        }
        addGainStage("OutputGain");
    }

    void adaptBand(ProcessorSettings& eq, Element band, const std::string& type) {
        if (type == "notch") {
            // A bell this deep has the poles of a notch when its Q is lower by the root of its depth.
            constexpr double depthDb = -48;
            eq.params["midDb"] = depthDb;
            eq.params["midQ"] = std::clamp(
                numberOf(band.child("Q"), "value").value_or(1) * std::pow(10, depthDb / 40), 0.01, 100.0);
            remark("notch filters became deep bells");
        } else if (type != "bell" &&
                   std::abs(numberOf(band.child("Q"), "value").value_or(shelfQ) - shelfQ) > 0.1) {
            remark("shelving filters have a Q of 0.71, whatever they had");
        }
    }

    void readFilterBand(Element band, const std::string& type) {
        const auto* const mode = std::ranges::find(filterBands, type);
        if (mode == filterBands.end()) {
            remark(fmt::format(R"(equaliser bands of the type "{}" are left out)", type));
            return;
        }
        ProcessorSettings& filter = add("filter");
        if (const std::optional<ParameterTable> table = reading_.attachments.parametersOf("filter"))
            filter.setValue((*table)[findParameter(*table, "mode").value()],
                            static_cast<double>(mode - filterBands.begin()));
        take(filter, band, filterParameters);
        if (numberOf(band, "order").value_or(2) > 2)
            remark("steep filters fall by only 12 dB an octave");
    }

    Bytes readState() {
        const Element state = device_.child("State");
        if (state.empty())
            return {};
        std::optional<Bytes> contents = reading_.attachments.state(textOf(state, "path"));
        if (!contents)
            remark(fmt::format(R"(the settings of "{}" are not in the archive)", name_));
        return std::move(contents).value_or(Bytes());
    }

    void readPlugin(std::string_view format, const std::string& id, bool isHosted) {
        const Bytes state = readState();
        ProcessorSettings& processor = add(std::string(PluginSettings::type));
        processor.plugin = {.format = std::string(format),
                            .id = fromDeviceId(format, id, state),
                            .state = toBase64(fromStateFile(format, state)),
                            .name = name_,
                            .disabled = !isHosted || !flagOf(device_, "loaded").value_or(true)};
        takeListed(processor, hasNormalisedParameters(format) ? Measure::normalised : Measure::plain);
    }

    void readOwnDevice(const std::string& type) {
        const std::string pluginPrefix = fmt::format("{}:", PluginSettings::type);
        if (const std::size_t colon = type.find(':', pluginPrefix.size());
            type.starts_with(pluginPrefix) && colon != std::string::npos) {
            readPlugin(type.substr(pluginPrefix.size(), colon - pluginPrefix.size()), type.substr(colon + 1),
                       true);
            return;
        }
        if (type.empty() || type == PluginSettings::type) {
            readOthersDevice();
            return;
        }
        const Bytes file = readState();
        ProcessorSettings& processor = add(type);
        if (const Path path(asText(file)); path.is_absolute())
            processor.file = path;
        takeListed(processor);
    }

    void readOthersDevice() {
        const auto* const known = std::ranges::find_if(
            pluginKinds, [this](const PluginKind& kind) { return isA(device_, kind.element); });
        const PluginKind& kind = known == pluginKinds.end() ? pluginKinds.back() : *known;
        if (isInstrument_ && reading_.strips[strip_].track.instrument) {
            remark(fmt::format(R"(a track has one instrument, so "{}" is left out)", name_));
        } else if (isInstrument_ && &kind == &pluginKinds.back()) {
            remark(fmt::format(R"(General MIDI plays in the place of "{}", which is part of another program)",
                               name_));
        } else {
            readPlugin(kind.format, id_, kind.isHosted);
            if (!kind.isHosted)
                remark(fmt::format(R"(Stretto cannot load the {} device "{}", but keeps it for an export)",
                                   kind.format, name_));
        }
    }

    Element device_;
    std::size_t strip_;
    Reading& reading_;
    std::string name_;
    std::string id_;
    bool isInstrument_;
};

} // namespace

void readDevices(std::size_t strip, Reading& reading) {
    for (const Element device : reading.strips[strip].channel.child("Devices").children())
        if (device.type() == pugi::node_element)
            DeviceReader(device, strip, reading).read();
}

} // namespace stretto::dawproject
