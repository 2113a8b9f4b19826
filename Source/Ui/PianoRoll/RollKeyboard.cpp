#include "Ui/PianoRoll/RollKeyboard.h"

#include "Core/MidiNames.h"
#include "Ui/Look/Drawing.h"
#include "Ui/PianoRoll/RollPainting.h"

namespace stretto::ui {
namespace {

class PlayKeys : public RollGesture {
public:
    PlayKeys(RollView& view, const RollPointer& pointer) : RollGesture(view) { PlayKeys::drag(pointer); }

    void drag(const RollPointer& pointer) override {
        if (std::exchange(key_, pointer.key) == pointer.key)
            return;
        const Note note{.pitch = static_cast<std::uint8_t>(key_),
                        .channel = static_cast<std::uint8_t>(view().clip.channel())};
        view().audition.hold(view().clip.ref().track, std::array{note});
    }

    void paint(juce::Graphics& g) const override {
        fillBox(g, {0, view().keys().topOf(key_), theme::keyboardWidth - 1, view().keys().rowHeight()},
                view().colour().withAlpha(0.6f));
    }

private:
    int key_ = -1;
};

} // namespace

RollKeyboard::RollKeyboard(RollView& view) : RollPane(view, "Keyboard", Extent::keys) {
    setTooltip("Click a key to hear it, or Ctrl-click to select its notes");
}

std::unique_ptr<RollGesture> RollKeyboard::begin(const RollPointer& pointer, int) {
    ShownClip& clip = view().clip;
    if (pointer.held.isCommandDown())
        clip.select({.notes = clip.notes().find({clip.window(), pointer.key, pointer.key})});
    return std::make_unique<PlayKeys>(view(), pointer);
}

void RollKeyboard::paintKey(juce::Graphics& g, int key, juce::Rectangle<int> row) {
    const auto keyBox = row.removeFromRight(theme::keyLength);
    fillBox(g, keyBox, theme::whiteKey);
    if (isBlackKey(key)) {
        fillBox(g, keyBox.withY(keyBox.getCentreY()).withHeight(1), theme::disabledText);
        fillBox(g, keyBox.withWidth(theme::keyLength * 5 / 8), theme::seam);
    } else if (key % 12 == 0 || key % 12 == 5) {
        fillBox(g, keyBox.withTop(keyBox.getBottom() - 1), theme::disabledText);
    }

    const bool isC = key % 12 == 0;
    if (isC)
        fillBox(g, row.withTop(row.getBottom() - 1), theme::outline);
    if (isC || row.getHeight() >= theme::namedKeyHeight)
        drawText(g, midiKeyName(key),
                 row.withTop(row.getBottom() - std::max(row.getHeight(), theme::namedKeyHeight))
                     .withTrimmedRight(theme::gap),
                 isC ? theme::strongCaption : theme::scaleMark, isC ? theme::text : theme::dimText,
                 juce::Justification::centredRight);
}

void RollKeyboard::paintDrum(juce::Graphics& g, int key, juce::Rectangle<int> row) const {
    if (key % 2 == 0)
        fillBox(g, row, theme::raised);
    const std::string_view name = drumName(key);
    const bool isPlayed = !view().clip.notes().findUpTo(0, {view().clip.window(), key, key});
    drawText(g, name.empty() ? midiKeyName(key) : std::string(name), row.withTrimmedLeft(theme::gap),
             theme::caption, isPlayed ? theme::text : theme::dimText);
}

void RollKeyboard::paint(juce::Graphics& g) {
    const KeyAxis& keys = view().keys();
    const bool namesDrums = view().clip.isDrums() && keys.rowHeight() >= theme::namedKeyHeight;
    g.fillAll(theme::panel);
    for (int key = keys.keyAt(getHeight()); key <= keys.keyAt(0); ++key) {
        const juce::Rectangle row(0, keys.topOf(key), getWidth() - 1, keys.rowHeight());
        if (namesDrums)
            paintDrum(g, key, row);
        else
            paintKey(g, key, row);
    }
    fillBox(g, getLocalBounds().removeFromRight(1), theme::seam);
    paintGesture(g);
}

} // namespace stretto::ui
