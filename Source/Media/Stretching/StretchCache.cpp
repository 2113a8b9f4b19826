#include "Media/Stretching/StretchCache.h"

#include "Media/CacheFiles.h"

#include <fmt/core.h>
#include <rubberband/RubberBandStretcher.h>

#include <fstream>

namespace stretto::media {
namespace {

/// Raise this with any change to how the best quality sounds.
constexpr int stretchingVersion = 2;
constexpr std::string_view stretchExtension = ".stretch";
/// A record is a page as it is in memory, and then its checksum.
constexpr std::int64_t recordSize = sizeof(Page) + checksumSize;

/// It covers the page's place too, so that good audio in the wrong place does not pass.
std::string checksumOfPage(const std::string& name, std::int64_t index, const Page& page) {
    return checksumOf(fmt::format("{} {} {}", name, index, checksumOf(memoryOf(&page, 1))));
}

} // namespace

std::string StretchCache::nameFor(std::string_view identity) {
    return checksumOf(fmt::format("{} {} {}", stretchingVersion, RUBBERBAND_VERSION, identity))
        .append(stretchExtension);
}

std::int64_t StretchCache::pagesStored(const std::string& name) const {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(folder_ / name, error);
    return error ? 0 : static_cast<std::int64_t>(size) / recordSize;
}

bool StretchCache::load(const std::string& name, std::int64_t index, Page& page) const {
    if (index >= pagesStored(name))
        return false;
    std::ifstream file(folder_ / name, std::ios::binary);
    std::string checksum(checksumSize, '\0');
    file.seekg(index * recordSize);
    file.read(reinterpret_cast<char*>(&page), sizeof page).read(checksum.data(), checksumSize);
    if (!file || checksum != checksumOfPage(name, index, page))
        return false;
    markUsed(folder_ / name);
    return true;
}

bool StretchCache::store(const std::string& name, std::int64_t index, const Page& page) {
    std::error_code ignored;
    std::filesystem::create_directories(folder_, ignored);
    const std::uintmax_t pagesBetweenPrunings = std::max<std::uintmax_t>(mostBytes_ / recordSize / 128, 1);
    if (pagesWritten_++ % pagesBetweenPrunings == 0)
        pruneCache(folder_, stretchExtension, mostBytes_);
    if (!hasRoomFor(index))
        return false;

    // Only appending makes a file without emptying one that is there.
    std::ofstream(folder_ / name, std::ios::app).close();
    std::fstream file(folder_ / name, std::ios::in | std::ios::out | std::ios::binary);
    file.seekp(index * recordSize);
    file << memoryOf(&page, 1) << checksumOfPage(name, index, page);
    file.close();
    return !file.fail();
}

bool StretchCache::hasRoomFor(std::int64_t index) const {
    // Recording and saving have a better claim to the end of the disk.
    constexpr std::uintmax_t leftFree = 256 * limits::megabyte;
    std::error_code error;
    const std::uintmax_t available = std::filesystem::space(folder_, error).available;
    return !error && available > leftFree &&
           static_cast<std::uintmax_t>((index + 1) * recordSize) <= mostBytes_;
}

} // namespace stretto::media
