#pragma once

#include "Ui/Controls/Buttons.h"
#include "Ui/Controls/ValueControl.h"

namespace stretto::ui {

/// Lit unless the processor is bypassed.
class PowerSwitch : public Switch {
public:
    PowerSwitch(Session& session, const TrackId& track, const std::string& processorId);
};

/// The editor of any instrument or effect, made from its table of parameters.
class ProcessorCard : public juce::Component, private Observer {
public:
    ProcessorCard(Session& session, TrackId track, const ProcessorSettings& processor);

    int widthFor(int height) const;

private:
    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    void addParameters(const ProcessorType& type);
    void move(int places);
    int columnsFor(int height) const;
    int displayWidth() const;

    TrackId track_;
    std::string id_;
    std::string name_;
    PowerSwitch power_;
    Button earlier_{"Move earlier in the chain", Icon::left};
    Button later_{"Move later in the chain", Icon::right};
    Button remove_{"Remove this effect", Icon::close};
    /// A curve or a meter, for those that have one.
    std::unique_ptr<juce::Component> display_;
    std::vector<std::unique_ptr<juce::Component>> controls_;
};

} // namespace stretto::ui
