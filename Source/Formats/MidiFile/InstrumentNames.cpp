#include "Formats/MidiFile/InstrumentNames.h"

#include "Core/DrumChannels.h"
#include "Core/GeneralMidiNames.h"

#include <map>

namespace stretto {
namespace {

/// Which sound each channel of one synth has been given.
class ChannelSounds {
public:
    static bool isAffectedBy(const MidiView& message) {
        return message.isSysex() || message.kind() == MidiKind::program || message.isController(cc::bankMsb);
    }

    void apply(const MidiView& message) {
        drums_.apply(message);
        if (message.kind() == MidiKind::program)
            programs_[message.channel()] = message.data1();
    }

    std::string_view name(int channel) const {
        return nameForPart(programs_[channel], drums_.channels()[channel]);
    }

private:
    std::array<int, midiChannels> programs_{};
    DrumChannels drums_;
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
