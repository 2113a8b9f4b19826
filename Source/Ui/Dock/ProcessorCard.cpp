#include "Ui/Dock/ProcessorCard.h"

#include "Model/Edits.h"
#include "Model/MixEdits.h"
#include "Ui/Dock/ProcessorDisplays.h"

namespace stretto::ui {
namespace {

constexpr int cardHeadHeight = 30;
constexpr int cellWidth = 88;
constexpr int cellHeight = 80;

/// A parameter that is one of a few names.
class ChoiceCell : public juce::Component {
public:
    ChoiceCell(Session& session, const Binding& binding)
        : name_(binding.quantity.spec.name),
          chooser_(
              session, name_, [binding] { return binding.quantity.text(binding.read()); },
              [binding] { return menuOf(binding); }) {
        chooser_.restingColour = theme::well;
        addAndMakeVisible(chooser_);
    }

private:
    static juce::PopupMenu menuOf(const Binding& binding) {
        juce::PopupMenu menu;
        double index = 0;
        for (const std::string_view choice : binding.quantity.spec.choices) {
            menu.addItem(toJuce(choice), !binding.isAutomated(), binding.read() == index,
                         [binding, index] { binding.write(index, {}); });
            ++index;
        }
        return menu;
    }

    void resized() override {
        chooser_.setBounds(getLocalBounds().withSizeKeepingCentre(getWidth() - 4, 22));
    }
    void paint(juce::Graphics& g) override {
        drawText(g, name_, getLocalBounds().withHeight(16), theme::caption, theme::dimText,
                 juce::Justification::centred);
    }

    std::string_view name_;
    Chooser chooser_;
};

} // namespace

PowerSwitch::PowerSwitch(Session& session, const TrackId& track, const std::string& processorId)
    : Switch(
          session, "On, or bypassed", Icon::power, "",
          [&session, track, processorId] {
              return !processorOf(*session.track(track).track, processorId).bypass;
          },
          [&session, processorId](bool on) {
              session.edit(on ? "End Bypass" : "Bypass", [&](const Project& project) {
                  return withProcessor(project, processorId,
                                       [on](auto& processor) { processor.bypass = !on; });
              });
          }) {
    restingColour = {};
    litColour = theme::raised.interpolatedWith(theme::signal, 0.3f);
}

ProcessorCard::ProcessorCard(Session& session, TrackId track, const ProcessorSettings& processor)
    : Observer(session),
      track_(std::move(track)),
      id_(processor.id),
      name_(processorName(processor)),
      power_(session, track_, id_) {
    setTitle(toJuce(name_));
    for (Button* button : {&earlier_, &later_, &remove_})
        button->restingColour = {};
    for (Button* button : std::initializer_list<Button*>{&power_, &earlier_, &later_, &remove_})
        addChildComponent(button);
    earlier_.onClick = [this] { move(-1); };
    later_.onClick = [this] { move(1); };
    remove_.onClick = [this, &session] {
        session.edit("Remove Effect",
                     [this](const Project& project) { return withEffectRemoved(project, track_, id_); });
    };
    if (const ProcessorType* type = findProcessorType(processor.type))
        addParameters(*type);
    ProcessorCard::refresh();
}

void ProcessorCard::addParameters(const ProcessorType& type) {
    std::vector<Binding> bindings;
    for (const ParameterSpec& parameter : type.parameters) {
        const Binding& binding = bindings.emplace_back(bindParameter(session(), track_, id_, parameter));
        if (parameter.isChoice())
            controls_.push_back(std::make_unique<ChoiceCell>(session(), binding));
        else
            controls_.push_back(
                std::make_unique<ValueControl>(session(), binding, ValueControl::Style::knob));
        addAndMakeVisible(*controls_.back());
    }
    if (type.id == "eq")
        display_ = std::make_unique<EqCurve>(session(), bindings);
    else if (type.reducesGain)
        display_ = std::make_unique<ReductionMeter>(session(), id_);
    if (display_)
        addAndMakeVisible(*display_);
}

void ProcessorCard::move(int places) {
    session().edit("Move Effect",
                   [&](const Project& project) { return withEffectMoved(project, track_, id_, places); });
}

void ProcessorCard::refresh() {
    const std::vector<ProcessorSettings>& chain = session().track(track_)->effects;
    const auto place = std::ranges::find(chain, id_, &ProcessorSettings::id);
    const bool isEffect = place != chain.end();
    for (Button* button : std::initializer_list<Button*>{&power_, &earlier_, &later_, &remove_})
        button->setVisible(isEffect);
    earlier_.setEnabled(place != chain.begin());
    later_.setEnabled(isEffect && place + 1 != chain.end());
    for (const auto& control : controls_)
        if (auto* knob = dynamic_cast<ValueControl*>(control.get()))
            knob->setTint(isEffect && place->bypass ? theme::disabledText : session().track(track_).colour);
}

int ProcessorCard::columnsFor(int height) const {
    const int rows = std::max(1, (height - cardHeadHeight - theme::gap) / cellHeight);
    return std::max(2, (static_cast<int>(controls_.size()) + rows - 1) / rows);
}

int ProcessorCard::displayWidth() const {
    if (!display_)
        return 0;
    return dynamic_cast<EqCurve*>(display_.get()) ? 288 : 40;
}

int ProcessorCard::widthFor(int height) const {
    return columnsFor(height) * cellWidth + displayWidth() + 2 * theme::gap;
}

void ProcessorCard::resized() {
    auto area = getLocalBounds();
    auto head = area.removeFromTop(cardHeadHeight).reduced(theme::gap - 2, 5);
    power_.setBounds(head.removeFromLeft(20));
    for (Button* button : {&remove_, &later_, &earlier_})
        button->setBounds(head.removeFromRight(20));

    area.reduce(theme::gap, theme::gap);
    if (display_)
        display_->setBounds(area.removeFromRight(displayWidth()).withTrimmedLeft(theme::halfGap));
    const int columns = columnsFor(getHeight());
    const int rows = std::max(1, (static_cast<int>(controls_.size()) + columns - 1) / columns);
    const int rowPitch = std::min(cellHeight + 3 * theme::gap, (area.getHeight() + theme::gap) / rows);
    area.removeFromTop((rowPitch - cellHeight) / 2);
    for (int index = 0; const auto& control : controls_) {
        control->setBounds(area.getX() + index % columns * cellWidth,
                           area.getY() + index / columns * rowPitch, cellWidth, cellHeight - theme::halfGap);
        ++index;
    }
}

void ProcessorCard::paint(juce::Graphics& g) {
    auto area = getLocalBounds();
    fillRounded(g, area, theme::panel);
    const auto head = area.removeFromTop(cardHeadHeight);
    fillRounded(g, head, theme::raised);
    g.fillRect(head.withTrimmedTop(theme::gap));
    drawText(g, name_,
             head.withLeft(power_.isVisible() ? power_.getRight() + 6 : 10).withRight(earlier_.getX()),
             theme::strongBody, theme::text);
    if (controls_.empty())
        drawParagraph(g, "It has no settings that can be changed here.", area.reduced(10), theme::dimText);
}

} // namespace stretto::ui
