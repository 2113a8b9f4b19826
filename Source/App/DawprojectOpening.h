#pragma once

#include "App/Opening.h"

namespace stretto {

/// Unpacks the audio that the song plays into `opened.unpacked`. Its Errors do not name the file.
Project openDawproject(OpenedFile& opened);

/// Brings the unpacked audio into `folder`, where the project then finds it. When it throws an Error, it has
/// changed nothing.
void keepUnpackedAudio(OpenedFile& opened, const Path& folder);

} // namespace stretto
