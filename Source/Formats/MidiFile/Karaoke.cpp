#include "Formats/MidiFile/Karaoke.h"

#include "Formats/MidiFile/MidiFile.h"

namespace stretto {

bool startsKaraokeLine(std::string_view text) {
    return text.starts_with('\\') || (text.starts_with('/') && !text.starts_with("//"));
}

bool isKaraokeTitle(std::string_view text) {
    return text.starts_with("@T") || text.starts_with("@L");
}

std::string fromKaraoke(std::string syllable) {
    if (startsKaraokeLine(syllable))
        syllable.replace(0, 1, syllable.front() == '/' ? "\n" : "\n\n");
    return syllable;
}

std::string toKaraoke(std::string syllable) {
    if (syllable.starts_with("\n\n"))
        syllable.replace(0, 2, "\\");
    else if (syllable.starts_with('\n'))
        syllable.front() = '/';
    return syllable;
}

bool hasKaraokeLyrics(const MidiSequence& sequence) {
    const auto hasText = [&](bool (*passes)(std::string_view)) {
        return std::ranges::any_of(sequence.metaEvents, [&](const MetaEvent& event) {
            return event.type == meta::text && passes(event.data);
        });
    };
    // Where the lyric events were taken instead, the marked text is still among the meta events.
    return hasText(isKaraokeTitle) && !hasText(startsKaraokeLine) &&
           std::ranges::any_of(sequence.lyrics,
                               [](const Lyric& lyric) { return lyric.text.starts_with('\n'); });
}

} // namespace stretto
