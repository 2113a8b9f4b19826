#include "Ui/Window/MainWindow.h"

#include "Host/Interrupt.h"
#include "Ui/Look/Drawing.h"
#include "Ui/Window/Display.h"

namespace stretto::ui {

using namespace std::chrono_literals;

namespace {

juce::Image windowIcon() {
    juce::Image icon(juce::Image::ARGB, 128, 128, true);
    juce::Graphics g(icon);
    fillRounded(g, icon.getBounds().reduced(4), theme::panel, 24);
    drawEmblem(g, icon.getBounds().reduced(18, 31));
    return icon;
}

} // namespace

MainWindow::MainWindow(Session& session)
    : DocumentWindow("Stretto", theme::panel, allButtons, false),
      Observer(session),
      view_(session, juce::JUCEApplicationBase::quit) {
    setUsingNativeTitleBar(true);
    setResizable(true, false);
    setResizeLimits(theme::minWindowWidth, theme::minWindowHeight, 32'000, 32'000);
    setContentNonOwned(&view_, false);
    const auto screen = juce::Desktop::getInstance().getDisplays().getPrimaryDisplay()->userArea;
    setBounds(screen.withSizeKeepingCentre(1600, 1000).getIntersection(screen));
    MainWindow::refresh();
    addToDesktop();
    getPeer()->setIcon(windowIcon());
    restoreWindowStateFromString(toJuce(savedPlace()));
    setVisible(true);
    stayAwakeFor(1s);
    startTimerHz(Session::framesPerSecond);
}

MainWindow::~MainWindow() {
    savedPlace() = getWindowStateAsString().toStdString();
    clearContentComponent();
}

std::string& MainWindow::savedPlace() const {
    return session().workspace().settings().layout["window"];
}

/// Keys come here while nothing has the focus.
bool MainWindow::keyPressed(const juce::KeyPress& key) {
    return !view_.hasKeyboardFocus(true) && view_.keyPressed(key);
}

void MainWindow::refresh() {
    setName(toJuce(view_.windowTitle()));
    if (std::exchange(scale_, juce::Desktop::getInstance().getGlobalScaleFactor()) != scale_) {
        setSize(std::max(getWidth(), theme::minWindowWidth), std::max(getHeight(), theme::minWindowHeight));
        keepFrameOnScreen();
        repaint();
    }
}

/// The size of the frame is known only once a window manager has put one on.
void MainWindow::keepFrameOnScreen() {
    const auto* display = juce::Desktop::getInstance().getDisplays().getDisplayForRect(getBounds());
    if (!display || isFullScreen())
        return;
    const auto frame = getPeer()->getFrameSizeIfPresent();
    setBounds(
        getBounds().constrainedWithin(frame ? frame->subtractedFrom(display->userArea) : display->userArea));
}

void MainWindow::timerCallback() {
    // With no window manager nobody gives a new window the focus, and it cannot be taken until the
    // window is on the screen.
    if (!hasHadFocus_ && isShowing()) {
        if (!view_.hasKeyboardFocus(true))
            view_.grabKeyboardFocus();
        hasHadFocus_ = getPeer()->isFocused();
        keepFrameOnScreen();
    }
    if (isAtRest())
        doze();
    else
        awaitDisplayEvent(0ms); // Input that reaches Xlib during a repaint would wait there for more.
    if (wasInterrupted())
        juce::JUCEApplicationBase::quit();
    session().tick();
}

/// Whatever has just been painted may be moving.
void MainWindow::paintOverChildren(juce::Graphics&) {
    stayAwakeFor(200ms);
}

void MainWindow::stayAwakeFor(Clock::duration time) {
    awakeUntil_ = std::max(awakeUntil_, Clock::now() + time);
}

bool MainWindow::isAtRest() const {
    const bool hasMenuOrEditorOpen = juce::ComponentPeer::getNumPeers() > 1;
    return Clock::now() > awakeUntil_ && !hasMenuOrEditorOpen && !isMouseButtonDownAnywhere() &&
           !session().playback().status().playing && !session().playback().isPreparing() &&
           session().workspace().loadingFile().empty();
}

/// A slower timer would save little: JUCE has one of its own for repainting, which runs at up to 100 Hz and
/// cannot be stopped. But no timer is run again until this one returns, and any input ends the wait at once.
void MainWindow::doze() {
    getPeer()->performAnyPendingRepaintsNow();
    // Long enough for a tooltip to come up.
    if (isAtRest() && awaitDisplayEvent(200ms))
        stayAwakeFor(1500ms);
}

} // namespace stretto::ui
