#include "Ui/Dock/Dock.h"

#include "Ui/Dock/EffectsPanel.h"
#include "Ui/Dock/LyricsPanel.h"
#include "Ui/Dock/Mixer.h"
#include "Ui/Notation/NotationPanel.h"
#include "Ui/PianoRoll/PianoRoll.h"

namespace stretto::ui {
namespace {

template <typename Page>
std::unique_ptr<juce::Component> makeDockPage(Session& session) {
    return std::make_unique<Page>(session);
}

constexpr std::array dockTable{
    DockPage{DockTab::mixer, "Mixer", 'm', 0.3125, false, makeDockPage<Mixer>},
    DockPage{DockTab::pianoRoll, "Piano Roll", 'p', 0.6, true, makeDockPage<PianoRoll>},
    DockPage{DockTab::effects, "Effects", 'e', 0.3125, true, makeDockPage<EffectsPanel>},
    DockPage{DockTab::notation, "Notation", 'n', 0.5, true, makeDockPage<NotationPanel>},
    DockPage{DockTab::lyrics, "Lyrics", 'y', 0.4, false, makeDockPage<LyricsPanel>},
};

/// Null for a closed dock.
const DockPage* findDockPage(DockTab tab) {
    for (const DockPage& page : dockTable)
        if (page.tab == tab)
            return &page;
    return nullptr;
}

std::string dockHeightKey(DockTab tab) {
    return tab == DockTab::mixer ? "dockHeight" : fmt::format("dockHeight{}", static_cast<int>(tab));
}

} // namespace

std::span<const DockPage> dockPages() {
    return dockTable;
}

DockTab dockTab(const Session& session) {
    const auto stored = static_cast<DockTab>(session.layout("dockTab", static_cast<int>(DockTab::mixer)));
    return stored == DockTab::closed || findDockPage(stored) ? stored : DockTab::mixer;
}

Dock::Dock(Session& session) : Observer(session) {
    setTitle("Dock");
    setOpaque(true);
    setMouseClickGrabsKeyboardFocus(false);
    setMouseCursor(juce::MouseCursor::UpDownResizeCursor);
    for (const DockPage& page : dockPages()) {
        Switch& added = *tabs_.emplace_back(std::make_unique<Switch>(
            session, fmt::format("Show or hide {}", page.name), std::nullopt, page.name,
            [&session, &page] { return dockTab(session) == page.tab; },
            [&session, &page](bool) { toggleDockTab(session, page.tab); }));
        added.restingColour = {};
        added.litColour = theme::outline;
        addAndMakeVisible(added);
    }
}

int Dock::heightWithin(int room) const {
    const DockPage* page = findDockPage(dockTab(session()));
    if (!page)
        return theme::dockTabHeight;
    const int most = std::max(theme::minDockHeight, room - theme::rulerHeight - 2 * theme::minRowHeight);
    return std::clamp(session().layout(dockHeightKey(page->tab), static_cast<int>(room * page->share)),
                      theme::minDockHeight, most);
}

void Dock::mouseDrag(const juce::MouseEvent& event) {
    if (!event.mouseWasDraggedSinceMouseDown())
        return;
    const int height = heightBeforeDrag_ + event.getMouseDownScreenY() - event.getScreenY();
    if (height < theme::minDockHeight / 2) {
        showDockTab(session(), DockTab::closed);
        return;
    }
    session().setLayout(dockHeightKey(lastOpen_), height);
    showDockTab(session(), lastOpen_);
}

void Dock::refresh() {
    repaint(0, 0, getWidth(), theme::dockTabHeight);
    const DockPage* page = findDockPage(dockTab(session()));
    if (std::exchange(shown_, page) == page)
        return;
    page_.reset();
    if (page) {
        lastOpen_ = page->tab;
        page_ = page->make(session());
        addAndMakeVisible(*page_);
    }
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
    if (!shown_ || !shown_->namesTrack || session().selectedTrack().empty())
        return;
    const ShownTrack& track = session().track(session().selectedTrack());
    auto label = bar.withLeft(bar.getCentreX() + 32).withTrimmedRight(theme::gap);
    label = label.removeFromRight(textWidth(track->label(), theme::body) + 20);
    fillRounded(g, label.removeFromLeft(16).withSizeKeepingCentre(8, 8), track.colour);
    drawText(g, track->label(), label, theme::body, theme::dimText);
}

} // namespace stretto::ui
