#include "Ui/Application.h"

#include "App/Plugins/PluginCrashes.h"
#include "App/Safety/Recovery.h"
#include "App/Safety/Saver.h"
#include "App/Takes/Recorder.h"
#include "Host/Interrupt.h"
#include "Host/Plugins/SystemPlugins.h"
#include "Host/SystemDevices.h"
#include "Ui/Look/LookAndFeel.h"
#include "Ui/Plugins/CrashOffer.h"
#include "Ui/Window/Demo.h"
#include "Ui/Window/InterfaceSize.h"
#include "Ui/Window/MainWindow.h"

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

int runWindow(const Path& file, bool reportsTiming) {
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
    const std::unique_ptr<PluginHost> plugins = makeSystemPlugins(FrontEnd::window);
    Workspace workspace(*devices, settingsFolder());
    workspace.shunnedPlugins = findCrashedPlugins(usualCrashFolder());
    const LastResort lastResort(workspace);
    Session session(workspace, cacheFolder());
    const auto openFirstSong = [&workspace, first = file.empty() ? lastProject(workspace.settings()) : file] {
        if (first.empty())
            workspace.replaceSong(demoProject(), {});
        else
            workspace.open(first);
    };
    openFirstSong();
    // The song is being read meanwhile.
    applyInterfaceSize(session);
    MainWindow window(session);
    if (!findLeftWork(workspace.recovery().root()).empty())
        window.view().commands()["Recover Work…"].run();
    if (!workspace.shunnedPlugins.empty())
        offerToShunPlugins(session, usualCrashFolder(), openFirstSong);
    juce::MessageManager::getInstance()->runDispatchLoop();
    if (reportsTiming)
        std::puts(workspace.playback().timing().text().c_str());
    return 0;
}

} // namespace stretto
