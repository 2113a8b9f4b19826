#include "Ui/Application.h"

#include "App/Safety/Recovery.h"
#include "App/Safety/Saver.h"
#include "App/Takes/Recorder.h"
#include "Host/Interrupt.h"
#include "Host/SystemDevices.h"
#include "Ui/Look/LookAndFeel.h"
#include "Ui/Window/Demo.h"
#include "Ui/Window/MainView.h"

#include <cstdio>
#include <cstdlib>

namespace stretto {
namespace ui {
namespace {

/// Gives the window its class, and has JUCE survive X errors. The message loop is run by runWindow().
class Identity : public juce::JUCEApplication {
public:
    Identity() {
        createInstance = []() -> juce::JUCEApplicationBase* { return nullptr; };
    }

    // NOLINTBEGIN(readability-const-return-type): JUCE declares them so.
    const juce::String getApplicationName() override { return "Stretto"; }
    const juce::String getApplicationVersion() override { return STRETTO_VERSION; }
    // NOLINTEND(readability-const-return-type)
    void initialise(const juce::String&) override {}
    void shutdown() override {}
};

class MainWindow : public juce::DocumentWindow, private Observer, private juce::Timer {
public:
    explicit MainWindow(Session& session)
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
        restoreWindowStateFromString(toJuce(savedPlace()));
        setVisible(true);
        startTimerHz(Session::framesPerSecond);
    }

    ~MainWindow() override {
        savedPlace() = getWindowStateAsString().toStdString();
        clearContentComponent();
    }

    void offerRecovery() { view_.commands()["Recover Work…"].run(); }

private:
    std::string& savedPlace() const { return session().workspace().settings().layout["window"]; }

    void closeButtonPressed() override { view_.requestQuit(); }
    void refresh() override { setName(toJuce(view_.windowTitle())); }
    /// Keys come here while nothing has the focus.
    bool keyPressed(const juce::KeyPress& key) override {
        return !view_.hasKeyboardFocus(true) && view_.keyPressed(key);
    }

    /// The size of the frame is known only once a window manager has put one on.
    void keepFrameOnScreen() {
        const auto* display = juce::Desktop::getInstance().getDisplays().getDisplayForRect(getBounds());
        const auto frame = getPeer()->getFrameSizeIfPresent();
        if (display && frame && !isFullScreen())
            setBounds(getBounds().constrainedWithin(frame->subtractedFrom(display->userArea)));
    }

    void timerCallback() override {
        if (wasInterrupted())
            juce::JUCEApplicationBase::quit();
        // With no window manager nobody gives a new window the focus, and it cannot be taken until the
        // window is on the screen.
        if (!hasHadFocus_ && isShowing()) {
            view_.grabKeyboardFocus();
            hasHadFocus_ = getPeer()->isFocused();
            keepFrameOnScreen();
        }
        session().tick();
    }

    MainView view_;
    bool hasHadFocus_ = false;
};

/// When the X server goes away, Xlib calls exit() on the spot, and nothing on the stack is destroyed. While
/// one of these lives, the work is written out and the notes are ended even then.
class LastResort {
public:
    explicit LastResort(Workspace& workspace) {
        guarded = &workspace;
        std::atexit(leave);
    }
    ~LastResort() { guarded = nullptr; }
    LastResort(const LastResort&) = delete;
    LastResort& operator=(const LastResort&) = delete;

private:
    static void leave() {
        Workspace* workspace = guarded.exchange(nullptr);
        if (!workspace)
            return;
        std::fputs("error: the display has gone away. Unsaved work will be offered at the next start\n",
                   stderr);
        workspace->recovery().flush();
        if (juce::MessageManager::existsAndIsCurrentThread()) {
            constexpr std::chrono::milliseconds timeForNoteOffs{250};
            workspace->playback().pause();
            workspace->onChange = nullptr;
            workspace->recorder().finish();
            workspace->saver().leaveSong();
            workspace->recovery().flush();
            std::this_thread::sleep_for(timeForNoteOffs);
        }
        // Other threads are still running, so the rest of exit() is not safe.
        std::_Exit(EXIT_FAILURE);
    }

    static inline std::atomic<Workspace*> guarded = nullptr;
};

Path lastProject(const Settings& settings) {
    std::error_code unreadable;
    const bool isThere =
        !settings.recentFiles.empty() && std::filesystem::exists(settings.recentFiles.front(), unreadable);
    return isThere ? settings.recentFiles.front() : Path();
}

} // namespace
} // namespace ui

int runWindow(const Path& file) {
    using namespace ui;
    Identity identity;
    const juce::ScopedJuceInitialiser_GUI library;
    // After JUCE, which puts in a handler of its own.
    catchInterrupts();
    // With no DISPLAY, JUCE would try whoever's screen is :0.
    if (juce::SystemStats::getEnvironmentVariable("DISPLAY", {}).isEmpty() ||
        juce::Desktop::getInstance().getDisplays().displays.isEmpty())
        throw Error(
            "there is no display to open a window on. The subcommands work without one: see stretto --help");

    LookAndFeel lookAndFeel;
    const std::unique_ptr<Devices> devices = makeSystemDevices();
    Workspace workspace(*devices, settingsFolder());
    const LastResort lastResort(workspace);
    Session session(workspace, cacheFolder());
    MainWindow window(session);
    if (const Path first = file.empty() ? lastProject(workspace.settings()) : file; !first.empty())
        workspace.open(first);
    else
        workspace.replaceSong(demoProject(), {});
    if (!findLeftWork(workspace.recovery().root()).empty())
        window.offerRecovery();
    juce::MessageManager::getInstance()->runDispatchLoop();
    return 0;
}

} // namespace stretto
