#include "App/Plugins/PluginDesk.h"
#include "Host/Plugins/Editors.h"
#include "Model/Edits.h"
#include "Support/FakePlugins.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Controls/ValueControl.h"
#include "WindowRig.h"

namespace stretto::ui {
namespace {

class FakeWithEditor final : public FakeInstance<EditableInstance> {
public:
    using FakeInstance::FakeInstance;

    bool hasEditor() override { return true; }
    std::unique_ptr<juce::Component> makeEditor() override {
        auto editor = std::make_unique<juce::Component>();
        editor->setSize(200, 100);
        return editor;
    }
};

struct PluginsFirst {
    FakePlugins<FakeWithEditor> host;
};

struct PluginWindow : PluginsFirst, WindowRig {
    PluginWindow() {
        session.selectTrack("voice");
        showDockTab(session, DockTab::effects);
        settle();
    }

    void add(const ProcessorSettings& plugin) {
        session.edit("Add", [&](const Project& song) { return withEffectAdded(song, "voice", plugin); });
        settle();
    }
    const ProcessorSettings& effect() const { return track("voice").effects.back(); }
};

} // namespace

TEST_CASE_METHOD(PluginWindow, "The browser finds a plug-in by a few letters and adds it with its knobs") {
    choose(addEffectMenu(session, "voice"), "Plug-in…");
    auto& rows = *find<juce::ListBox>({"Plug-ins found"}).getModel();
    REQUIRE(rows.getNumRows() == 4);
    CHECK(rows.getNameForRow(3) == "Fake broken, CLAP");
    type("mon clap");
    CHECK(effect().plugin == PluginSettings{.format = "CLAP", .id = "mono", .name = "Fake mono"});

    find<ValueControl>({"Fake mono", "Gain"}).enter("0.25");
    CHECK(effect().params == decltype(ProcessorSettings::params){{"7", 0.25}});
}

TEST_CASE_METHOD(PluginWindow, "A plug-in that has failed cannot be chosen") {
    choose(addEffectMenu(session, "voice"), "Plug-in…");
    type("broken");
    CHECK(track("voice").effects.empty());
    CHECK_FALSE(find({"Add a plug-in effect", "Add"}).isEnabled());
}

TEST_CASE_METHOD(PluginWindow, "A plug-in's knobs show its state and its editor closes when it is removed") {
    ProcessorSettings plugin = fakePlugin("delay", {}, "fx");
    plugin.plugin->state = std::string(quietState);
    add(plugin);
    waitUntil([&] { return tryFind({"Fake delay", "Open its own editor"}) != nullptr; });
    CHECK(find<ValueControl>({"Fake delay", "Gain"}).getText() == "0.50");
    click({"Fake delay", "Open its own editor"});
    REQUIRE(session.editors->isOpen("fx"));

    click({"Fake delay", "Remove this effect"});
    waitUntil([&] { return !session.editors->isOpen("fx"); });
    CHECK(track("voice").effects.empty());
}

TEST_CASE_METHOD(PluginWindow, "A disabled plug-in is not loaded until its card enables it") {
    ProcessorSettings plugin = fakePlugin("delay", {}, "fx");
    plugin.plugin->disabled = true;
    add(plugin);
    waitUntil([&] { return !session.playback().isPreparing(); });
    CHECK(host.instancesMade == 0);
    click({"Fake delay", "Load this plug-in again"});
    waitUntil([&] { return workspace.plugins().find("fx") != nullptr; });
}

} // namespace stretto::ui
