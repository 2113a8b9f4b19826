#pragma once

#include "Core/Limits.h"
#include "Media/Pool/PagedSource.h"

namespace stretto::media {

/// Keeps rendered pages in a folder, in one file for each stretch. A page counts only when it is whole, by
/// its checksum, and every writer of a page writes the same bytes. So any number of threads and processes may
/// share the folder without a lock, and a render that was cut short is of use as far as it got.
class StretchCache {
public:
    explicit StretchCache(Path folder, std::uintmax_t mostBytes = std::uintmax_t{4096} * limits::megabyte)
        : folder_(std::move(folder)), mostBytes_(mostBytes) {}

    /// The name to use below, for the stretch that `identity` describes.
    static std::string nameFor(std::string_view identity);

    /// How many pages seem to be there, from the first on.
    std::int64_t pagesStored(const std::string& name) const;
    /// Each returns whether it could.
    bool load(const std::string& name, std::int64_t index, Page& page) const;
    bool store(const std::string& name, std::int64_t index, const Page& page);

private:
    bool hasRoomFor(std::int64_t index) const;

    Path folder_;
    std::uintmax_t mostBytes_;
    std::atomic<std::uintmax_t> pagesWritten_{0};
};

} // namespace stretto::media
