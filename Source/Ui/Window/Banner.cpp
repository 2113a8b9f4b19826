#include "Ui/Window/Banner.h"

namespace stretto::ui {
namespace {

constexpr int bannerIconWidth = 40;
constexpr int bannerPadding = 10;

} // namespace

Banner::Banner(Session& session) : Observer(session) {
    setTitle("Messages");
    session.workspace().onWarning = [this](const std::string& text) { post({text, false}); };
    session.workspace().onError = [this](const std::string& text) { post({text, true}); };
    next_.onClick = [this] { dismiss(); };
    close_.onClick = [this] {
        messages_.clear();
        showFirst();
    };
    show_.onClick = [this] { notice_.show(); };
    show_.restingColour = next_.restingColour = theme::hover;
    close_.restingColour = {};
    addChildComponent(show_);
    addAndMakeVisible(next_);
    addAndMakeVisible(close_);
}

Banner::~Banner() {
    session().workspace().onWarning = session().workspace().onError = [](const std::string&) {};
}

void Banner::setNotice(Notice notice) {
    notice_ = std::move(notice);
    std::erase_if(messages_,
                  [this](const Message& message) { return message.isNotice || isCovered(message); });
    if (!notice_.text.empty())
        messages_.insert(std::ranges::find(messages_, false, &Message::isError), {notice_.text, false, true});
    showFirst();
}

bool Banner::isCovered(const Message& message) const {
    return !message.isError && std::ranges::any_of(notice_.covers, [&](const std::string& name) {
        return message.text.find(name) != std::string::npos;
    });
}

void Banner::post(Message message) {
    if (isCovered(message) || std::ranges::find(messages_, message) != messages_.end())
        return;
    // An error answers what has just been tried, so it does not wait its turn.
    messages_.insert(message.isError ? messages_.begin() : messages_.end(), std::move(message));
    showFirst();
}

void Banner::dismiss() {
    if (!messages_.empty())
        messages_.pop_front();
    showFirst();
}

void Banner::showFirst() {
    unattendedSince_ = std::chrono::steady_clock::now();
    setVisible(!messages_.empty());
    setDescription(messages_.empty() ? juce::String() : toJuce(messages_.front().text));
    placeWithin(room_);
    repaint();
}

void Banner::placeWithin(juce::Rectangle<int> area) {
    room_ = area;
    if (messages_.empty())
        return;
    next_.setVisible(messages_.size() > 1);
    next_.setButtonText(juce::String(messages_.size() - 1) + " more");
    show_.setVisible(messages_.front().isNotice);
    const int nextWidth = next_.isVisible() ? next_.idealWidth() + theme::halfGap : 0;
    const int buttonsWidth = 40 + nextWidth + (show_.isVisible() ? show_.idealWidth() : 0);
    const std::string& text = messages_.front().text;
    const int most = std::min(800, area.getWidth() - 4 * theme::gap) - bannerIconWidth - buttonsWidth;
    const int width = std::max(1, std::min(most, textWidth(text, theme::body) + 2 * theme::gap));
    const int height = std::clamp(paragraphHeight(text, width), 16, 120) + 2 * bannerPadding;
    setBounds(area.withTrimmedBottom(2 * theme::gap)
                  .removeFromBottom(height)
                  .withSizeKeepingCentre(bannerIconWidth + width + buttonsWidth, height));

    auto buttons = getLocalBounds().withSizeKeepingCentre(getWidth() - 2 * theme::gap, theme::controlHeight);
    close_.setBounds(buttons.removeFromRight(theme::controlHeight));
    next_.setBounds(buttons.withTrimmedRight(theme::halfGap).removeFromRight(next_.idealWidth()));
    show_.setBounds(buttons.withTrimmedRight(theme::halfGap + nextWidth).removeFromRight(show_.idealWidth()));
}

void Banner::tick() {
    constexpr std::chrono::seconds timeToRead{12};
    if (messages_.empty() || messages_.front().isError || messages_.front().isNotice)
        return;
    const auto now = std::chrono::steady_clock::now();
    if (isMouseOver(true))
        unattendedSince_ = now;
    else if (now - unattendedSince_ > timeToRead)
        dismiss();
}

void Banner::paint(juce::Graphics& g) {
    if (messages_.empty())
        return;
    const juce::Colour colour = messages_.front().isError ? theme::danger : theme::accent;
    auto area = getLocalBounds();
    fillRounded(g, area, theme::raised.interpolatedWith(colour, 0.08f), 6);
    outlineRounded(g, area, colour.withAlpha(0.7f), 6);
    drawIcon(g, Icon::warning, area.removeFromLeft(bannerIconWidth), colour);
    const Button& afterShow = next_.isVisible() ? next_ : close_;
    area.setRight((show_.isVisible() ? show_ : afterShow).getX() - theme::halfGap);
    drawParagraph(g, messages_.front().text, area.reduced(0, bannerPadding), theme::text);
}

} // namespace stretto::ui
