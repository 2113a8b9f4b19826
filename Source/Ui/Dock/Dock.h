#pragma once

#include "Ui/Controls/Buttons.h"
#include "Ui/Dock/DockTab.h"

namespace stretto::ui {

/// The tabs along the bottom of the window. Its bar is dragged to resize it, and each tab keeps a height of
/// its own. Only the tab on show exists.
class Dock : public juce::Component, private Observer {
public:
    explicit Dock(Session& session);

    /// Its height when it shares `room` with the arrangement.
    int heightWithin(int room) const;

    void mouseDown(const juce::MouseEvent&) override { heightBeforeDrag_ = getHeight(); }
    void mouseDrag(const juce::MouseEvent& event) override;

private:
    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;

    std::vector<std::unique_ptr<Switch>> tabs_;
    const DockPage* shown_ = nullptr;
    /// What dragging the bar of a closed dock opens.
    DockTab lastOpen_ = DockTab::mixer;
    std::unique_ptr<juce::Component> page_;
    int heightBeforeDrag_ = 0;
};

} // namespace stretto::ui
