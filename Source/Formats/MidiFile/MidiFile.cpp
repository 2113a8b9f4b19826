#include "Formats/MidiFile/MidiFile.h"

#include <algorithm>

namespace stretto {

MidiView MidiFile::message(const MidiFileEvent& event) const {
    if (event.type == MidiFileEvent::Type::sysex)
        return MidiView(payload(event));
    const std::array bytes{event.status, event.data1, event.data2};
    return MidiView(ByteView(bytes).first(messageLength(event.status)));
}

ByteView MidiFile::payload(const MidiFileEvent& event) const {
    const std::uint32_t start = payloadBounds_[event.payload];
    return ByteView(payloads_).subspan(start, payloadBounds_[event.payload + 1] - start);
}

std::uint32_t MidiFile::store(ByteView bytes) {
    payloads_.insert(payloads_.end(), bytes.begin(), bytes.end());
    payloadBounds_.push_back(static_cast<std::uint32_t>(payloads_.size()));
    return static_cast<std::uint32_t>(payloadBounds_.size() - 2);
}

Tick MidiFile::end() const {
    return tracks.empty() ? 0 : std::ranges::max_element(tracks, {}, &MidiFileTrack::end)->end;
}

std::vector<MidiFile::MergedEvent> MidiFile::merged() const {
    std::vector<MergedEvent> all;
    for (std::size_t track = 0; track < tracks.size(); ++track) {
        for (const MidiFileEvent& event : tracks[track].events)
            all.push_back({event, track});
    }
    std::ranges::stable_sort(all, {}, [](const MergedEvent& each) { return each.event.tick; });
    return all;
}

} // namespace stretto
