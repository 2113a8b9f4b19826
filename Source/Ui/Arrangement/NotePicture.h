#pragma once

#include "Core/MidiSequence.h"
#include "Core/Shared.h"
#include "Model/Transform.h"
#include "Ui/Arrangement/TimeAxis.h"

#include <juce_graphics/juce_graphics.h>

#include <map>

namespace stretto::ui {

/// Draws a sequence's notes in miniature, at a cost that goes by the pixels and not by the notes.
class NotePicture {
public:
    explicit NotePicture(const Shared<MidiSequence>& sequence);

    /// Draws the columns of `area`, in the current colour. `toProject` places the sequence's beats.
    void paint(juce::Graphics& g, juce::Rectangle<int> area, const TimeAxis& axis,
               const Transform& toProject) const;

private:
    /// The sequence's range of pitch, cut into bands, with a bit for each.
    using Bands = std::uint32_t;
    static constexpr int maxBands = 32;

    int pitchCount() const { return highest_ - lowest_ + 1; }
    int bandCount() const { return std::min(maxBands, pitchCount()); }
    void fillSlices();
    void paintNotes(juce::Graphics& g, juce::Rectangle<int> area, const TimeAxis& axis) const;
    void paintSlices(juce::Graphics& g, juce::Rectangle<int> area, const TimeAxis& axis) const;

    Shared<MidiSequence> sequence_;
    int lowest_ = 0;
    int highest_ = 0;
    /// The latest end of the notes up to each, which finds the first note in view by bisection.
    std::vector<Beats> endsSoFar_;
    /// What sounds in each of many equal slices of time. They stand in where notes outnumber pixels.
    std::vector<Bands> slices_;
    Beats sliceLength_{};
};

/// Keeps the pictures of the sequences that are in use.
class NotePictures {
public:
    const NotePicture& of(const Shared<MidiSequence>& sequence);
    /// Forgets all but those for which `isUsed` holds.
    template <typename Predicate>
    void keepOnly(const Predicate& isUsed) {
        std::erase_if(pictures_, [&](const auto& entry) { return !isUsed(entry.first); });
    }

private:
    std::map<const MidiSequence*, NotePicture> pictures_;
};

} // namespace stretto::ui
