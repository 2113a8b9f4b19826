#include "Formats/MidiFile/MidiFileText.h"

#include "Core/LegacyEncoding.h"
#include "Core/TextDecoding.h"

#include <algorithm>

namespace stretto {
namespace {

bool isBlankByte(std::uint8_t byte) {
    return byte <= ' ';
}

std::uint8_t highestByte(ByteView bytes) {
    return bytes.empty() ? 0 : std::ranges::max(bytes);
}

/// Two bytes of Chinese or Korean are often valid UTF-8 by chance. A longer character seldom is.
bool isSurelyUtf8(ByteView bytes) {
    return highestByte(bytes) >= 0xE0 && isValidUtf8(asText(bytes));
}

} // namespace

MidiFileText::MidiFileText(const MidiFile& file) : file_(file) {
    std::string sample;
    for (const MidiFileTrack& track : file.tracks) {
        for (const MidiFileEvent& event : track.events) {
            if (!event.isText() || highestByte(file.payload(event)) < 0x80)
                continue;
            const ByteView bytes = file.payload(event);
            if (!isSurelyUtf8(bytes))
                sample.append(asText(bytes)) += ' ';
        }
    }
    encoding_ = guessEncoding(sample);
}

std::string MidiFileText::decode(const MidiFileEvent& event) const {
    const ByteView bytes = file_.payload(event);
    // A file that has been through several programs can hold UTF-8 beside a legacy encoding.
    const bool isUtf8 = highestByte(bytes) < 0x80 || isSurelyUtf8(bytes) ||
                        (encoding_ == westernEncoding && isValidUtf8(asText(bytes)));
    std::string text = isUtf8 ? std::string(asText(bytes)) : toUtf8(asText(bytes), encoding_);
    std::erase(text, '\0');
    return text;
}

const MidiFileEvent* MidiFileText::nameEvent(const MidiFileTrack& track) const {
    const auto found = std::ranges::find_if(track.events, [&](const MidiFileEvent& event) {
        return event.isMeta(meta::trackName) && !std::ranges::all_of(file_.payload(event), isBlankByte);
    });
    return found == track.events.end() ? nullptr : &*found;
}

std::string MidiFileText::name(const MidiFileTrack& track) const {
    const MidiFileEvent* event = nameEvent(track);
    std::string text = event ? decode(*event) : "";
    std::ranges::replace_if(text, isBlankByte, ' ');
    text.erase(text.find_last_not_of(' ') + 1);
    return text.erase(0, text.find_first_not_of(' '));
}

} // namespace stretto
