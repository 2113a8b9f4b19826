#include "Ui/Window/InterfaceSize.h"

#include "Ui/Look/Drawing.h"
#include "Ui/Window/Display.h"

namespace stretto::ui {
namespace {

/// In per cent. With 0, the desktop decides.
constexpr const char* interfaceSizeKey = "interfaceSize";
constexpr double smallestInterfaceScale = 0.75;

const juce::Displays::Display& primaryDisplay() {
    return *juce::Desktop::getInstance().getDisplays().getPrimaryDisplay();
}

/// The scale at which the smallest window fills the screen.
double largestInterfaceScale() {
    const juce::Rectangle<double> pixels = primaryDisplay().userArea.toDouble() * primaryDisplay().scale;
    return std::max(1.0, std::min(pixels.getWidth() / theme::minWindowWidth,
                                  pixels.getHeight() / theme::minWindowHeight));
}

} // namespace

std::optional<double> desktopScale(const juce::String& gdkScale, const juce::String& resources) {
    if (gdkScale.getDoubleValue() >= 1)
        return gdkScale.getDoubleValue();
    constexpr double usualDpi = 96;
    for (const juce::String& line : juce::StringArray::fromLines(resources))
        if (const double dpi = line.fromFirstOccurrenceOf(":", false, false).getDoubleValue();
            line.startsWith("Xft.dpi:") && dpi > 0)
            // In quarters, so that the 8-pixel rhythm falls on whole pixels.
            return std::max(1.0, std::round(4 * dpi / usualDpi) / 4);
    return std::nullopt;
}

void applyInterfaceSize(const Session& session) {
    juce::Desktop& desktop = juce::Desktop::getInstance();
    // What JUCE has made of GNOME's settings, or of the monitor's size. Ours comes on top of it.
    const double native = primaryDisplay().scale / desktop.getGlobalScaleFactor();
    double wanted = session.layout(interfaceSizeKey, 0) / 100.0;
    if (wanted <= 0)
        wanted = desktopScale(juce::SystemStats::getEnvironmentVariable("GDK_SCALE", {}),
                              toJuce(displayResources()))
                     .value_or(native);
    const double largest = std::floor(4 * largestInterfaceScale()) / 4;
    desktop.setGlobalScaleFactor(
        static_cast<float>(std::clamp(wanted, smallestInterfaceScale, largest) / native));
}

juce::PopupMenu interfaceSizeMenu(Session& session) {
    juce::PopupMenu menu;
    for (const int percent : {0, 75, 100, 125, 150, 175, 200, 250, 300})
        menu.addItem(percent == 0 ? "As the Desktop Has It" : juce::String(percent) + "%",
                     percent / 100.0 <= largestInterfaceScale(),
                     percent == session.layout(interfaceSizeKey, 0), [&session, percent] {
                         session.setLayout(interfaceSizeKey, percent);
                         applyInterfaceSize(session);
                     });
    return menu;
}

} // namespace stretto::ui
