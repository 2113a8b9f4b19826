#pragma once

#include "Ui/Controls/ValueControl.h"
#include "Ui/Dock/ChainLink.h"

namespace stretto::ui {

/// The editor of any instrument or effect, made from its table of parameters.
class ProcessorCard : public ChainLink {
public:
    ProcessorCard(Session& session, const TrackId& track, const std::string& id);

    int widthFor(int height) const;

private:
    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    void addParameters(const ProcessorType& type);
    int columnsFor(int height) const;
    int displayWidth() const;

    /// What it says when it has no parameters.
    std::string note_;
    PowerSwitch power_;
    Button earlier_{"Move earlier in the chain", Icon::left};
    Button later_{"Move later in the chain", Icon::right};
    Button remove_{"Remove this effect", Icon::close};
    /// A curve or a meter, for those that have one.
    std::unique_ptr<juce::Component> display_;
    std::vector<std::unique_ptr<juce::Component>> controls_;
};

} // namespace stretto::ui
