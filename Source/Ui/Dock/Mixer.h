#pragma once

#include "Ui/Dock/Strip.h"

namespace stretto::ui {

/// A strip for each track that is not folded away, and the master's at the right. Only those in view exist.
class Mixer : public juce::Component, private Observer, private juce::ScrollBar::Listener {
public:
    explicit Mixer(Session& session);

    void mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) override;

private:
    void songOpened() override;
    void refresh() override;
    void resized() override { refresh(); }
    void layOut(int stripsWidth);
    void paint(juce::Graphics& g) override;
    void scrollBarMoved(juce::ScrollBar*, double) override { refresh(); }

    juce::Component stripArea_;
    KeyedChildren<Strip> strips_{stripArea_};
    juce::ScrollBar scrollBar_{false};
    Strip master_;
    TrackId lastSelected_;
    bool isEmpty_ = true;
};

} // namespace stretto::ui
