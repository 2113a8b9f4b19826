#include "App/DawprojectSaving.h"

#include "App/DistinctNames.h"
#include "App/Opening.h"
#include "App/ProvisionalFolder.h"
#include "App/ScratchFolder.h"
#include "Formats/Dawproject/Export/PlainSong.h"
#include "Formats/Dawproject/Packing.h"
#include "Media/AudioFileInfo.h"

#include <cmath>
#include <fstream>

namespace stretto {
namespace {

/// Reports on the part of the whole work that runs from `from` to `to`.
Progress progressWithin(const Progress& whole, double from, double to) {
    return [&whole, from, to](double done) { return !whole || whole(std::lerp(from, to, done)); };
}

std::optional<dawproject::AudioFacts> factsOf(const std::optional<AudioFileInfo>& info) {
    return info ? std::optional(dawproject::AudioFacts{info->sampleRate, info->channels, info->length()})
                : std::nullopt;
}

bool renderExcerpts(std::span<const dawproject::Excerpt> excerpts, const Progress& progress) {
    const auto count = static_cast<double>(excerpts.size());
    double done = 0;
    for (const auto& [song, span, file] : excerpts) {
        const ProvisionalFolder folder(file.parent_path());
        if (!exportAudio(song, {.file = file, .from = span.start, .to = span.end, .depth = BitDepth::float32},
                         progressWithin(progress, done / count, (done + 1) / count)))
            return false;
        ++done;
    }
    return true;
}

bool copyInto(AtomicFile& output, const Path& file, const Progress& progress) {
    const std::size_t size = sizeOfFile(file);
    std::ifstream input(file, std::ios::binary);
    std::string chunk;
    for (std::size_t done = 0; done < size; done += chunk.size()) {
        chunk.resize(std::min(size - done, std::size_t{1} << 20));
        if (!input.read(chunk.data(), std::ssize(chunk)))
            throw Error("{} cannot be read back", file.string());
        output.write(asBytes(chunk));
        if (!progress(static_cast<double>(done) / static_cast<double>(size)))
            return false;
    }
    return true;
}

} // namespace

std::optional<Warnings> saveDawproject(const Project& project, const Path& file, std::string version,
                                       const Progress& progress) {
    AtomicFile output(file);
    const ScratchFolder scratch;
    const Path packed = scratch.path() / "packed.zip";
    constexpr double shareUntilCopying = 0.85;
    Warnings warnings;

    const bool isPacked = concerning(file, [&] {
        ProbedFiles probed;
        const AudioLengths lengths = [&](const Path& audio) { return probed.lengthOf(audio); };
        const dawproject::PlainSong plain =
            dawproject::plainSongOf(project, lengths, scratch.path(), warnings);
        const double shareOfRendering = plain.excerpts.empty() ? 0 : 0.6;
        if (!renderExcerpts(plain.excerpts, progressWithin(progress, 0, shareOfRendering)))
            return false;

        DistinctNames names;
        const std::vector<dawproject::Entry> entries = writeDawproject(
            plain.project,
            {std::move(version), [&](const Path& audio) { return factsOf(probed.infoOf(audio)); },
             [&](const Path& audio) { return names.nameFor(audio.string()); }, builtInParameters},
            warnings);
        return dawproject::pack(entries, packed,
                                progressWithin(progress, shareOfRendering, shareUntilCopying));
    });
    if (!isPacked || !copyInto(output, packed, progressWithin(progress, shareUntilCopying, 1)))
        return std::nullopt;
    output.commit();
    return warnings;
}

} // namespace stretto
