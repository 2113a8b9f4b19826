#include "Ui/Plugins/EditorWindows.h"

#include "App/Plugins/PluginDesk.h"
#include "Dsp/Plugins/InsidePlugin.h"
#include "Dsp/Plugins/Plugin.h"
#include "Host/Plugins/Editors.h"
#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {
namespace {

EditableInstance* editableOf(const std::shared_ptr<Plugin>& plugin) {
    return plugin ? dynamic_cast<EditableInstance*>(&plugin->instance()) : nullptr;
}

} // namespace

class EditorWindows::Window : public juce::DocumentWindow {
public:
    Window(const std::string& title, std::shared_ptr<Plugin> edited, std::unique_ptr<Component> editor,
           Component& keys)
        : DocumentWindow(toJuce(title), theme::panel, closeButton | minimiseButton, false),
          plugin(std::move(edited)),
          keys_(keys) {
        setUsingNativeTitleBar(true);
        setContentOwned(editor.release(), true);
        setCentrePosition(keys.getScreenBounds().getCentre().translated(0, -keys.getHeight() / 8));
        addToDesktop();
        setVisible(true);
    }

    ~Window() override {
        const InsidePlugin inside(plugin->type().info());
        clearContentComponent();
    }

    const std::shared_ptr<Plugin> plugin;
    bool isClosed = false;

private:
    void closeButtonPressed() override { isClosed = true; }
    bool keyPressed(const juce::KeyPress& key) override { return keys_.keyPressed(key); }

    Component& keys_;
};

EditorWindows::EditorWindows(Session& session, juce::Component& keys) : Observer(session), keys_(keys) {
    session.editors = this;
}

EditorWindows::~EditorWindows() {
    session().editors = nullptr;
}

bool EditorWindows::canOpen(const std::string& processorId) const {
    const std::shared_ptr<Plugin> plugin = session().workspace().plugins().find(processorId);
    if (!editableOf(plugin))
        return false;
    const InsidePlugin inside(plugin->type().info());
    return editableOf(plugin)->hasEditor();
}

void EditorWindows::open(const TrackId& track, const std::string& processorId) {
    if (isOpen(processorId)) {
        windows_[processorId]->setMinimised(false);
        windows_[processorId]->toFront(true);
        return;
    }
    if (!canOpen(processorId))
        return;
    PluginDesk& desk = session().workspace().plugins();
    const std::shared_ptr<Plugin> plugin = desk.find(processorId);
    const std::string& name = plugin->type().info().name;
    const InsidePlugin inside(plugin->type().info());
    if (std::unique_ptr<juce::Component> editor = editableOf(plugin)->makeEditor()) {
        windows_[processorId] = std::make_unique<Window>(name + " on " + session().track(track)->label(),
                                                         plugin, std::move(editor), keys_);
        desk.beginEditing(processorId);
        session().changed();
    } else {
        session().dialogs->ask("Its editor will not open",
                               fmt::format("The knobs of “{}” are in the Effects tab.", name), {{"Close"}});
    }
}

void EditorWindows::tick() {
    PluginDesk& desk = session().workspace().plugins();
    const auto isOver = [&](const auto& open) {
        const bool goes = open.second->isClosed || open.second->plugin != desk.find(open.first);
        if (goes)
            desk.endEditing(open.first);
        return goes;
    };
    if (std::erase_if(windows_, isOver) > 0)
        session().changed();
}

} // namespace stretto::ui
