#pragma once

#include "Formats/MidiFile/MidiFileReader.h"
#include "Formats/MidiFile/MidiImport.h"

#include <fmt/format.h>

// MIDI files spelt out in hex. Unless a test says otherwise, a beat is 96 ticks, which is 60 in hex.

namespace stretto::test::smf {

inline const std::string endOfTrack = " 00FF2F00";
inline const std::string middleC = " 00903C40 60803C40 ";

inline std::string hexOf(std::string_view text) {
    return " " + toHex(asBytes(text)) + " ";
}

inline Bytes bytesOf(std::string_view hex) {
    return fromHex(hex).value();
}

inline std::string header(int format, std::size_t tracks, int division = 96) {
    return hexOf("MThd") + fmt::format("00000006 {:04X} {:04X} {:04X} ", format, tracks, division);
}

/// `lengthError` is added to the length that it states.
inline std::string chunk(std::string_view type, const std::string& body, int lengthError = 0) {
    return hexOf(type) + fmt::format("{:08X} {} ", std::ssize(bytesOf(body)) + lengthError, body);
}

inline std::string track(const std::string& events) {
    return chunk("MTrk", events + endOfTrack);
}

inline std::string textEvent(int type, std::string_view text, int delta = 0) {
    return fmt::format(" {:02X} FF {:02X} {:02X}", delta, type, text.size()) + hexOf(text);
}

inline std::string song(int format, const std::vector<std::string>& tracks, int division = 96) {
    std::string hex = header(format, tracks.size(), division);
    for (const std::string& events : tracks)
        hex += track(events);
    return hex;
}

inline MidiFile read(const std::string& hex) {
    return readMidiFile(bytesOf(hex));
}

inline Project imported(const std::string& hex) {
    return importMidiFile(read(hex), "Song");
}

inline const Tracks& tracksOf(const Project& project) {
    return project.tracks().at(0)->children;
}

inline const MidiClip& clipOf(const Project& project, std::size_t track) {
    return std::get<MidiClip>(tracksOf(project).at(track)->clips.at(0).content);
}

/// Like "0: 90 3C 40, 96: FF 01 41 | 0: C0 05", with a bar between tracks.
inline std::string listing(const MidiFile& file) {
    std::vector<std::string> tracks;
    for (const MidiFileTrack& each : file.tracks) {
        std::vector<std::string> events;
        events.reserve(each.events.size());
        for (const MidiFileEvent& event : each.events) {
            events.push_back(
                event.isMeta()
                    ? fmt::format("{}: FF {:02X} {}", event.tick, event.status, toHex(file.payload(event)))
                    : fmt::format("{}: {}", event.tick, toHex(file.message(event).bytes())));
        }
        tracks.push_back(fmt::format("{}", fmt::join(events, ", ")));
    }
    return fmt::format("{}", fmt::join(tracks, " | "));
}

} // namespace stretto::test::smf
