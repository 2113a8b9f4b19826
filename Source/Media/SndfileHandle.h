#pragma once

#include <sndfile.h>

#include <memory>
#include <mutex>

namespace stretto::media {

using SndfileHandle = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

/// libsndfile keeps the outcome of an opening in globals.
inline std::mutex sndfileOpening;

/// Opens an InputFile or an OutputFile, which must outlive the result. Null if libsndfile refuses.
template <int Mode, typename File>
SndfileHandle openSndfile(File& file, SF_INFO& format) {
    SF_VIRTUAL_IO calls{};
    calls.get_filelen = [](void* self) -> sf_count_t { return static_cast<File*>(self)->size(); };
    calls.tell = [](void* self) -> sf_count_t { return static_cast<File*>(self)->position(); };
    calls.seek = [](sf_count_t offset, int whence, void* self) -> sf_count_t {
        return static_cast<File*>(self)->seek(offset, whence);
    };
    if constexpr (Mode == SFM_READ) {
        calls.read = [](void* bytes, sf_count_t count, void* self) -> sf_count_t {
            return static_cast<File*>(self)->read(bytes, count);
        };
    } else {
        calls.write = [](const void* bytes, sf_count_t count, void* self) {
            static_cast<File*>(self)->write(bytes, count);
            return count;
        };
    }
    const std::scoped_lock lock(sndfileOpening);
    return {sf_open_virtual(&calls, Mode, &format, &file), sf_close};
}

} // namespace stretto::media
