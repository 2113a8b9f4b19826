#include "Media/CacheFiles.h"

#include <fmt/core.h>

#include <algorithm>

namespace stretto::media {

std::string checksumOf(std::string_view bytes) {
    return fmt::format("{:016x}", std::hash<std::string_view>{}(bytes));
}

void markUsed(const Path& file) {
    std::error_code ignored;
    std::filesystem::last_write_time(file, std::filesystem::file_time_type::clock::now(), ignored);
}

void pruneCache(const Path& folder, std::string_view extension, std::uintmax_t mostBytes) {
    struct Candidate {
        Path file;
        std::uintmax_t size;
        std::filesystem::file_time_type used;
    };
    std::vector<Candidate> candidates;
    std::error_code listing;
    for (std::filesystem::directory_iterator entry(folder, listing), end; entry != end;
         entry.increment(listing)) {
        // Another process may be pruning too, so any file can vanish.
        std::error_code sizing;
        std::error_code dating;
        Candidate candidate{entry->path(), entry->file_size(sizing), entry->last_write_time(dating)};
        if (!sizing && !dating && candidate.file.extension() == extension)
            candidates.push_back(std::move(candidate));
    }
    std::ranges::sort(candidates, std::greater{}, &Candidate::used);
    std::uintmax_t total = 0;
    for (const Candidate& candidate : candidates) {
        total += candidate.size;
        if (std::error_code ignored; total > mostBytes)
            std::filesystem::remove(candidate.file, ignored);
    }
}

} // namespace stretto::media
