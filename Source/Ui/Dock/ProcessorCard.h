#pragma once

#include "Ui/Controls/ValueControl.h"
#include "Ui/Dock/ChainLink.h"

namespace stretto::ui {

/// The editor of any instrument or effect, made from its table of parameters.
class ProcessorCard : public ChainLink {
public:
    ProcessorCard(Session& session, const TrackId& track, const std::string& id);

    /// The type whose parameters a card shows, or null. When that changes, it takes a new card.
    static const ProcessorType* typeShown(const ProcessorSettings& processor);

    int widthFor(int height) const;

private:
    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    /// A plug-in may have thousands.
    void showPage(std::size_t page);
    juce::PopupMenu pageMenu();
    int columnsFor(int height) const;
    int displayWidth() const;

    const ProcessorType* type_;
    std::size_t page_ = 0;
    /// What it says when it has no parameters.
    std::string note_;
    PowerSwitch power_;
    Button earlier_{"Move earlier in the chain", Icon::left};
    Button later_{"Move later in the chain", Icon::right};
    Button remove_{"Remove this effect", Icon::close};
    Button editor_{"Open its own editor", std::nullopt, "Editor"};
    Button enable_{"Load this plug-in again", std::nullopt, "Enable"};
    Chooser pages_;
    /// A curve or a meter, for those that have one.
    std::unique_ptr<juce::Component> display_;
    std::vector<std::unique_ptr<juce::Component>> controls_;
};

} // namespace stretto::ui
