#pragma once

#include "Formats/ProjectFile/JsonWriter.h"
#include "Model/Clip.h"

namespace stretto::projectfile {

void writeClip(const Clip& clip, const Path& folder, JsonWriter& json);

} // namespace stretto::projectfile
