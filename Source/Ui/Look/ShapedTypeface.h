#pragma once

#include <juce_graphics/juce_graphics.h>

namespace stretto::ui {

/// The theme's font, with tabular figures, and behind it a font for each script that it lacks. JUCE's own
/// typefaces open every installed font at start-up, and can neither fall back nor join letters; this one
/// asks fontconfig and HarfBuzz. Use it on the message thread.
juce::Typeface::Ptr makeShapedTypeface(bool strong);

} // namespace stretto::ui
