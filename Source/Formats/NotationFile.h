#pragma once

#include "Model/Project.h"
#include "Notation/Score.h"

namespace stretto {

/// Whether a file that begins with `start` is a melody, whatever other format its title makes it look like.
bool isCertainlyNotation(ByteView start);
/// Whether it is text of no other format, so that the notation is the one to say what is wrong with it.
bool mayBeNotation(ByteView start);

struct NotationFile {
    /// UTF-8.
    std::string text{};
    notation::Score score{};

    Warnings warnings() const;
};

/// Throws an Error that gives the line and the column.
NotationFile readNotation(ByteView contents);

/// The score's notes, for just as long as they last, with no text.
MidiClip clipOf(const notation::Score& score);

/// One MIDI track with one typed clip, at the text's tempo and in its meter. `name` stands in for a title.
Project importNotation(const NotationFile& file, std::string_view name);

} // namespace stretto
