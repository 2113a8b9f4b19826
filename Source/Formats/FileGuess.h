#pragma once

#include "Core/Bytes.h"

namespace stretto {

/// What a file that begins with `start` seems to be, worded to follow "it is": "empty", "a web page",
/// "a ZIP archive", "plain text". It is "" when there is no telling.
std::string guessWhatFileIs(ByteView start);

/// Whether `start` has the signature of a recording, archive, picture or the like, whatever lies inside.
bool hasBinarySignature(ByteView start);

} // namespace stretto
