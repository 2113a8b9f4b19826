#include "Ui/Dock/ProcessorCard.h"

#include "App/Plugins/ProcessorTypes.h"
#include "Ui/Commands/ProcessorMenus.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Dock/ProcessorDisplays.h"
#include "Ui/Plugins/EditorWindows.h"

namespace stretto::ui {
namespace {

constexpr int cardHeadHeight = 30;
constexpr int cellWidth = 88;
constexpr int cellHeight = 80;
constexpr std::size_t cellsOnPage = 16;

/// A parameter that is one of a few names.
class ChoiceCell : public juce::Component {
public:
    ChoiceCell(Session& session, const Binding& binding)
        : name_(binding.quantity.spec.name),
          chooser_(
              session, name_, [binding] { return binding.quantity.text(binding.read()); },
              [&session, binding] { return menuOf(session, binding); }) {
        chooser_.restingColour = theme::well;
        setInterceptsMouseClicks(false, true);
        addAndMakeVisible(chooser_);
    }

private:
    static juce::PopupMenu menuOf(Session& session, const Binding& binding) {
        juce::PopupMenu menu;
        double index = 0;
        for (const std::string_view choice : binding.quantity.spec.choices) {
            menu.addItem(toJuce(choice), !binding.isAutomated(), binding.read() == index,
                         [binding, index] { binding.write(index, {}); });
            ++index;
        }
        menu.addSeparator();
        menu.addItem(automateItem(session, *binding.lane));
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

std::string noteAbout(const ProcessorSettings& processor) {
    if (processor.plugin && processor.plugin->disabled)
        return "It is disabled, and keeps its settings.";
    if (processor.plugin && !knownTypeOf(processor))
        return fmt::format(
            "This {} plug-in is not available here. Its settings are kept for a machine that has it.",
            processor.plugin->format);
    if (!knownTypeOf(processor))
        return "It is not available here. Its settings are kept for a machine that has it.";
    if (!processor.file.empty())
        return fmt::format("It plays the sound font “{}”.", processor.file.filename().string());
    return "It has no settings.";
}

std::string pageName(std::size_t page, std::size_t parameters) {
    return fmt::format("{}–{} of {}", page * cellsOnPage + 1, std::min(parameters, (page + 1) * cellsOnPage),
                       parameters);
}

} // namespace

const ProcessorType* ProcessorCard::typeShown(const ProcessorSettings& processor) {
    return processor.plugin && processor.plugin->disabled ? nullptr : knownTypeOf(processor);
}

ProcessorCard::ProcessorCard(Session& session, const TrackId& track, const std::string& id)
    : ChainLink(session, track, id, Direction::across),
      type_(typeShown(processor())),
      power_(session, track, id),
      pages_(
          session, "The parameters shown",
          [this] { return type_ ? pageName(page_, type_->parameters.size()) : ""; },
          [this] { return pageMenu(); }) {
    const bool isEffect = placeInChain().has_value();
    if (isEffect)
        setTooltip(getTitle() + "\nDrag it along the chain, or right-click for more");
    addAndMakeVisible(power_);
    for (Button* button : {&earlier_, &later_, &remove_}) {
        button->restingColour = {};
        button->setVisible(isEffect);
        addChildComponent(button);
    }
    earlier_.onClick = [&session, track, id] { moveEffect(session, track, id, -1); };
    later_.onClick = [&session, track, id] { moveEffect(session, track, id, 1); };
    remove_.onClick = [&session, track, id] { removeEffect(session, track, id); };
    editor_.onClick = [&session, track, id] { session.editors->open(track, id); };
    enable_.onClick = [&session, id] { setDisabled(session, id, false); };
    for (Button* button : std::initializer_list<Button*>{&editor_, &enable_, &pages_}) {
        button->restingColour = theme::well;
        addChildComponent(button);
    }
    pages_.setVisible(type_ != nullptr && type_->parameters.size() > cellsOnPage);
    if (type_)
        showPage(0);
    ProcessorCard::refresh();
}

juce::PopupMenu ProcessorCard::pageMenu() {
    juce::PopupMenu menu;
    for (std::size_t page = 0; page * cellsOnPage < type_->parameters.size(); ++page)
        menu.addItem(toJuce(fmt::format("{}: {}…", pageName(page, type_->parameters.size()),
                                        type_->parameters[page * cellsOnPage].name)),
                     true, page == page_, [this, page] {
                         showPage(page);
                         resized();
                         session().changed();
                     });
    return menu;
}

void ProcessorCard::showPage(std::size_t page) {
    const ProcessorType& type = *type_;
    const ParameterTable rest = type.parameters.subspan(page * cellsOnPage);
    page_ = page;
    controls_.clear();
    std::vector<Binding> bindings;
    for (const ParameterSpec& parameter : rest.first(std::min(rest.size(), cellsOnPage))) {
        const Binding& binding =
            bindings.emplace_back(bindParameter(session(), track(), processorId(), parameter));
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
        display_ = std::make_unique<ReductionMeter>(session(), processorId());
    if (display_)
        addAndMakeVisible(*display_);
}

void ProcessorCard::refresh() {
    const ShownTrack& owner = session().track(track());
    const int place = placeInChain().value_or(0);
    earlier_.setEnabled(place > 0);
    later_.setEnabled(place + 1 < std::ssize(owner->effects));
    for (const auto& control : controls_)
        if (auto* knob = dynamic_cast<ValueControl*>(control.get()))
            knob->setTint(processor().bypass ? theme::disabledText : owner.colour);
    const bool hasEditor = session().editors != nullptr && session().editors->canOpen(processorId());
    editor_.setLit(hasEditor && session().editors->isOpen(processorId()));
    enable_.setVisible(processor().plugin && processor().plugin->disabled);
    if (editor_.isVisible() != hasEditor) {
        editor_.setVisible(hasEditor);
        resized();
    }
    if (const std::string note = noteAbout(processor()); std::exchange(note_, note) != note)
        repaint();
}

int ProcessorCard::columnsFor(int height) const {
    const int rows = std::max(1, (height - cardHeadHeight - theme::gap) / cellHeight);
    const int cells = static_cast<int>(pages_.isVisible() ? cellsOnPage : controls_.size());
    // A plug-in's name is long, and shares the head with more buttons.
    const int fewest =
        processor().plugin ? 3 + (pages_.isVisible() ? 2 : 0) + (editor_.isVisible() ? 1 : 0) : 2;
    return std::max(fewest, (cells + rows - 1) / rows);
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
        button->setBounds(head.removeFromRight(button->isVisible() ? 20 : 0));
    editor_.setBounds(head.removeFromRight(editor_.isVisible() ? 60 : 0).reduced(2, 0));
    pages_.setBounds(head.removeFromRight(pages_.isVisible() ? 124 : 0).reduced(2, 0));
    enable_.setBounds(
        area.reduced(10).removeFromBottom(theme::controlHeight).withWidth(enable_.idealWidth()));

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
    drawText(g, getTitle().toStdString(), head.withLeft(power_.getRight() + 6).withRight(pages_.getX()),
             theme::strongBody, theme::text);
    if (controls_.empty())
        drawParagraph(g, note_, area.reduced(10), theme::dimText);
}

} // namespace stretto::ui
