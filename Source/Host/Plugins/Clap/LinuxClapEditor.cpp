#include "Host/Plugins/Clap/ClapInstance.h"

#include <juce_gui_extra/juce_gui_extra.h>

namespace stretto {
namespace {

/// Lends the plug-in an X window to draw in. Its sizes are in the screen's own pixels.
class ClapEditor final : public juce::Component, private juce::Timer {
public:
    ClapEditor(ClapServices& services, const clap::Gui& gui) : services_(services), gui_(gui) {
        setOpaque(true);
        addAndMakeVisible(embedded_);
        gui_.setScale(plugin(), scale_);
        fitToPlugin();
        startTimerHz(30);
    }

    ~ClapEditor() override {
        gui_.hide(plugin());
        embedded_.removeClient();
        gui_.destroy(plugin());
    }

private:
    const clap::Plugin* plugin() const { return &services_.plugin(); }

    void fitToPlugin() {
        std::uint32_t width = 400;
        std::uint32_t height = 300;
        gui_.size(plugin(), &width, &height);
        fit(width, height);
    }

    void fit(std::uint32_t width, std::uint32_t height) {
        setSize(juce::roundToInt(width / scale_), juce::roundToInt(height / scale_));
    }

    void timerCallback() override {
        if (isShowing() && !std::exchange(isAttached_, true)) {
            const clap::Window parent{clap::Window::x11, embedded_.getHostWindowID()};
            gui_.setParent(plugin(), &parent);
            gui_.show(plugin());
            fitToPlugin();
            embedded_.updateEmbeddedBounds();
        }
        if (const std::uint64_t size = services_.wantedSize.exchange(0); size != 0)
            fit(static_cast<std::uint32_t>(size >> 32), static_cast<std::uint32_t>(size));
    }

    void resized() override { embedded_.setBounds(getLocalBounds()); }
    void paint(juce::Graphics& g) override { g.fillAll(juce::Colours::black); }

    ClapServices& services_;
    const clap::Gui& gui_;
    const double scale_ = juce::Desktop::getInstance().getDisplays().getPrimaryDisplay()->scale;
    juce::XEmbedComponent embedded_{true, false};
    bool isAttached_ = false;
};

} // namespace

std::unique_ptr<juce::Component> makeClapEditor(ClapServices& services) {
    const clap::Gui& gui = *clap::extensionOf<clap::Gui>(services.plugin());
    if (!gui.create(&services.plugin(), clap::Window::x11, false))
        return nullptr;
    return std::make_unique<ClapEditor>(services, gui);
}

} // namespace stretto
