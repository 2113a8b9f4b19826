#include "Ui/Window/MainView.h"

namespace stretto::ui {
namespace {

std::vector<Path> pathsOf(const juce::StringArray& files) {
    std::vector<Path> paths;
    for (const juce::String& file : files)
        paths.emplace_back(file.toStdString());
    return paths;
}

} // namespace

MainView::Welcome::Welcome(const Commands& commands) {
    setTitle("Getting started");
    for (Button* button : {&open_, &import_}) {
        const std::string command = button->getButtonText().toStdString();
        button->onClick = commands[command].run;
        button->setTooltip(toJuce(commands.hint(command)));
        addAndMakeVisible(button);
    }
    open_.setLit(true);
    setSize(440, 176);
}

void MainView::Welcome::resized() {
    auto row = getLocalBounds().removeFromBottom(32).withSizeKeepingCentre(216, 32);
    open_.setBounds(row.removeFromLeft(104));
    import_.setBounds(row.removeFromRight(104));
}

void MainView::Welcome::paint(juce::Graphics& g) {
    auto area = getLocalBounds();
    drawEmblem(g, area.removeFromTop(56).withSizeKeepingCentre(112, 44));
    drawText(g, "Drop a song here", area.removeFromTop(40), theme::heading, theme::text,
             juce::Justification::centred);
    drawText(g, "MIDI files, audio files and Stretto projects all open. Then Space plays.",
             area.removeFromTop(20), theme::body, theme::dimText, juce::Justification::centred);
}

MainView::MainView(Session& session, std::function<void()> quit)
    : Observer(session),
      quit_(std::move(quit)),
      dialogs_(session),
      editors_(session, *this),
      files_(session, dialogs_),
      arrangement_(session),
      commands_(
          commandTable({session, dialogs_, files_, arrangement_, commands_, [this] { requestQuit(); }})),
      transport_(session, commands_),
      inspector_(session),
      dock_(session),
      banner_(session) {
    setOpaque(true);
    setWantsKeyboardFocus(true);
    for (Component* child : std::initializer_list<Component*>{&menuBar_, &transport_, &inspector_,
                                                              &arrangement_, &dock_, &welcome_})
        addAndMakeVisible(child);
    addChildComponent(dialogs_);
    addChildComponent(banner_);
    files_.missing().onNotice = [this](Notice notice) { banner_.setNotice(std::move(notice)); };
    session.changed();
}

void MainView::requestQuit() {
    files_.afterSavingChanges(quit_);
}

std::string MainView::windowTitle() const {
    const Document& document = session().workspace().document();
    return document.title() + (document.hasUnsavedChanges() ? "*" : "") + " - Stretto";
}

bool MainView::keyPressed(const juce::KeyPress& key) {
    return dialogs_.isOpen() ? dialogs_.passKey(key) : commands_.press(key);
}

void MainView::fileDragMove(const juce::StringArray& files, int x, int y) {
    const std::vector<Path> paths = pathsOf(files);
    arrangement_.hoverFiles(files_.wouldOpen(paths) ? std::vector<Path>() : paths,
                            arrangement_.getLocalPoint(this, juce::Point(x, y)));
}

void MainView::filesDropped(const juce::StringArray& files, int x, int y) {
    const std::vector<Path> paths = pathsOf(files);
    const Landing landing =
        arrangement_.landingOf(paths, arrangement_.getLocalPoint(this, juce::Point(x, y)));
    fileDragExit(files);
    files_.drop(paths, landing.span.start, landing.track);
}

void MainView::resized() {
    auto area = getLocalBounds();
    dialogs_.setBounds(area);
    menuBar_.setBounds(area.removeFromTop(theme::menuBarHeight));
    transport_.setBounds(area.removeFromTop(theme::transportHeight));
    dock_.setBounds(area.removeFromBottom(dock_.heightWithin(area.getHeight())));
    inspector_.setBounds(area.removeFromLeft(theme::inspectorWidth));
    arrangement_.setBounds(area);
    banner_.placeWithin(dialogs_.isOpen() ? getLocalBounds() : area.withTrimmedLeft(theme::headerWidth));
    welcome_.setVisible(session().project().tracks().empty());
    welcome_.setCentrePosition(
        area.withTrimmedLeft(theme::headerWidth).withTrimmedTop(Timeline::headHeight).getCentre());
}

} // namespace stretto::ui
