#pragma once

#include "Ui/PianoRoll/RollView.h"

namespace stretto::ui {

/// A ghost is a note that is about to go.
enum class NoteLook { plain, selected, ghost };

juce::Colour noteColour(const RollView& view, NoteLook look, int velocity = 127);

void paintNote(juce::Graphics& g, const RollView& view, const Note& note, NoteLook look);

/// Paints notes as they would be after `change`, or only those that touch an area. The more there are in
/// sight the plainer they get, until each key is one strip of pixels.
void paintNotes(juce::Graphics& g, const RollView& view, const NoteIndex& notes, NoteLook look,
                const NoteChange& change = {}, const std::optional<NoteArea>& within = {});

bool isBlackKey(int key);

/// These two go from top to bottom of whatever is being painted.
void paintTimeLines(juce::Graphics& g, const RollView& view);
void shadeOutsideClip(juce::Graphics& g, const RollView& view);

/// A few words beside the pointer of a drag.
void paintReadout(juce::Graphics& g, std::string_view text, juce::Point<float> pointer,
                  juce::Rectangle<int> within);

} // namespace stretto::ui
