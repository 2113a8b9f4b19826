#include "Ui/Window/Display.h"

#include <juce_gui_basics/juce_gui_basics.h>

// Xlib's macros must come after JUCE's names, and before the headers that need them.
// clang-format off
#include <X11/Xatom.h>
#include <X11/Xlib.h>
#undef KeyPress
#include <juce_events/native/juce_linux_EventLoopInternal.h>
#include <juce_gui_basics/native/x11/juce_linux_XWindowSystem.h>
// clang-format on

#include <poll.h>

namespace stretto::ui {

bool awaitDisplayEvent(std::chrono::milliseconds patience) {
    Display* display = juce::XWindowSystem::getInstance()->getDisplay();
    pollfd connection{ConnectionNumber(display), POLLIN, 0};
    if (QLength(display) == 0 && ::poll(&connection, 1, static_cast<int>(patience.count())) <= 0)
        return false;
    // JUCE looks only at the socket, so it would miss what the next call to Xlib moves from there to its
    // queue.
    juce::LinuxEventLoopInternal::invokeEventLoopCallbackForFd(connection.fd);
    return true;
}

std::string displayResources() {
    constexpr long mostWords = 1 << 18;
    Display* display = juce::XWindowSystem::getInstance()->getDisplay();
    const juce::XWindowSystemUtilities::GetXProperty resources(
        display, DefaultRootWindow(display), XA_RESOURCE_MANAGER, 0, mostWords, false, XA_STRING);
    return resources.success ? std::string(resources.data, resources.data + resources.numItems) : "";
}

} // namespace stretto::ui
