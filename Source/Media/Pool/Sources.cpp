#include "Media/Pool/Sources.h"

#include "Media/Stretching/RenderedSource.h"
#include "Media/Stretching/TakeoverSource.h"

namespace stretto::media {
namespace {

std::string identityOfFile(const Path& file, FileStamp stamp, int sampleRate) {
    return fmt::format("{} {} {} {}", stamp.size, stamp.modified, sampleRate, file.string());
}

std::string identityOfStretch(const Stretch& stretch) {
    std::string text = fmt::format("{} {} {} {}", stretch.part.start.value, stretch.part.end.value,
                                   stretch.reversed, stretch.semitones);
    for (const Stretch::Anchor& anchor : stretch.anchors)
        text += fmt::format(" {}:{}", anchor.input.value, anchor.output.value);
    return text;
}

} // namespace

std::shared_ptr<FileSource> Sources::open(const Path& file, int sampleRate) {
    const FileStamp stamp = stampOf(file);
    std::error_code error;
    const Path canonical = std::filesystem::canonical(file, error);
    const Path& resolved = error ? file : canonical;
    return files_.find(identityOfFile(resolved, stamp, sampleRate),
                       [&] { return FileSource::open(resolved, sampleRate); });
}

std::shared_ptr<PooledSource> Sources::openStretched(const Path& file, int sampleRate, const Stretch& stretch,
                                                     StretchQuality quality) {
    const std::shared_ptr<FileSource> original = open(file, sampleRate);
    const std::string identity =
        identityOfStretch(stretch) + " of " + identityOfFile(original->file(), original->stamp(), sampleRate);
    const auto render = [&] {
        return StretchRender(std::make_shared<const StretchRecipe>(original, stretch), cache_, identity);
    };
    if (quality == StretchQuality::best)
        return rendered_.find(identity, [&] { return std::make_shared<RenderedSource>(render()); });
    return previewed_.find(identity, [&] { return std::make_shared<TakeoverSource>(render()); });
}

void Sources::forgetUnused() {
    files_.forgetUnused();
    previewed_.forgetUnused();
    rendered_.forgetUnused();
}

} // namespace stretto::media
