#pragma once

#include "Model/ClipHearings.h"
#include "Ui/PianoRoll/RollView.h"

namespace stretto::ui {

/// Lies over the piano roll, with a line for the song's playhead and one for each metatrack clip that is
/// playing these notes.
class RollPlayheads : public juce::Component {
public:
    explicit RollPlayheads(const RollView& view);

    /// Repaints only the lines that have moved.
    void update();

private:
    std::vector<Beats> placedBeats();
    void paint(juce::Graphics& g) override;

    const RollView& view_;
    /// The song's own is last.
    std::vector<int> lines_;
    /// For `clip_` among the tracks of `master_`.
    std::optional<ClipHearings> hearings_;
    Shared<Track> master_;
    ClipRef clip_;
};

} // namespace stretto::ui
