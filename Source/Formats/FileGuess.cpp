#include "Formats/FileGuess.h"

#include "Core/Text.h"

#include <algorithm>
#include <array>

namespace stretto {
namespace {

using namespace std::string_view_literals;

struct FileSignature {
    /// A '.' stands for any byte.
    std::string_view pattern;
    std::string_view description;
};

constexpr auto binarySignatures = std::to_array<FileSignature>({
    {"RIFF....WAVE", "a WAV file"},
    {"RF64....WAVE", "a WAV file"},
    {"BW64....WAVE", "a WAV file"},
    {"RIFX....WAVE", "a WAV file"},
    {"FORM....AIF", "an AIFF file"},
    {"fLaC", "a FLAC file"},
    {"OggS", "an Ogg file"},
    {"caff\0"sv, "a Core Audio file"},
    {"ID3", "an MP3 file"},
    {"....ftyp", "an MP4 or AAC file"},
    {"0&\xB2\x75", "a Windows Media file"},
    {"\x1A\x45\xDF\xA3", "a Matroska or WebM file"},
    {"RIFF....AVI ", "a video"},
    {"RIFF....sfbk", "a SoundFont"},
    {"RIFF....DLS ", "a DLS sound bank"},
    {"CAKEWALK", "a Cakewalk file"},
    {"RCM-PC98", "a Recomposer file"},
    {"FORM....XDIR", "an XMIDI file"},
    {"MUS\x1A", "a Doom MUS file"},
    {"SMF2CLIP", "a MIDI 2.0 clip"},
    {".FICHIER GUITAR PRO", "a Guitar Pro file"},
    {"Extended Module:", "a tracker module"},
    {"IMPM", "a tracker module"},
    {"PK\x03\x04", "a ZIP archive"},
    {"PK\x05\x06", "a ZIP archive"},
    {"Rar!\x1A", "a RAR archive"},
    {"7z\xBC\xAF", "a 7-Zip archive"},
    {"\x1F\x8B\x08", "a gzip archive"},
    {"..-lh.-", "an LHA archive"},
    {"%PDF-", "a PDF document"},
    {"\x89PNG", "a picture"},
    {"\xFF\xD8\xFF", "a picture"},
    {"GIF8.a", "a picture"},
    {"RIFF....WEBP", "a picture"},
    {"\177ELF", "a program"},
    {"MZ.\0"sv, "a program"},
});

bool startsWithMp3Frame(ByteView start) {
    return start.size() >= 4 && start[0] == 0xFF && (start[1] & 0xE6) == 0xE2 && (start[2] & 0xF0) != 0xF0;
}

std::string_view describeSignature(ByteView start) {
    const auto fits = [](char wanted, char found) { return wanted == '.' || wanted == found; };
    for (const auto& [pattern, description] : binarySignatures) {
        if (std::ranges::equal(pattern, asText(start).substr(0, pattern.size()), fits))
            return description;
    }
    return startsWithMp3Frame(start) ? "an MP3 file" : "";
}

std::string_view describeText(std::string text) {
    text = inLowerCase(text);
    const auto has = [&](std::string_view part) { return text.find(part) != std::string::npos; };
    if (has("<!doctype html") || has("<html") || has("<head>") || has("<body") || has("<script"))
        return "a web page";
    if (has("<score-partwise") || has("<score-timewise"))
        return "a MusicXML score";
    return has("<?xml") ? "an XML document" : "plain text";
}

} // namespace

std::string guessWhatFileIs(ByteView start) {
    if (start.empty())
        return "empty";
    if (const std::string_view description = describeSignature(start); !description.empty())
        return std::string(description);

    std::string text(asText(start).substr(0, 4096));
    if (text.find_first_not_of('\0') == std::string::npos)
        return "filled with zeros";
    if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF"))
        std::erase(text, '\0');
    const auto isControl = [](std::uint8_t byte) { return byte < '\t' || (byte > '\r' && byte < 0x1A); };
    return std::string(std::ranges::any_of(text, isControl) ? "" : describeText(std::move(text)));
}

bool hasBinarySignature(ByteView start) {
    return !describeSignature(start).empty();
}

} // namespace stretto
