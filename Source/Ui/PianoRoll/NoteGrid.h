#pragma once

#include "Ui/PianoRoll/NoteGestures.h"

namespace stretto::ui {

/// The notes, on rows of keys.
class NoteGrid : public RollPane {
public:
    explicit NoteGrid(RollView& view);

    void mouseMove(const juce::MouseEvent& event) override;

private:
    std::unique_ptr<RollGesture> begin(const RollPointer& pointer, int clicks) override;
    std::optional<NoteGrip> gripAt(const RollPointer& pointer) const;
    void showMenu();
    void paint(juce::Graphics& g) override;
    void paintRows(juce::Graphics& g) const;

    /// So that a double-click which draws a note does not erase it again.
    bool firstClickWasOnNote_ = false;
};

} // namespace stretto::ui
