#include "Media/Decoding/Speakers.h"

#include <array>
#include <numbers>
#include <string>
#include <string_view>

namespace stretto::media {
namespace {

// A layout has a letter for each channel: L and R at the front, l and r around, C in the middle at any
// depth or height, and E for low-frequency effects.
using LayoutsByCount = std::array<std::string_view, 9>;
constexpr LayoutsByCount wavLayouts{"", "", "", "LRC", "LRlr", "LRClr", "LRCElr", "LRCEClr", "LRCElrlr"};
constexpr LayoutsByCount vorbisLayouts{"", "", "", "LCR", "LRlr", "LCRlr", "LCRlrE", "LCRlrCE", "LCRlrlrE"};
constexpr std::string_view speakersOfMaskBits = "LRCElrLRClrClCrlCr";

StereoGain gainOfSpeaker(char speaker) {
    constexpr float halfPower = std::numbers::sqrt2_v<float> / 2;
    switch (speaker) {
    case 'L':
        return {1, 0};
    case 'R':
        return {0, 1};
    case 'l':
        return {halfPower, 0};
    case 'r':
        return {0, halfPower};
    case 'E':
        // Broadcasters drop it, but in a field recording this channel is one more microphone.
        return {0.5f, 0.5f};
    default:
        return {halfPower, halfPower};
    }
}

std::vector<StereoGain> foldDownOf(int channels, std::string_view layout) {
    if (channels == 1)
        return {{1, 1}};
    std::vector<StereoGain> gains;
    if (channels > 2 && std::ssize(layout) >= channels) {
        for (const char speaker : layout.substr(0, channels))
            gains.push_back(gainOfSpeaker(speaker));
        return gains;
    }
    // Stereo pairs, which together have the power of one.
    const float gain = std::sqrt(2.0f / static_cast<float>(channels));
    for (int channel = 0; channel < channels; ++channel)
        gains.push_back(channel % 2 == 0 ? StereoGain{gain, 0} : StereoGain{0, gain});
    return gains;
}

std::string_view usualLayout(const LayoutsByCount& layouts, int channels) {
    return channels < std::ssize(layouts) ? layouts[channels] : "";
}

} // namespace

std::vector<StereoGain> foldDownInWavOrder(int channels, std::uint32_t speakerMask) {
    std::string labelled;
    for (std::size_t bit = 0; bit < speakersOfMaskBits.size(); ++bit)
        if ((speakerMask >> bit & 1) != 0)
            labelled += speakersOfMaskBits[bit];
    return foldDownOf(channels,
                      std::ssize(labelled) >= channels ? labelled : usualLayout(wavLayouts, channels));
}

std::vector<StereoGain> foldDownInVorbisOrder(int channels) {
    return foldDownOf(channels, usualLayout(vorbisLayouts, channels));
}

} // namespace stretto::media
