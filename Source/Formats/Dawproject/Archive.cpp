#include "Formats/Dawproject/Archive.h"

#include "Core/Limits.h"
#include "Formats/Dawproject.h"

#include <zip.h>

#include <algorithm>

namespace stretto::dawproject {
namespace {

constexpr std::uint64_t mostInflation = 100;
constexpr std::uint64_t alwaysAllowedBytes = 1024 * limits::megabyte;

zip_int64_t locateProject(zip_t* archive) {
    const std::string name(projectEntry);
    const zip_int64_t atTop = zip_name_locate(archive, name.c_str(), ZIP_FL_NOCASE);
    return atTop >= 0 ? atTop : zip_name_locate(archive, name.c_str(), ZIP_FL_NOCASE | ZIP_FL_NODIR);
}

zip_t* openToRead(const Path& file) {
    int code = 0;
    if (zip_t* archive = zip_open(file.c_str(), ZIP_RDONLY, &code))
        return archive;
    if (code == ZIP_ER_NOZIP)
        throw Error("it is cut short, or is not a ZIP archive as a DAWproject must be");
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    const std::string cause = zip_error_strerror(&error);
    zip_error_fini(&error);
    throw Error("its ZIP archive cannot be read ({})", cause);
}

} // namespace

bool looksLikeDawproject(const Path& file, ByteView start) {
    if (!asText(start).starts_with("PK\x03\x04"))
        return false;
    const std::unique_ptr<zip, void (*)(zip*)> archive(zip_open(file.c_str(), ZIP_RDONLY, nullptr),
                                                       zip_discard);
    return archive != nullptr && locateProject(archive.get()) >= 0;
}

Archive::Archive(const Path& file)
    : zip_(openToRead(file), zip_discard),
      limit_(std::max<std::uint64_t>(alwaysAllowedBytes, mostInflation * sizeOfFile(file))) {
    const zip_int64_t project = locateProject(zip_.get());
    if (project < 0)
        throw Error("it is a ZIP archive with no {}, which a DAWproject must have", projectEntry);
    folder_ = zip_get_name(zip_.get(), project, 0);
    folder_.resize(folder_.size() - projectEntry.size());

    std::uint64_t declared = 0;
    for (zip_int64_t entry = 0; entry < zip_get_num_entries(zip_.get(), 0); ++entry) {
        requireWithinLimit(sizeOf(entry));
        requireWithinLimit(declared += sizeOf(entry));
    }
}

std::optional<Archive::EntryIndex> Archive::find(std::string path) const {
    const std::string asGiven = folder_ + path;
    std::ranges::replace(path, '\\', '/');
    const std::string tidied = folder_ + Path(path).lexically_normal().relative_path().string();
    for (const zip_flags_t flags : {0U, ZIP_FL_ENC_RAW, ZIP_FL_NOCASE})
        for (const std::string* name : {&asGiven, &tidied})
            if (const zip_int64_t entry = zip_name_locate(zip_.get(), name->c_str(), flags); entry >= 0)
                return entry;
    return std::nullopt;
}

std::uint64_t Archive::sizeOf(EntryIndex entry) const {
    zip_stat_t facts;
    return zip_stat_index(zip_.get(), entry, 0, &facts) == 0 ? facts.size : 0;
}

void Archive::unpack(EntryIndex entry, const std::function<void(ByteView)>& write) {
    const std::string name = zip_get_name(zip_.get(), entry, 0);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(zip_.get(), entry, 0),
                                                                 zip_fclose);
    if (!file)
        throw Error("{} cannot be unpacked ({})", name, zip_strerror(zip_.get()));

    Bytes chunk(std::size_t{1} << 16);
    for (std::uint64_t left = sizeOf(entry);;) {
        const zip_int64_t count = zip_fread(file.get(), chunk.data(), chunk.size());
        if (count < 0)
            throw Error("{} is damaged ({})", name, zip_file_strerror(file.get()));
        if (count == 0)
            return;
        // Whatever understates its size is refused at once, rather than after a gigabyte.
        if (std::cmp_greater(count, left))
            throw Error("{} unpacks to more than it declares, so it cannot be held to the limit of 100 times "
                        "the file's size or 1 GB",
                        name);
        left -= count;
        requireWithinLimit(unpacked_ += count);
        write(ByteView(chunk).first(count));
    }
}

Bytes Archive::read(EntryIndex entry) {
    if (sizeOf(entry) > limits::projectFileBytes)
        throw Error("{} is larger than {} MB, the limit for a project file",
                    zip_get_name(zip_.get(), entry, 0), limits::projectFileBytes / limits::megabyte);
    Bytes contents;
    contents.reserve(sizeOf(entry));
    unpack(entry, [&](ByteView chunk) { contents.insert(contents.end(), chunk.begin(), chunk.end()); });
    return contents;
}

void Archive::requireWithinLimit(std::uint64_t bytes) const {
    if (bytes > limit_)
        throw Error("it unpacks to more than 100 times its size and more than 1 GB, which is the limit");
}

} // namespace stretto::dawproject
