#pragma once

#include "Ui/Controls/KeyedChildren.h"
#include "Ui/Controls/Scroller.h"
#include "Ui/Dock/ProcessorCard.h"

namespace stretto::ui {

/// The selected track's instrument and effects, in the order in which sound passes them.
class EffectsPanel : public juce::Component, private Observer {
public:
    explicit EffectsPanel(Session& session);

private:
    void songOpened() override { cards_.clear(); }
    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;

    juce::Component chain_;
    KeyedChildren<ProcessorCard> cards_{chain_};
    MenuButton add_;
    Scroller view_{chain_, Scroller::Direction::across};
    bool isChainEmpty_ = true;
};

} // namespace stretto::ui
