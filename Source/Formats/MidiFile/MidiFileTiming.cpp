#include "Formats/MidiFile/MidiFileTiming.h"

#include "Formats/MidiFile/Chunks.h"

namespace stretto {
namespace {

constexpr int dropFrameRate = 29;

template <typename Change, typename Decode>
std::vector<Change> collectChanges(const MidiFile& file, std::uint8_t metaType, Decode decode) {
    const Division division(file.division);
    std::vector<Change> changes;
    for (const MidiFileTrack& track : file.tracks) {
        if (file.format == 2 && !changes.empty())
            changes.push_back({.beat = division.beats(track.start)});
        for (const MidiFileEvent& event : track.events) {
            if (event.isMeta(metaType))
                changes.push_back(decode(division.beats(event.tick), file.payload(event)));
        }
    }
    return changes;
}

} // namespace

Division::Division(int field) : ticksPerBeat_(field) {
    if (field < 0x8000)
        return;
    constexpr double secondsPerBeat = 60 / TempoChange{}.bpm;
    framesPerSecond_ = 0x100 - (field >> 8);
    const double exactRate = framesPerSecond_ == dropFrameRate ? 29.97 : framesPerSecond_;
    ticksPerBeat_ = exactRate * (field & 0xFF) * secondsPerBeat;
}

bool Division::isStandard() const {
    return !isSmpte() || std::ranges::count(std::array{24, 25, dropFrameRate, 30}, framesPerSecond_) > 0;
}

TempoMap tempoMapOf(const MidiFile& file) {
    if (Division(file.division).isSmpte())
        return TempoMap();
    return TempoMap(collectChanges<TempoChange>(file, meta::tempo, [](Beats beat, ByteView data) {
        constexpr double microsecondsPerMinute = 60e6;
        return TempoChange{beat, microsecondsPerMinute / bigEndian(data.first(3))};
    }));
}

MeterMap meterMapOf(const MidiFile& file) {
    return MeterMap(collectChanges<MeterChange>(file, meta::meter, [](Beats beat, ByteView data) {
        return MeterChange{beat, data[0], 1 << data[1]};
    }));
}

} // namespace stretto
