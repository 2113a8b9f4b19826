#include "App/StoredPortOptions.h"

#include <nlohmann/json.hpp>

namespace stretto {
namespace {

PortOptions readOnePort(const nlohmann::json& stored, std::string_view place, Warnings& warnings) {
    PortOptions options;
    const auto read = [&](const char* key, std::string_view allowed, const auto& take) {
        if (stored.contains(key) && !take(stored[key]))
            warnings.push_back(fmt::format("{}: {} must be {}", place, key, allowed));
    };
    const auto readFlag = [&](const char* key, bool& flag) {
        read(key, "true or false", [&](const nlohmann::json& value) {
            flag = value == true;
            return value.is_boolean();
        });
    };
    const auto isWithin = [](const nlohmann::json& value, double min, double max) {
        return value.is_number() && value.get<double>() >= min && value.get<double>() <= max;
    };

    const double mostMs = PortOptions::longestLatency.value * 1000;
    read("latencyMs", fmt::format("from {} to {}", -mostMs, mostMs), [&](const nlohmann::json& value) {
        const bool isValid = isWithin(value, -mostMs, mostMs);
        options.latency = Seconds{isValid ? value.get<double>() / 1000 : 0};
        return isValid;
    });
    read("reset", R"("none", "gm", "gm2", "gs" or "xg")", [&](const nlohmann::json& value) {
        options.reset = value.is_string() ? resetNamed(value.get<std::string>()) : std::nullopt;
        return options.reset || value == "none";
    });
    read("sysexBytesPerSecond", "0, or from 100 to 1000000", [&](const nlohmann::json& value) {
        const bool isPaced = isWithin(value, 100, 1'000'000);
        options.sysexBytesPerSecond = isPaced ? value.get<int>() : 0;
        return isPaced || value == 0;
    });
    read("timeCodeFps", "0, 24, 25 or 30", [&](const nlohmann::json& value) {
        const bool isOn =
            std::ranges::any_of(PortOptions::timeCodeRates, [&](int rate) { return value == rate; });
        options.timeCodeRate = isOn ? value.get<int>() : 0;
        return isOn || value == 0;
    });
    readFlag("clock", options.sendsClock);
    readFlag("rtMidi", options.usesRtMidi);
    return options;
}

} // namespace

OptionsByPort readPortOptions(const nlohmann::json& stored, std::string_view place, Warnings& warnings) {
    OptionsByPort options;
    if (!stored.is_object()) {
        warnings.push_back(fmt::format("{} must be a JSON object", place));
        return options;
    }
    for (const auto& [name, port] : stored.items()) {
        const std::string placeOfPort = fmt::format(R"({}: "{}")", place, name);
        if (port.is_object())
            options[name] = readOnePort(port, placeOfPort, warnings);
        else
            warnings.push_back(placeOfPort + " must be a JSON object");
    }
    return options;
}

void writePortOptions(const OptionsByPort& options, nlohmann::json& stored) {
    nlohmann::json written = nlohmann::json::object();
    for (const auto& [name, port] : options) {
        written[name] =
            stored.contains(name) && stored[name].is_object() ? stored[name] : nlohmann::json::object();
        written[name].update({{"latencyMs", std::round(port.latency.value * 1e6) / 1000},
                              {"reset", nameOfReset(port.reset)},
                              {"sysexBytesPerSecond", port.sysexBytesPerSecond},
                              {"clock", port.sendsClock},
                              {"timeCodeFps", port.timeCodeRate},
                              {"rtMidi", port.usesRtMidi}});
    }
    stored = std::move(written);
}

} // namespace stretto
