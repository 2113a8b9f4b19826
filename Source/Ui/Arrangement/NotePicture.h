#pragma once

#include "Core/MidiSequence.h"
#include "Core/Shared.h"
#include "Model/Transform.h"
#include "Ui/Arrangement/Canvas.h"

#include <map>

namespace stretto::ui {

/// Draws a sequence's notes in miniature, at a cost that goes by the pixels and not by the notes.
class NotePicture {
public:
    explicit NotePicture(const Shared<MidiSequence>& sequence);

    /// Draws the columns of `area`. It and `axis` are in fine pixels. `toProject` places the sequence's
    /// beats.
    void paint(Canvas& canvas, juce::Rectangle<int> area, const TimeAxis& axis, const Transform& toProject,
               Ink ink) const;

private:
    /// The sequence's range of pitch, cut into bands, with a bit for each.
    using Bands = std::uint32_t;
    static constexpr int maxBands = 32;
    static constexpr std::size_t groupSize = 256;

    int pitchCount() const { return highest_ - lowest_ + 1; }
    int bandCount() const { return std::min(maxBands, pitchCount()); }
    void fillSlices(Beats end);
    void paintNotes(Canvas& canvas, juce::Rectangle<int> area, const TimeAxis& axis, Ink ink) const;
    void paintSlices(Canvas& canvas, juce::Rectangle<int> area, const TimeAxis& axis, Ink ink) const;

    Shared<MidiSequence> sequence_;
    int lowest_ = 0;
    int highest_ = 0;
    /// The latest end in each group of notes, so that the groups before the view are passed over.
    std::vector<Beats> groupEnds_;
    /// What sounds in each of many equal slices of time. They stand in where notes outnumber pixels. Each
    /// level has slices twice as long as the one before.
    std::vector<std::vector<Bands>> levels_;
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
