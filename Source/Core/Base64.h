#pragma once

#include "Core/Bytes.h"

namespace stretto {

/// RFC 4648's first alphabet, padded.
std::string toBase64(ByteView bytes);

/// White space and padding are skipped. Nothing when there is any other stray character.
std::optional<Bytes> fromBase64(std::string_view text);

} // namespace stretto
