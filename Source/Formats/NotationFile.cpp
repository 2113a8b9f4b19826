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

/// The index of the first content line, whether or not the notes on it are right.
std::optional<std::size_t> firstLineOfNotes(std::string text) {
    const notation::Lines lines = notation::sortLines(notation::Text(std::move(text)));
    return lines.staves.empty() ? std::nullopt : std::optional<std::size_t>(lines.staves.front().content);
}

/// Any bytes at all can be decoded, but only text comes out with hardly a control character, and with
/// spaces or line endings among the rest.
bool readsAsText(const std::string& text) {
    const auto controls = std::ranges::count_if(text, isControlByte);
    const auto breaks = std::ranges::count_if(text, [](char c) { return c == ' ' || c == '\n'; });
    const bool isAscii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
    // In a short melody, one stray character is already a large share.
    const bool hasFewControls =
        controls * 50 <= std::ssize(text) || (controls == 1 && firstLineOfNotes(text));
    return hasFewControls && (isAscii || breaks * 100 >= std::ssize(text));
}

/// A line of JSON or of a PDF can be nothing but digits, and so notes.
bool hasDataSyntax(std::string_view text) {
    const auto has = [text](std::string_view part) { return text.find(part) != std::string_view::npos; };
    return has("\":") || has("\" :") || (text.starts_with("%PDF-") && has(" obj"));
}

bool opensWithTag(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first != std::string_view::npos && text[first] == '<';
}

} // namespace

bool isCertainlyNotation(ByteView start) {
    const std::string text = notation::decode(start);
    if (hasDataSyntax(text) || std::ranges::any_of(text, isControlByte))
        return false;
    // A slip in the notes below a title like "{Intro}" or "ID3" is still owed its line and column.
    return (!opensWithTag(text) && firstLineOfNotes(text).value_or(0) > 0) || readsAsMelody(text);
}

bool mayBeNotation(ByteView start) {
    if (hasBinarySignature(start))
        return false;
    const std::string text = notation::decode(start);
    const std::string guess = guessWhatFileIs(start);
    const bool isMarkup = !guess.empty() && opensWithTag(text);
    return guess == "plain text" || (readsAsText(text) && !isMarkup) || readsAsMelody(text);
}

Warnings NotationFile::warnings() const {
    // Each character of a text can earn one.
    constexpr std::size_t mostListed = 10'000;
    const std::span all = score.warnings;
    Warnings texts;
    for (const notation::Problem& warning : all.first(std::min(all.size(), mostListed)))
        texts.push_back(warning.text());
    if (all.size() > mostListed)
        texts.push_back(notation::Problem{
            all[mostListed].place, fmt::format("{} more warnings from here on", all.size() - mostListed)}
                            .text());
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
                          .tempo = TempoMap({TempoChange{.bpm = heading.bpm()}}),
                          .meter = MeterMap({heading.meter()})};
    return withTrackAdded(project,
                          {.type = TrackType::midi, .name = project.name, .clips = {{.content = clip}}});
}

} // namespace stretto
