#include "Media/Peaks/OutlineCache.h"

#include "Core/Error.h"
#include "Core/Limits.h"
#include "Media/CacheFiles.h"

#include <cstring>

namespace stretto::media {
namespace {

// A cache file is a checksum of the rest, this header, and the peaks, all as they are in memory.
struct OutlineHeader {
    std::int64_t version = 1;
    FileStamp stamp{};
    std::int64_t sampleRate = 0;
    std::int64_t frames = 0;
    std::int64_t framesPerPeak = 0;
};

constexpr std::string_view outlineExtension = ".peaks";
constexpr std::uintmax_t mostOutlineBytes = 512 * limits::megabyte;

std::optional<Waveform::Outline> parseOutline(std::string_view bytes, FileStamp stamp) {
    OutlineHeader header;
    if (bytes.size() <= checksumSize + sizeof header ||
        !bytes.starts_with(checksumOf(bytes.substr(checksumSize))))
        return std::nullopt;
    std::memcpy(&header, &bytes[checksumSize], sizeof header);
    bytes.remove_prefix(checksumSize + sizeof header);
    std::vector<PeakRange> peaks(bytes.size() / sizeof(PeakRange));
    if (header.version != OutlineHeader{}.version || header.stamp != stamp || header.framesPerPeak < 1 ||
        (header.frames - 1) / header.framesPerPeak + 1 != std::ssize(peaks))
        return std::nullopt;
    std::memcpy(peaks.data(), bytes.data(), peaks.size() * sizeof(PeakRange));
    return Waveform::Outline{static_cast<int>(header.sampleRate), Frames{header.frames}, header.framesPerPeak,
                             std::move(peaks)};
}

} // namespace

Path OutlineCache::fileFor(const Path& audio) const {
    return folder_ /
           checksumOf(std::filesystem::absolute(audio).lexically_normal().string()).append(outlineExtension);
}

std::optional<Waveform::Outline> OutlineCache::load(const Path& audio, FileStamp stamp) const {
    try {
        markUsed(fileFor(audio));
        return parseOutline(asText(readFile(fileFor(audio), 16 * limits::megabyte)), stamp);
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

void OutlineCache::store(const Path& audio, FileStamp stamp, const Waveform::Outline& outline) const {
    const OutlineHeader header{.stamp = stamp,
                               .sampleRate = outline.sampleRate,
                               .frames = outline.frames.value,
                               .framesPerPeak = outline.framesPerPeak};
    std::string contents(memoryOf(&header, 1));
    contents += memoryOf(outline.peaks.data(), outline.peaks.size());
    try {
        std::filesystem::create_directories(folder_);
        writeFileAtomically(fileFor(audio), checksumOf(contents) + contents);
        pruneCache(folder_, outlineExtension, mostOutlineBytes);
    } catch (const std::exception&) {
        return;
    }
}

} // namespace stretto::media
