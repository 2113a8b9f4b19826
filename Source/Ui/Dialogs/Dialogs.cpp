#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {
namespace {

constexpr int sheetTitleHeight = 5 * theme::gap;
constexpr int sheetButtonHeight = 28;
constexpr int sheetHeadHeight = sheetTitleHeight + 2 * theme::gap;
constexpr int sheetFootHeight = sheetButtonHeight + 6 * theme::gap;
constexpr int messageWidth = 440;

class MessageSheet : public Sheet {
public:
    MessageSheet(Dialogs& dialogs, std::string_view title, std::string text)
        : Sheet(dialogs, title, messageWidth) {
        body_.text = std::move(text);
        body_.setDescription(toJuce(body_.text));
        body_.setSize(0, std::min(360, paragraphHeight(body_.text, messageWidth - 2 * margin)));
        setBody(body_);
    }

private:
    struct Paragraph : juce::Component {
        void paint(juce::Graphics& g) override { drawParagraph(g, text, getLocalBounds(), theme::text); }

        std::string text;
    };

    Paragraph body_;
};

std::string lossesText(const Warnings& losses) {
    constexpr std::size_t mostListed = 6;
    std::string text = "Not everything can be kept as it is:\n";
    for (const std::string& loss : std::span(losses).first(std::min(losses.size(), mostListed))) {
        const juce::String sentence = toJuce(loss);
        text += "\n• " + (sentence.substring(0, 1).toUpperCase() + sentence.substring(1)).toStdString() + ".";
    }
    if (losses.size() > mostListed)
        text += fmt::format("\n• And {} more.", losses.size() - mostListed);
    return text;
}

} // namespace

Sheet::Sheet(Dialogs& dialogs, std::string_view title, int width) : dialogs_(dialogs) {
    setTitle(toJuce(title));
    setWantsKeyboardFocus(true);
    setFocusContainerType(FocusContainerType::keyboardFocusContainer);
    setSize(width, 0);
}

void Sheet::setBody(juce::Component& body) {
    body_ = &body;
    addAndMakeVisible(body);
    fitBody();
}

void Sheet::fitBody() {
    const int bodyHeight = body_ ? body_->getHeight() : 0;
    setSize(getWidth(), sheetHeadHeight + bodyHeight + (buttons_.empty() ? margin : sheetFootHeight));
    resized();
}

int Sheet::tallestBody() const {
    return std::max(dialogs_.getHeight(), theme::minWindowHeight) - sheetHeadHeight - sheetFootHeight -
           4 * theme::gap;
}

Button& Sheet::addButton(std::string_view text) {
    Button& button = *buttons_.emplace_back(std::make_unique<Button>(text));
    addAndMakeVisible(button);
    for (const auto& each : buttons_) {
        each->setLit(each == buttons_.back() && buttons_.size() > 1);
        each->setTooltip(each->getTitle() + (each.get() == defaultButton() ? " (Return)" : ""));
    }
    fitBody();
    return button;
}

void Sheet::addAnswer(Answer answer) {
    addButton(answer.text).onClick = [this, action = std::move(answer.action)] {
        close();
        if (action)
            action();
    };
}

void Sheet::close() {
    dialogs_.close(*this);
}

Button* Sheet::defaultButton() const {
    return buttons_.empty() || buttons_.back()->getButtonText() == "Cancel" ? nullptr : buttons_.back().get();
}

bool Sheet::keyPressed(const juce::KeyPress& key) {
    if (key.isKeyCode(juce::KeyPress::tabKey))
        return tabInto(key.getModifiers().isShiftDown());
    if (key == juce::KeyPress::spaceKey)
        return pressFocusedButton();
    if (key == juce::KeyPress::escapeKey)
        close();
    else if (key == juce::KeyPress::returnKey && defaultButton() && defaultButton()->isEnabled())
        defaultButton()->onClick();
    else
        return false;
    return true;
}

bool Sheet::pressFocusedButton() {
    auto* button = dynamic_cast<Button*>(getCurrentlyFocusedComponent());
    if (!isParentOf(button))
        return false;
    button->triggerClick();
    return true;
}

/// From the sheet itself, JUCE would tab on to what lies behind it.
bool Sheet::tabInto(bool backwards) {
    if (!hasKeyboardFocus(false))
        return false;
    const std::vector<Component*> controls = juce::KeyboardFocusTraverser().getAllComponents(this);
    if (!controls.empty())
        (backwards ? controls.back() : controls.front())->grabKeyboardFocus();
    return true;
}

void Sheet::resized() {
    auto area = getLocalBounds().reduced(margin).withTop(sheetHeadHeight);
    auto row = area.withTop(area.getBottom() - sheetButtonHeight);
    for (std::size_t index = buttons_.size(); index-- > 0;) {
        buttons_[index]->setBounds(row.removeFromRight(std::max(80, buttons_[index]->idealWidth())));
        row.removeFromRight(theme::gap);
    }
    if (body_)
        body_->setBounds(area.withHeight(body_->getHeight()));
}

void Sheet::paint(juce::Graphics& g) {
    fillRounded(g, getLocalBounds(), theme::panel, 2 * theme::corner);
    outlineRounded(g, getLocalBounds(), theme::outline, 2 * theme::corner);
    drawText(g, getTitle().toStdString(),
             getLocalBounds().reduced(margin, theme::gap + 2).withHeight(sheetTitleHeight), theme::heading,
             theme::text);
}

Dialogs::Dialogs(Session& session) : Observer(session) {
    setTitle("Sheets");
    session.dialogs = this;
    session.onLosses = [this](const std::string& name, const Warnings& losses, std::function<void()> goOn) {
        ask(name + "?", lossesText(losses), {{"Cancel"}, {"Go On", std::move(goOn)}});
    };
}

Dialogs::~Dialogs() {
    session().onLosses = nullptr;
    session().dialogs = nullptr;
}

void Dialogs::show(std::unique_ptr<Sheet> sheet) {
    if (!isOpen())
        focusBefore_ = getCurrentlyFocusedComponent();
    addChildComponent(*sheets_.emplace_back(std::move(sheet)));
    showNewest();
}

void Dialogs::close(Sheet& sheet) {
    const auto open = std::ranges::find(sheets_, &sheet, &std::unique_ptr<Sheet>::get);
    if (open == sheets_.end())
        return;
    closed_.push_back(std::move(*open));
    sheets_.erase(open);
    sheet.setVisible(false);
    sheet.closed();
    showNewest();
}

bool Dialogs::passKey(const juce::KeyPress& key) {
    if (!isOpen() || sheets_.back()->hasKeyboardFocus(true))
        return false;
    showNewest();
    return sheets_.back()->keyPressed(key);
}

void Dialogs::ask(std::string_view title, std::string text, std::vector<Sheet::Answer> answers) {
    auto sheet = std::make_unique<MessageSheet>(*this, title, std::move(text));
    for (Sheet::Answer& answer : answers)
        sheet->addAnswer(std::move(answer));
    show(std::move(sheet));
}

void Dialogs::showNewest() {
    setVisible(isOpen());
    session().changed();
    resized();
    for (const auto& sheet : sheets_)
        sheet->setVisible(sheet == sheets_.back());
    Component* focus = isOpen() ? sheets_.back().get() : getParentComponent();
    if (!isOpen() && focusBefore_ != nullptr && focusBefore_->isShowing() && focus &&
        focus->isParentOf(focusBefore_))
        focus = focusBefore_;
    if (focus && focus->isShowing())
        focus->grabKeyboardFocus();
}

void Dialogs::resized() {
    for (const auto& sheet : sheets_)
        sheet->setCentrePosition(getLocalBounds().getCentre());
}

void Dialogs::paint(juce::Graphics& g) {
    g.fillAll(theme::scrim);
}

} // namespace stretto::ui
