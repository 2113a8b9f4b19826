#include "Formats/NotationFile.h"

#include "Formats/FileGuess.h"
#include "Model/Edits.h"
#include "Notation/Decoding.h"
#include "Notation/Render/PlayedNotes.h"

namespace stretto {
namespace {

bool isControlByte(unsigned char byte) {
    return byte < '\t' || (byte > '\r' && byte < ' ');
}

bool readsAsMelody(std::string_view text) {
    try {
        notation::readScore(text);
        return true;
    } catch (const Error&) {
        return false;
    }
}

/// Any bytes at all can be decoded, but only text comes out with hardly a control character, and with
/// spaces or line endings among the rest.
bool readsAsText(std::string_view text) {
    const auto controls = std::ranges::count_if(text, isControlByte);
    const auto breaks = std::ranges::count_if(text, [](char c) { return c == ' ' || c == '\n'; });
    const bool isAscii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
    return controls * 50 <= std::ssize(text) && (isAscii || breaks * 100 >= std::ssize(text));
}

} // namespace

bool isCertainlyNotation(ByteView start) {
    // A line of JSON can be a lone digit, and so a note.
    const std::string_view text = asText(start);
    const bool mayBeJson = text.find("\":") != std::string::npos || text.find("\" :") != std::string::npos;
    return !mayBeJson && std::ranges::none_of(start, isControlByte) && readsAsMelody(notation::decode(start));
}

bool mayBeNotation(ByteView start) {
    if (hasBinarySignature(start))
        return false;
    const std::string text = notation::decode(start);
    const std::string guess = guessWhatFileIs(start);
    const std::size_t first = text.find_first_not_of(" \t\n");
    const bool isMarkup = !guess.empty() && first != std::string::npos && text[first] == '<';
    return guess == "plain text" || (readsAsText(text) && !isMarkup) || readsAsMelody(text);
}

Warnings NotationFile::warnings() const {
    Warnings texts;
    for (const notation::Problem& warning : score.warnings)
        texts.push_back(warning.text());
    return texts;
}

NotationFile readNotation(ByteView contents) {
    NotationFile file{notation::decode(contents)};
    file.score = notation::readScore(file.text);
    return file;
}

MidiClip clipOf(const notation::Score& score) {
    const notation::PlayedNotes played = notation::playOut(score);
    return {.length = played.length, .sequence = notation::toSequence(played, score.heading)};
}

Project importNotation(const NotationFile& file, std::string_view name) {
    const notation::Heading& heading = file.score.heading;
    MidiClip clip = clipOf(file.score);
    clip.notation = file.text;
    const Project project{.name = heading.title.empty() ? std::string(name) : heading.title,
                          .tempo = TempoMap({{.bpm = heading.bpm()}}),
                          .meter = MeterMap({heading.meter()})};
    return withTrackAdded(project,
                          {.type = TrackType::midi, .name = project.name, .clips = {{.content = clip}}});
}

} // namespace stretto
