#include "Model/Lyrics.h"

#include "Core/Changes.h"
#include "Model/LyricLines.h"
#include "Model/Performance.h"

namespace stretto {
namespace {

/// The words of one instance of a track.
struct Singer {
    bool isAudible = true;
    std::vector<Lyric> syllables{};
};

/// A file's tracks of nothing but words arrive in one clip, where two that are alike say each thing twice.
std::vector<Lyric> withoutEchoes(std::span<const Lyric> syllables) {
    std::vector<Lyric> kept;
    while (!syllables.empty()) {
        const auto count = static_cast<std::size_t>(
            std::ranges::upper_bound(syllables, syllables.front().beat, {}, &Lyric::beat) -
            syllables.begin());
        const std::span instant = syllables.first(count);
        std::size_t period = 1;
        while (count % period != 0 ||
               !std::ranges::equal(instant.subspan(period), instant.first(count - period)))
            ++period;
        std::ranges::copy(instant.first(period), std::back_inserter(kept));
        syllables = syllables.subspan(count);
    }
    return kept;
}

std::vector<Lyric> syllablesOf(const Performance& performance, std::size_t index) {
    constexpr Beats leastToSing{1e-9};
    std::vector<Lyric> syllables;
    for (std::size_t turn = 0; turn < performance.turns(index).size(); ++turn) {
        const std::size_t earlier = syllables.size();
        for (const Performance::SelectedClip& clip : performance.clips(index, turn))
            for (const Lyric& lyric : clip.selection.inside(clip.sequence->lyrics, &Lyric::beat))
                if (lyric.beat + leastToSing < clip.window.end)
                    syllables.push_back({clip.place(lyric.beat), lyric.text});
        // The last word of one turn must not run into the first of the next.
        if (earlier > 0 && earlier < syllables.size() &&
            std::ranges::any_of(
                std::span(syllables).subspan(earlier),
                [](const Lyric& each) { return each.text.ends_with(' ') || each.text.starts_with(' '); }))
            syllables[earlier - 1].text += ' ';
    }
    std::ranges::stable_sort(syllables, {}, &Lyric::beat);
    return withoutEchoes(syllables);
}

bool hasLyrics(const Track& track) {
    return std::ranges::any_of(
        track.clips, [](const Clip& clip) { return clip.midi() && !clip.midi()->sequence->lyrics.empty(); });
}

/// Whether none of `lines` is being sung during `line`.
bool fitsAmong(const std::multimap<Beats, LyricLine>& lines, const LyricLine& line) {
    // The same words in two tracks are seldom on the very same ticks.
    constexpr Beats together{0.125};
    const auto later = lines.upper_bound(line.syllables.back().beat + together);
    return later == lines.begin() || std::prev(later)->second.syllables.back().beat + together < line.start();
}

} // namespace

std::string LyricLine::text() const {
    std::string whole;
    for (const Lyric& syllable : syllables)
        whole += syllable.text;
    return whole;
}

std::size_t LyricLine::sungAt(Beats beat) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(syllables, beat, {}, &Lyric::beat) -
                                    syllables.begin());
}

std::vector<LyricLine> lyricsOf(const Project& project) {
    const Performance performance(project);
    std::vector<Singer> singers;
    for (std::size_t index = 0; index < performance.size(); ++index)
        if (performance.isInSong(index) && hasLyrics(performance.track(index)))
            singers.push_back({performance.isAudible(index), syllablesOf(performance, index)});
    std::ranges::stable_sort(singers, std::greater{}, [](const Singer& singer) {
        return std::pair(singer.isAudible, singer.syllables.size());
    });

    std::multimap<Beats, LyricLine> chosen;
    for (const Singer& singer : singers) {
        std::vector<LyricLine> lines = breakIntoLines(singer.syllables, *project.tempo);
        std::erase_if(lines, [&](const LyricLine& line) { return !fitsAmong(chosen, line); });
        for (LyricLine& line : lines) {
            const Beats start = line.start();
            chosen.emplace(start, std::move(line));
        }
    }
    std::vector<LyricLine> lines;
    lines.reserve(chosen.size());
    for (auto& [start, line] : chosen)
        lines.push_back(std::move(line));
    return lines;
}

std::size_t lineAt(std::span<const LyricLine> lines, Beats beat) {
    return indexInForce(lines, beat, &LyricLine::start);
}

} // namespace stretto
