#pragma once

#include "Core/Files.h"

#include <functional>
#include <memory>
#include <optional>

struct zip;

namespace stretto::dawproject {

/// Whether it is a ZIP archive that holds a project.xml.
bool looksLikeDawproject(const Path& file, ByteView start);

/// Reads a DAWproject's ZIP file, within the limit on its unpacked size. It hands out bytes and makes no
/// files, so no name or link in it can lead anywhere. Its Errors do not name the file.
class Archive {
public:
    using EntryIndex = std::uint64_t;

    explicit Archive(const Path& file);

    /// `path` is relative to project.xml. It may have backslashes, or the wrong case.
    std::optional<EntryIndex> find(std::string path) const;

    /// What the entry is said to hold. Unpacking refuses one that holds more.
    std::uint64_t sizeOf(EntryIndex entry) const;

    void unpack(EntryIndex entry, const std::function<void(ByteView)>& write);
    Bytes read(EntryIndex entry);

private:
    void requireWithinLimit(std::uint64_t bytes) const;

    std::unique_ptr<zip, void (*)(zip*)> zip_;
    /// Not empty when someone has zipped the folder instead of what it holds.
    std::string folder_;
    std::uint64_t limit_;
    std::uint64_t unpacked_ = 0;
};

} // namespace stretto::dawproject
