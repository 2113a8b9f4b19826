#include "Formats/MidiFile/InstrumentNames.h"

#include "Core/GeneralMidiNames.h"

#include <map>

namespace stretto {
namespace {

/// Which sound each channel of one synth has been given.
class ChannelSounds {
public:
    ChannelSounds() { isDrums_[drumChannel] = true; }

    static bool isAffectedBy(const MidiView& message) {
        return message.isSysex() || message.kind() == MidiKind::program || message.isController(cc::bankMsb);
    }

    void apply(const MidiView& message) {
        constexpr int gm2DrumBank = 120;
        constexpr int gm2MelodyBank = 121;
        constexpr int xgEffectKitBank = 126;
        if (message.isSysex())
            applySysex(message.bytes());
        else if (message.kind() == MidiKind::program)
            programs_[message.channel()] = message.data1();
        else if (message.data2() == gm2DrumBank || (isXg_ && message.data2() >= xgEffectKitBank))
            isDrums_[message.channel()] = true;
        else if (message.data2() == gm2MelodyBank)
            isDrums_[message.channel()] = false;
    }

    std::string_view name(int channel) const {
        return isDrums_[channel] ? "Drums" : generalMidiName(programs_[channel]);
    }

private:
    void applySysex(ByteView bytes) {
        if (bytes.size() < 9)
            return;
        const bool isGs = bytes[1] == 0x41 && bytes[3] == 0x42 && bytes[4] == 0x12 && bytes[5] == 0x40;
        const bool isXg = bytes[1] == 0x43 && bytes[3] == 0x4C;
        isXg_ |= isXg;
        if (isGs && (bytes[6] & 0xF0) == 0x10 && bytes[7] == 0x15) {
            // GS counts its parts from the drum channel.
            static constexpr std::array channelOfPart{9, 0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15};
            isDrums_[channelOfPart[bytes[6] & 0x0F]] = bytes[8] != 0;
        } else if (isXg && bytes[4] == 0x08 && bytes[5] < midiChannels && bytes[6] == 0x07) {
            isDrums_[bytes[5]] = bytes[7] != 0;
        }
    }

    std::array<int, midiChannels> programs_{};
    std::array<bool, midiChannels> isDrums_{};
    bool isXg_ = false;
};

} // namespace

std::vector<std::string_view> instrumentNames(std::span<const MidiFilePart> parts) {
    /// A message that chooses a sound or, with none, a part's first note.
    struct Moment {
        Beats beat;
        const MidiView* message;
        std::size_t part;
    };
    std::vector<Moment> moments;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const MidiSequence& sequence = parts[index].sequence;
        for (const SequenceEvent& event : sequence.events) {
            if (ChannelSounds::isAffectedBy(event.message.view()))
                moments.push_back({event.beat, &event.message.view(), index});
        }
        if (!sequence.notes.empty())
            moments.push_back({sequence.notes.front().start, nullptr, index});
    }
    std::ranges::stable_sort(moments, {},
                             [](const Moment& each) { return std::pair(each.beat, !each.message); });

    std::vector<std::string_view> names(parts.size(), "Setup");
    std::map<int, ChannelSounds> synths;
    for (const auto& [beat, message, index] : moments) {
        ChannelSounds& synth = synths[parts[index].port];
        if (message)
            synth.apply(*message);
        else
            names[index] = synth.name(parts[index].sequence.notes.front().channel);
    }
    return names;
}

} // namespace stretto
