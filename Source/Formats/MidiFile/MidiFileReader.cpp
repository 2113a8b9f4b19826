#include "Formats/MidiFile/MidiFileReader.h"

#include "Core/Limits.h"
#include "Formats/FileGuess.h"
#include "Formats/MidiFile/MidiFileTiming.h"
#include "Formats/MidiFile/TrackReader.h"

namespace stretto {
namespace {

/// Empty for an outcome that loses nothing.
std::string_view describeLoss(TrackReader::Outcome outcome) {
    switch (outcome) {
    case TrackReader::Outcome::cutOff:
        return "a track stops in the middle of an event";
    case TrackReader::Outcome::longQuantity:
        return "a track cannot be read past a time or length of more than four bytes";
    case TrackReader::Outcome::noStatus:
        return "a track cannot be read past data that has no status byte";
    default:
        return "";
    }
}

/// Walks the chunks of a song, always forwards.
class SongReader {
public:
    SongReader(ByteView bytes, const SongPlace& place)
        : bytes_(bytes.first(place.span.end)), start_(place.span.start) {
        if (place.followsStrayBytes)
            damage_.add("stray bytes before the song were skipped", 0);
    }

    MidiFile read() && {
        readHeader();
        while (position_ < bytes_.size())
            readChunk();
        requireMusic();
        checkTrackCount();
        std::ranges::move(damage_.warnings(), std::back_inserter(file_.warnings));
        return std::move(file_);
    }

private:
    using Kind = MidiFileError::Kind;
    static constexpr std::size_t formatField = 8, trackCountField = 10, divisionField = 12;

    int headerField(std::size_t field) const {
        return static_cast<int>(bigEndian(bytes_.subspan(start_ + field, 2)));
    }

    void readHeader() {
        if (start_ + songHeaderSize > bytes_.size())
            throw MidiFileError(Kind::incomplete, bytes_.size(),
                                "the MIDI file is incomplete: it ends in its header");
        file_.format = headerField(formatField);
        file_.division = headerField(divisionField);
        if (file_.format > 2)
            damage_.add("the format number is unknown, so the tracks play together", start_ + formatField);

        const Division division(file_.division);
        if (division.ticksPerBeat() == 0)
            throw MidiFileError(Kind::unsupported, start_ + divisionField,
                                "the MIDI file's timing is unsupported: its division is 0 ticks");
        if (!division.isStandard())
            damage_.add("the SMPTE frame rate is no standard one, and was taken as it is",
                        start_ + divisionField);

        position_ = statedChunkEnd(bytes_, start_);
        const std::size_t usualEnd = start_ + songHeaderSize;
        if (position_ != usualEnd && (position_ < usualEnd || isChunkAt(bytes_, usualEnd, "MTrk") ||
                                      !isChunkBoundary(bytes_, position_))) {
            damage_.add("the header states a wrong length", start_ + 4);
            position_ = usualEnd;
        }
    }

    void readChunk() {
        const bool hasHeader = position_ + chunkHeaderSize <= bytes_.size();
        if (hasHeader && isChunkAt(bytes_, position_, "MTrk")) {
            readTrack();
        } else if (isChunkAt(bytes_, position_, "MThd") && !file_.tracks.empty()) {
            damage_.add("a second song follows the first, and was left out", position_);
            position_ = bytes_.size();
        } else if (hasHeader && isChunkBoundary(bytes_, position_) &&
                   isChunkBoundary(bytes_, statedChunkEnd(bytes_, position_))) {
            position_ = statedChunkEnd(bytes_, position_);
        } else {
            damage_.add("bytes that belong to no track were skipped", position_);
            position_ = findTrackChunk(bytes_, position_ + 1);
        }
    }

    void readTrack() {
        const std::size_t stated = statedChunkEnd(bytes_, position_);
        const ByteView toEnd = bytes_.first(trackChunkEnd(bytes_, position_));
        const bool isCutShort = stated > bytes_.size() && toEnd.size() == bytes_.size();
        if (isCutShort)
            damage_.add("the file ends before its last track says it does", bytes_.size());
        else if (stated != toEnd.size())
            damage_.add("a track states a wrong length", position_ + 4);

        MidiFileTrack track{.start =
                                file_.format == 2 && !file_.tracks.empty() ? file_.tracks.back().end : 0};
        TrackReader reader(toEnd, position_ + chunkHeaderSize, track, file_, damage_);
        const TrackReader::Outcome outcome = reader.read();
        const std::string_view loss = describeLoss(outcome);
        if (!loss.empty())
            damage_.add(loss, reader.position());
        else if (outcome == TrackReader::Outcome::noEndOfTrack)
            damage_.add("a track has no end-of-track", reader.position());
        else if (reader.position() < toEnd.size())
            damage_.add("data after an end-of-track was left out", reader.position());

        if (!firstLoss_ && isCutShort && outcome != TrackReader::Outcome::endOfTrack)
            firstLoss_.emplace(Kind::incomplete, bytes_.size(),
                               "the MIDI file is incomplete: it ends before any music");
        else if (!firstLoss_ && !loss.empty())
            firstLoss_.emplace(Kind::badTrack, reader.position(),
                               fmt::format("the MIDI file is damaged: {}", loss));

        file_.tracks.push_back(std::move(track));
        // A length that is too long may have swallowed the tracks that follow.
        position_ = findTrackChunk(toEnd, reader.position());
    }

    void requireMusic() const {
        if (file_.tracks.empty())
            throw MidiFileError(Kind::incomplete, bytes_.size(),
                                "the MIDI file is incomplete: it has no tracks");
        if (firstLoss_ && std::ranges::all_of(file_.tracks, [](auto& track) { return track.events.empty(); }))
            throw MidiFileError(*firstLoss_);
    }

    void checkTrackCount() {
        const std::size_t present = file_.tracks.size();
        if (const std::size_t stated = headerField(trackCountField); stated != present)
            file_.warnings.push_back(
                fmt::format("the header's track count is {}, but the file has {}", stated, present));
        if (file_.format == 0 && present > 1)
            file_.warnings.push_back(
                fmt::format("format 0 has one track, but this file has {}, which play together", present));
    }

    ByteView bytes_;
    std::size_t start_;
    std::size_t position_ = 0;
    MidiFile file_;
    DamageLog damage_;
    /// The error, should it turn out that nothing could be read.
    std::optional<MidiFileError> firstLoss_;
};

} // namespace

MidiFile readMidiFile(ByteView bytes) {
    if (bytes.size() > limits::midiFileBytes)
        throw MidiFileError(MidiFileError::Kind::unsupported, limits::midiFileBytes,
                            fmt::format("the MIDI file is larger than {} MB, which is the limit",
                                        limits::midiFileBytes / limits::megabyte));
    if (const auto place = findSong(bytes))
        return SongReader(bytes, *place).read();
    const std::string guess = guessWhatFileIs(bytes);
    const char* verb = bytes.empty() ? "is" : "seems to be";
    throw MidiFileError(MidiFileError::Kind::notMidi, 0,
                        guess.empty() ? "not a MIDI file: it has no MThd header"
                                      : fmt::format("not a MIDI file: it {} {}", verb, guess));
}

bool looksLikeMidi(ByteView start) {
    return findSong(start).has_value() || (isChunkAt(start, 0, "RIFF") && isChunkAt(start, 8, "RMID"));
}

} // namespace stretto
