#include "Ui/Dock/Dock.h"

#include "Ui/Dock/EffectsPanel.h"
#include "Ui/Dock/Mixer.h"

namespace stretto::ui {
namespace {

std::unique_ptr<juce::Component> makeDockPage(Session& session, DockTab tab) {
    switch (tab) {
    case DockTab::mixer:
        return std::make_unique<Mixer>(session);
    case DockTab::effects:
        return std::make_unique<EffectsPanel>(session);
    case DockTab::closed:
        break;
    }
    return nullptr;
}

} // namespace

Dock::Dock(Session& session) : Observer(session) {
    setTitle("Dock");
    setOpaque(true);
    setMouseClickGrabsKeyboardFocus(false);
    setMouseCursor(juce::MouseCursor::UpDownResizeCursor);
    const auto addTab = [&](DockTab tab, std::string_view name) {
        Switch& added = *tabs_.emplace_back(std::make_unique<Switch>(
            session, fmt::format("Show or hide {}", name), std::nullopt, name,
            [&session, tab] { return dockTab(session) == tab; },
            [&session, tab](bool) { toggleDockTab(session, tab); }));
        added.restingColour = {};
        added.litColour = theme::outline;
        addAndMakeVisible(added);
    };
    addTab(DockTab::mixer, "Mixer");
    addTab(DockTab::effects, "Effects");
}

int Dock::heightWithin(int room) const {
    if (dockTab(session()) == DockTab::closed)
        return theme::dockTabHeight;
    const int most = std::max(theme::minDockHeight, room - theme::rulerHeight - 2 * theme::minRowHeight);
    return std::clamp(session().layout("dockHeight", room * 5 / 16), theme::minDockHeight, most);
}

void Dock::mouseDrag(const juce::MouseEvent& event) {
    if (!event.mouseWasDraggedSinceMouseDown())
        return;
    const int height = heightBeforeDrag_ + event.getMouseDownScreenY() - event.getScreenY();
    if (height < theme::minDockHeight / 2) {
        showDockTab(session(), DockTab::closed);
        return;
    }
    session().setLayout("dockHeight", height);
    if (dockTab(session()) == DockTab::closed)
        showDockTab(session(), DockTab::mixer);
}

void Dock::refresh() {
    repaint(0, 0, getWidth(), theme::dockTabHeight);
    const DockTab tab = dockTab(session());
    if (std::exchange(shown_, tab) == tab)
        return;
    page_ = makeDockPage(session(), tab);
    if (page_)
        addAndMakeVisible(*page_);
    resized();
}

void Dock::resized() {
    auto area = getLocalBounds();
    auto bar = area.removeFromTop(theme::dockTabHeight).reduced(theme::halfGap);
    for (const auto& tab : tabs_)
        tab->setBounds(bar.removeFromLeft(tab->idealWidth()).withTrimmedLeft(theme::halfGap));
    if (page_)
        page_->setBounds(area);
}

void Dock::paint(juce::Graphics& g) {
    const auto bar = getLocalBounds().withHeight(theme::dockTabHeight);
    fillBox(g, bar, theme::panel);
    fillBox(g, bar.withHeight(1), theme::seam);
    fillBox(g, bar.withTop(bar.getBottom() - 1), theme::seam);
    fillRounded(g, bar.withSizeKeepingCentre(40, 4), theme::outline, 2);
    if (shown_ != DockTab::effects || session().selectedTrack().empty())
        return;
    const ShownTrack& track = session().track(session().selectedTrack());
    auto label = bar.withLeft(tabs_.back()->getRight() + 2 * theme::gap).withRight(bar.getCentreX() - 32);
    fillRounded(g, label.removeFromLeft(16).withSizeKeepingCentre(8, 8), track.colour);
    drawText(g, track->label(), label, theme::body, theme::dimText);
}

} // namespace stretto::ui
