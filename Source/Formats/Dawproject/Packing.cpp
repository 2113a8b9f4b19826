#include "Formats/Dawproject/Packing.h"

#include <zip.h>

#include <memory>

namespace stretto::dawproject {
namespace {

struct PackingWatch {
    const std::function<bool(double)>& progress;
    bool isCancelled = false;

    static void report(zip_t*, double done, void* self) {
        auto& watch = *static_cast<PackingWatch*>(self);
        watch.isCancelled = watch.isCancelled || (watch.progress && !watch.progress(done));
    }

    static int cancels(zip_t*, void* self) { return static_cast<PackingWatch*>(self)->isCancelled ? 1 : 0; }
};

void addEntry(zip_t* archive, const Entry& entry) {
    const auto* bytes = std::get_if<std::string>(&entry.contents);
    zip_source_t* source = bytes ? zip_source_buffer(archive, bytes->data(), bytes->size(), 0)
                                 : zip_source_file(archive, std::get<Path>(entry.contents).c_str(), 0, 0);
    const zip_int64_t index =
        source ? zip_file_add(archive, entry.name.c_str(), source, ZIP_FL_ENC_UTF_8) : -1;
    if (index < 0) {
        zip_source_free(source);
        throw Error("{} cannot be packed ({})", entry.name, zip_strerror(archive));
    }
    // Audio hardly shrinks, and would take most of the time.
    constexpr zip_uint32_t usualEffort = 6;
    zip_set_file_compression(archive, index, bytes ? ZIP_CM_DEFLATE : ZIP_CM_STORE, bytes ? usualEffort : 0);
}

} // namespace

bool pack(std::span<const Entry> entries, const Path& file, const std::function<bool(double)>& progress) {
    PackingWatch watch{progress};
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive(zip_open(file.c_str(), ZIP_CREATE | ZIP_EXCL, nullptr),
                                                     zip_discard);
    if (!archive)
        throw Error("a ZIP archive cannot be made in {}", file.parent_path().string());
    for (const Entry& entry : entries)
        addEntry(archive.get(), entry);

    constexpr double reportingStep = 0.001;
    zip_register_progress_callback_with_state(archive.get(), reportingStep, PackingWatch::report, nullptr,
                                              &watch);
    zip_register_cancel_callback_with_state(archive.get(), PackingWatch::cancels, nullptr, &watch);
    if (zip_close(archive.get()) == 0)
        std::ignore = archive.release();
    else if (!watch.isCancelled)
        throw Error("it cannot be packed in {} ({})", file.parent_path().string(),
                    zip_strerror(archive.get()));
    return !watch.isCancelled;
}

} // namespace stretto::dawproject
