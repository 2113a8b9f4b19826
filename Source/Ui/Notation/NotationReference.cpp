#include "Ui/Notation/NotationReference.h"

namespace stretto::ui {
namespace {

/// One with no sample is a heading.
struct ReferenceRow {
    std::string_view sample;
    std::string_view meaning;
};

constexpr auto referenceRows = std::to_array<ReferenceRow>({
    {"", "Notes: a space starts a beat"},
    {"1 2 3b 4#", "Numbers, with flat and sharp"},
    {"S r R g G m M", "Sargam: small is komal, M is tivra"},
    {"C D Eb F#", "Western letters"},
    {"सा रे ग म'", "Devanagari"},
    {"12 123 1--2", "Notes share their beat equally"},
    {"1 - 0 '", "Hold, rest, breath"},
    {"(1 2) <1 2>", "Slur; one beat despite spaces"},
    {"| |: :| |]", "Barline, repeat, end"},
    {"", "In a line above or below, by column"},
    {". :", "One or two octaves up, or down"},
    {"___", "Slur above; one beat below"},
    {"[Am] ~ <23>", "Chord, mordent, grace notes"},
    {"1.___ + 2 0", "First ending; tala marks"},
    {"hel-lo _ you", "Lyrics below; _ skips a note"},
    {"", "Before the notes"},
    {"Key: F#m", "Where 1 and S are"},
    {"Tempo: 90", "Also Title, Author and Time"},
    {"", "While typing"},
    {"Ctrl+Return", "Play or pause"},
    {"Escape", "Give the keys back to the window"},
});

} // namespace

NotationReference::NotationReference() {
    setTitle("Reference");
    setOpaque(true);
    setSize(theme::referenceWidth,
            static_cast<int>(referenceRows.size()) * theme::typedLineHeight + 2 * theme::gap);
    juce::String spoken;
    for (const auto& [sample, meaning] : referenceRows)
        spoken << toJuce(sample) << " " << toJuce(meaning) << ".\n";
    setDescription(spoken);
}

void NotationReference::paint(juce::Graphics& g) {
    g.fillAll(theme::panel);
    auto area = getLocalBounds().reduced(theme::gap + theme::halfGap, theme::gap);
    for (const auto& [sample, meaning] : referenceRows) {
        auto row = area.removeFromTop(theme::typedLineHeight);
        if (!sample.empty())
            painter_.paintSample(g, sample, row.removeFromLeft(theme::referenceWidth / 3), theme::accent);
        drawText(g, meaning, row, sample.empty() ? theme::strongCaption : theme::caption,
                 sample.empty() ? theme::text : theme::dimText);
    }
}

} // namespace stretto::ui
