#pragma once

#include "Formats/Dawproject/Import/Reading.h"

namespace stretto::dawproject {

/// Throws an Error when timelines lie too deep in one another, as they do when references run in a circle.
void requireClipDepth(int depth);

/// How many clips a timeline comes to through all its loops and references, if none is cut. It takes no
/// longer than the XML is long, however many they are.
double nominalClipCount(Element timeline, const Reading& reading);

} // namespace stretto::dawproject
