#include "Formats/MidiFile/Export/Seating.h"

#include "Formats/MidiFile/Export/Omissions.h"

namespace stretto {
namespace {

constexpr ChannelMap sameChannels{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

bool isSilent(const FlatSynth& synth) {
    return std::ranges::all_of(synth.parts, [](const FlatPart& part) {
        return part.sequence.notes.empty() && part.sequence.events.empty();
    });
}

class Usher {
public:
    Usher(std::span<const FlatSynth> synths, std::size_t mostPorts) : mostPorts_(mostPorts) {
        for (const FlatSynth& synth : synths)
            wanted_ |= synth.notes | synth.events;
    }

    static bool needsOwnPort(const FlatSynth& synth) { return synth.isNamed || synth.hasSysex; }

    Seat seat(const FlatSynth& synth) {
        const bool canOpenPort = ports_.size() < mostPorts_;
        if (canOpenPort && needsOwnPort(synth)) {
            const bool keepsChannels = synth.isImported || synth.hasSysex || !synth.port.empty();
            return take(synth, keepsChannels ? Seat{static_cast<int>(ports_.size()), sameChannels}
                                             : offerOn(ports_.size(), synth).seat);
        }

        for (std::size_t number = 0; number < ports_.size(); ++number)
            if (const Offer offer = offerOn(number, synth); !offer.clashes && !ports_[number].isPrivate)
                return take(synth, offer.seat);
        const Offer offer = offerOn(canOpenPort ? ports_.size() : lastShared_++ % ports_.size(), synth);
        if (offer.clashes)
            crowded_.push_back(synth.label);
        return take(synth, offer.seat);
    }

    void warn(Warnings& warnings) const {
        if (!crowded_.empty())
            warnings.push_back(
                fmt::format("there are too few channels{}, so these share programs and controllers with "
                            "other tracks: {}",
                            mostPorts_ == 1 ? " in format 0" : "", listOfNames(crowded_)));
        if (std::ranges::any_of(ports_, [](const Port& port) { return port.hasSysex && port.synths > 1; }))
            warnings.emplace_back(
                "there are too few ports, so sysex that was meant for some tracks reaches others");
        if (usedOnSeveralPorts_.any())
            warnings.push_back(fmt::format(
                "the MIDI file uses {} ports, and a player that ignores ports will mix up their channels",
                ports_.size()));
    }

private:
    struct Port {
        ChannelSet notes;
        ChannelSet events;
        ChannelSet drums{1U << drumChannel};
        int synths = 0;
        bool hasSysex = false;
        /// A sysex may do anything to any channel, and a port with a name is a real instrument.
        bool isPrivate = false;
    };

    struct Offer {
        Seat seat;
        bool clashes = false;
    };

    /// `number` may be that of the next port to be opened.
    Offer offerOn(std::size_t number, const FlatSynth& synth) const {
        const Port port = number < ports_.size() ? ports_[number] : Port{};
        const ChannelSet occupied = port.notes | port.events;
        const ChannelSet used = synth.notes | synth.events;
        // Drums cannot move. But two kits that nobody adjusts are the same kit.
        Offer offer{{static_cast<int>(number), sameChannels},
                    (used & synth.drums & occupied & (port.events | synth.events | ~port.drums)).any()};

        ChannelSet given = synth.drums;
        for (const ChannelSet channels : {synth.notes & ~synth.drums, used & ~synth.notes & ~synth.drums}) {
            for (int channel = 0; channel < midiChannels; ++channel) {
                if (!channels[channel])
                    continue;
                // Many players ignore ports, so a channel that is free on all of them is the better one.
                const std::uint8_t best = std::ranges::min(sameChannels, {}, [&](std::uint8_t to) {
                    return std::array<bool, 7>{given[to],       port.drums[to],    port.notes[to],
                                               port.events[to], usedAnywhere_[to], to != channel,
                                               wanted_[to]};
                });
                offer.seat.channels[channel] = best;
                offer.clashes = offer.clashes || occupied[best] || port.drums[best];
                given.set(best);
            }
        }
        return offer;
    }

    Seat take(const FlatSynth& synth, const Seat& seat) {
        ports_.resize(std::max<std::size_t>(ports_.size(), seat.port + 1));
        Port& port = ports_[seat.port];
        const ChannelSet before = port.notes | port.events;
        for (int channel = 0; channel < midiChannels; ++channel) {
            const std::uint8_t to = seat.channels[channel];
            port.notes[to] = port.notes[to] || synth.notes[channel];
            port.events[to] = port.events[to] || synth.events[channel];
        }
        const ChannelSet added = (port.notes | port.events) & ~before;
        usedOnSeveralPorts_ |= usedAnywhere_ & added;
        usedAnywhere_ |= added;
        port.drums |= synth.drums;
        ++port.synths;
        port.hasSysex = port.hasSysex || synth.hasSysex;
        port.isPrivate = port.isPrivate || synth.hasSysex || !synth.port.empty();
        return seat;
    }

    std::size_t mostPorts_;
    std::vector<Port> ports_;
    /// The channels that some synth would rather keep.
    ChannelSet wanted_;
    ChannelSet usedAnywhere_;
    ChannelSet usedOnSeveralPorts_;
    std::size_t lastShared_ = 0;
    std::vector<std::string> crowded_;
};

} // namespace

std::vector<Seat> seatSynths(std::span<const FlatSynth> synths, std::size_t mostPorts, Warnings& warnings) {
    Usher usher(synths, mostPorts);
    std::vector<Seat> seats(synths.size(), {0, sameChannels});
    for (const bool ownPort : {true, false})
        for (std::size_t index = 0; index < synths.size(); ++index)
            if (Usher::needsOwnPort(synths[index]) == ownPort && !isSilent(synths[index]))
                seats[index] = usher.seat(synths[index]);
    usher.warn(warnings);
    return seats;
}

} // namespace stretto
