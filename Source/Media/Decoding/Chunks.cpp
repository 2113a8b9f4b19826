#include "Media/Decoding/Chunks.h"

namespace stretto::media {

std::uint64_t numberAt(std::string_view bytes, std::size_t offset, std::size_t width, bool bigEndian) {
    const std::string_view digits = bytes.substr(std::min(offset, bytes.size()), width);
    std::uint64_t number = 0;
    for (std::size_t index = 0; index < digits.size(); ++index)
        number =
            number << 8 | static_cast<std::uint8_t>(digits[bigEndian ? index : digits.size() - 1 - index]);
    return number;
}

std::optional<ByteRange> Chunks::bodyAt(std::int64_t offset) const {
    const std::string header = file_.bytesAt(offset, 8);
    const auto printable = [](char letter) { return letter >= ' ' && letter <= '~'; };
    if (header.size() < 8 || !std::ranges::all_of(header.substr(0, 4), printable))
        return std::nullopt;
    return ByteRange{offset + 8, static_cast<std::int64_t>(numberAt(header, 4, 4, bigEndian_))};
}

std::optional<ByteRange> Chunks::find(std::string_view name) const {
    std::int64_t offset = 12;
    while (offset + 8 <= file_.size()) {
        const std::string header = file_.bytesAt(offset, 8);
        const ByteRange body{offset + 8, static_cast<std::int64_t>(numberAt(header, 4, 4, bigEndian_))};
        if (header.starts_with(name))
            return body;
        if (body.size == 0 && !bodyAt(offset))
            break;
        offset = body.start + body.size;
        // A byte of padding belongs after an odd size, but not every writer puts it there.
        const auto unpadded = body.size % 2 == 1 ? bodyAt(offset) : std::nullopt;
        if (body.size % 2 == 1 && (!unpadded || unpadded->start + unpadded->size > file_.size()))
            ++offset;
    }
    return std::nullopt;
}

InputFile Chunks::audioAt(ByteRange claimed, Warnings& warnings) const {
    constexpr std::int64_t sizeWrap = std::int64_t{1} << 32;
    const std::int64_t present = std::max<std::int64_t>(0, file_.size() - claimed.start);
    const auto following = bodyAt(claimed.start);
    const bool trulyEmpty = present == 0 || (following && following->start + following->size <= file_.size());

    if (claimed.size == sizeWrap - 1 || (claimed.size == 0 && !trulyEmpty)) {
        warnings.emplace_back(unfinishedWarning);
        claimed.size = present;
    } else if (claimed.size > present) {
        warnings.emplace_back(cutOffWarning);
    } else if (present - claimed.size >= sizeWrap) {
        warnings.emplace_back("it is longer than its header can say, so its length was taken from its size");
        claimed.size += (present - claimed.size) / sizeWrap * sizeWrap;
    }
    return file_.part(claimed);
}

} // namespace stretto::media
