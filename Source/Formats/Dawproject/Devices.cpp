#include "Formats/Dawproject/Devices.h"

#include <algorithm>
#include <optional>

namespace stretto::dawproject {
namespace {

/// A .clap-preset is this, the length of the plug-in's id in four bytes from the highest, the id, and the
/// state.
constexpr std::string_view clapMagic = "clap";
constexpr std::size_t clapIdStart = 8;

std::optional<std::string> classIdOf(std::string text) {
    constexpr std::size_t classIdBytes = 16;
    std::erase_if(text, [](char letter) { return letter == '-' || letter == '{' || letter == '}'; });
    const std::optional<Bytes> bytes = fromHex(text);
    if (!bytes || bytes->size() != classIdBytes)
        return std::nullopt;
    text = toHex(*bytes);
    std::erase(text, ' ');
    return text;
}

std::optional<std::string> classIdInPreset(ByteView preset) {
    const std::string_view text = asText(preset);
    return text.starts_with("VST3") && text.size() >= 40 ? classIdOf(std::string(text.substr(8, 32)))
                                                         : std::nullopt;
}

std::string_view stateExtension(std::string_view format, std::string_view state) {
    if (format == "VST3")
        return ".vstpreset";
    if (format == "AU")
        return ".aupreset";
    if (format == "VST2")
        return state.starts_with("CcnK") && state.size() >= 12 &&
                       (state.substr(8, 4) == "FxCk" || state.substr(8, 4) == "FPCh")
                   ? ".fxp"
                   : ".fxb";
    return state.starts_with("BtWg") ? ".bwpreset" : ".state";
}

} // namespace

StateFile toStateFile(std::string_view format, std::string_view pluginId, ByteView state) {
    if (format != "CLAP")
        return {std::string(asText(state)), stateExtension(format, asText(state))};
    std::string preset(clapMagic);
    for (const int shift : {24, 16, 8, 0})
        preset += static_cast<char>(pluginId.size() >> shift);
    return {preset.append(pluginId).append(asText(state)), ".clap-preset"};
}

ByteView fromStateFile(std::string_view format, ByteView contents) {
    // Some programs write the bare state.
    if (format != "CLAP" || contents.size() < clapIdStart || !asText(contents).starts_with(clapMagic))
        return contents;
    std::size_t idLength = 0;
    for (const std::uint8_t byte : contents.first(clapIdStart).subspan(clapMagic.size()))
        idLength = idLength << 8 | byte;
    return idLength <= contents.size() - clapIdStart ? contents.subspan(clapIdStart + idLength) : contents;
}

std::string toDeviceId(std::string_view format, const std::string& pluginId, ByteView state) {
    if (format != "VST3")
        return pluginId;
    std::optional<std::string> id = classIdOf(pluginId);
    if (!id)
        id = classIdInPreset(state);
    if (!id)
        return pluginId;
    for (const std::size_t dash : {20, 16, 12, 8})
        id->insert(dash, 1, '-');
    return *id;
}

std::string fromDeviceId(std::string_view format, const std::string& deviceId, ByteView state) {
    return format == "VST3" ? classIdInPreset(state).value_or(classIdOf(deviceId).value_or(deviceId))
                            : deviceId;
}

} // namespace stretto::dawproject
