#pragma once

#include "Core/Error.h"

namespace stretto {

/// Why no music could be read from a MIDI file. Its text ends with the offset.
class MidiFileError : public Error {
public:
    enum class Kind { notMidi, unsupported, incomplete, badTrack };

    MidiFileError(Kind kind, std::size_t offset, std::string_view cause)
        : Error("{} (at byte {})", cause, offset), kind_(kind), offset_(offset) {}

    Kind kind() const { return kind_; }
    /// In bytes from the start of the file.
    std::size_t offset() const { return offset_; }

private:
    Kind kind_;
    std::size_t offset_;
};

} // namespace stretto
