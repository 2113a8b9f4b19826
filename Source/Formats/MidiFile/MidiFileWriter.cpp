#include "Formats/MidiFile/MidiFileWriter.h"

#include "Core/Limits.h"

#include <utility>

namespace stretto {
namespace {

class SongWriter {
public:
    explicit SongWriter(const MidiFile& file) : file_(file) {}

    Bytes write() && {
        put(asBytes("MThd"));
        putNumber(6, 4);
        putNumber(file_.format, 2);
        putNumber(file_.tracks.size(), 2);
        putNumber(file_.division, 2);
        for (const MidiFileTrack& track : file_.tracks)
            putTrack(track);
        requireWritableSize(bytes_.size());
        return std::move(bytes_);
    }

private:
    static constexpr Tick longestDelta = 0x0FFF'FFFF;

    void putTrack(const MidiFileTrack& track) {
        put(asBytes("MTrk"));
        putNumber(0, 4);
        const std::size_t start = bytes_.size();
        tick_ = 0;
        for (const MidiFileEvent& event : track.events) {
            moveTo(event.tick);
            putEvent(event);
        }
        moveTo(std::max(track.end, tick_));
        putMeta(meta::endOfTrack, {});
        for (std::size_t place = 0; place < 4; ++place)
            bytes_[start - 1 - place] = static_cast<std::uint8_t>((bytes_.size() - start) >> 8 * place);
    }

    void moveTo(Tick tick) {
        constexpr std::size_t bridgeSize = 7;
        requireWritableSize(bytes_.size() + (tick - tick_) / longestDelta * bridgeSize);
        for (; tick - tick_ > longestDelta; tick_ += longestDelta) {
            putQuantity(longestDelta);
            putMeta(meta::text, {});
        }
        putQuantity(tick - std::exchange(tick_, tick));
    }

    void putEvent(const MidiFileEvent& event) {
        if (event.isMeta()) {
            putMeta(event.status, file_.payload(event));
            return;
        }
        const MidiView message = file_.message(event);
        if (message.isSysex())
            putCounted(std::array{sysexStart}, message.bytes().subspan(1));
        else if (message.kind() == MidiKind::system)
            putCounted(std::array{sysexEnd}, message.bytes());
        else
            put(message.bytes().subspan(std::exchange(runningStatus_, event.status) == event.status ? 1 : 0));
    }

    void putMeta(std::uint8_t type, ByteView data) { putCounted(std::array{metaStatus, type}, data); }

    void putCounted(ByteView prefix, ByteView data) {
        put(prefix);
        putQuantity(data.size());
        put(data);
        runningStatus_ = 0;
    }

    void putQuantity(std::uint64_t quantity) {
        for (int shift = 21; shift > 0; shift -= 7)
            if (quantity >> shift != 0)
                bytes_.push_back(static_cast<std::uint8_t>(quantity >> shift | 0x80));
        bytes_.push_back(static_cast<std::uint8_t>(quantity & 0x7F));
    }

    void putNumber(std::uint64_t number, int size) {
        while (size-- > 0)
            bytes_.push_back(static_cast<std::uint8_t>(number >> 8 * size));
    }

    void put(ByteView data) { bytes_.insert(bytes_.end(), data.begin(), data.end()); }

    const MidiFile& file_;
    Bytes bytes_;
    Tick tick_ = 0;
    std::uint8_t runningStatus_ = 0;
};

} // namespace

Bytes writeMidiFile(const MidiFile& file) {
    return SongWriter(file).write();
}

void requireWritableSize(std::size_t bytes) {
    if (bytes > limits::midiFileBytes)
        throw Error("the MIDI file would be larger than {} MB, which is the limit",
                    limits::midiFileBytes / limits::megabyte);
}

} // namespace stretto
