#pragma once

#include "Ui/Look/Theme.h"

namespace stretto::ui {

/// The theme's font, with tabular figures, and behind it a font for each script that it lacks. JUCE's own
/// typefaces open every installed font at start-up, and can neither fall back nor join letters; this one
/// asks fontconfig and HarfBuzz. Use it on the message thread.
juce::Typeface::Ptr makeShapedTypeface(bool strong, const char* family = theme::fontFamily);

} // namespace stretto::ui
