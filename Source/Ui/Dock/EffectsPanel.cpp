#include "Ui/Dock/EffectsPanel.h"

#include "Model/NodeKey.h"
#include "Ui/Commands/TrackMenus.h"

namespace stretto::ui {

EffectsPanel::EffectsPanel(Session& session)
    : Observer(session), add_("Add an effect", Icon::plus, "Add Effect", [&session] {
          return addEffectMenu(session, session.selectedTrack());
      }) {
    setTitle("Effects");
    add_.restingColour = theme::panel;
    chain_.addAndMakeVisible(add_);
    addAndMakeVisible(view_);
}

void EffectsPanel::resized() {
    view_.setBounds(getLocalBounds());
    refresh();
}

void EffectsPanel::refresh() {
    const TrackId& track = session().selectedTrack();
    const int height = getHeight() - theme::gap - theme::scrollBarSize;
    int x = theme::gap;
    for (const ProcessorSettings* processor : processorsOf(*session().track(track).track)) {
        const std::string key = nodeKey(track, processor->id, processorName(*processor),
                                        fmt::ptr(ProcessorCard::typeShown(*processor)));
        ProcessorCard& card = cards_.keep(
            key, [&] { return std::make_unique<ProcessorCard>(session(), track, processor->id); });
        card.setBounds(x, theme::gap, card.widthFor(height), height);
        x = card.getRight() + theme::gap;
    }
    cards_.dropOthers();
    add_.setBounds(x, theme::gap, add_.idealWidth() + theme::gap, height);
    chain_.setSize(add_.getRight() + theme::gap, add_.getBottom());
    view_.setVisible(!track.empty());
    if (const bool isEmpty = x == theme::gap; std::exchange(isChainEmpty_, isEmpty) != isEmpty)
        repaint();
}

void EffectsPanel::paint(juce::Graphics& g) {
    g.fillAll(theme::well);
    if (!view_.isVisible())
        drawText(g, "Select a track to see its instrument and effects", getLocalBounds(), theme::body,
                 theme::dimText, juce::Justification::centred);
    else if (isChainEmpty_)
        drawText(g, "This track has no effects yet. Add an EQ, a compressor or a reverb at the left.",
                 getLocalBounds(), theme::body, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
