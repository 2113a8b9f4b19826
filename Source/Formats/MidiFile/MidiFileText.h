#pragma once

#include "Formats/MidiFile/MidiFile.h"

namespace stretto {

/// Reads the text of a file, which must outlive this, in the encoding that all of it together suggests.
class MidiFileText {
public:
    explicit MidiFileText(const MidiFile& file);

    /// A text event as UTF-8, without NULs.
    std::string decode(const MidiFileEvent& event) const;

    /// The track's first name event that is not blank, or null.
    const MidiFileEvent* nameEvent(const MidiFileTrack& track) const;
    /// That name on one line, with no space round it, or "".
    std::string name(const MidiFileTrack& track) const;

private:
    const MidiFile& file_;
    std::string encoding_;
};

} // namespace stretto
