#include "Model/Edits.h"
#include "Model/SendEdits.h"
#include "Support/Process.h"
#include "Support/Waiting.h"
#include "Ui/Controls/LevelMeter.h"
#include "Ui/Window/Display.h"
#include "Ui/Window/InterfaceSize.h"
#include "WindowRig.h"

#include <set>

namespace stretto::ui {
namespace {

void forEachVisible(juce::Component& parent, const std::function<void(juce::Component&)>& visit) {
    for (juce::Component* child : parent.getChildren())
        if (child->isVisible()) {
            visit(*child);
            forEachVisible(*child, visit);
        }
}

bool isControl(juce::Component& component) {
    auto* label = dynamic_cast<juce::Label*>(&component);
    return dynamic_cast<juce::Button*>(&component) != nullptr ||
           dynamic_cast<juce::TextEditor*>(&component) != nullptr ||
           dynamic_cast<juce::ComboBox*>(&component) != nullptr ||
           dynamic_cast<ValueControl*>(&component) != nullptr ||
           dynamic_cast<LevelMeter*>(&component) != nullptr ||
           (label != nullptr && label->isEditable() &&
            dynamic_cast<juce::ComboBox*>(label->getParentComponent()) == nullptr);
}

/// Shows every tab of the dock for every kind of track, and every sheet that a command opens.
void visitEveryView(WindowRig& rig, const std::function<void()>& look) {
    rig.session.edit("Fill", [](Project project) {
        for (const char* type : {"eq", "compressor", "filter"})
            project = withEffectAdded(std::move(project), "lead", {.type = type});
        return withSendAdded(std::move(project), "lead", "hall");
    });
    for (const DockPage& page : dockPages()) {
        showDockTab(rig.session, page.tab);
        for (const ClipRef& clip : {ClipRef{"lead", 0}, ClipRef{"voice", 0}}) {
            rig.session.selectClip(clip);
            rig.settle();
            look();
        }
    }
    for (const std::string_view track : {std::string_view("band"), masterId, std::string_view()}) {
        rig.session.selectTrack(TrackId(track));
        rig.settle();
        look();
    }
    for (const CommandMenu& menu : rig.view.commands().menus())
        for (const Command& command : menu.commands)
            if (command.name.ends_with("…") && command.run && command.isEnabled()) {
                CAPTURE(command.name);
                rig.command(command.name);
                if (command.name == "MIDI Ports…")
                    rig.waitUntil([&] { return rig.tryFind({"Ports", "Test port"}); });
                look();
                rig.press(juce::KeyPress::escapeKey);
            }
}

} // namespace

TEST_CASE_METHOD(WindowRig, "Every control in every view has a name and a tooltip and room to be seen") {
    view.setSize(1280, 720);
    std::set<juce::String> names;
    visitEveryView(*this, [&] {
        forEachVisible(view, [&](juce::Component& component) {
            if (dynamic_cast<Sheet*>(&component))
                CHECK(view.getLocalBounds().contains(component.getBounds()));
            if (!isControl(component))
                return;
            CAPTURE(component.getTitle(), typeid(component).name(),
                    component.getParentComponent()->getTitle());
            names.insert(component.getTitle());
            auto* tip = dynamic_cast<juce::TooltipClient*>(&component);
            CHECK(component.getTitle().isNotEmpty());
            CHECK((tip && tip->getTooltip().isNotEmpty()));
            CHECK_FALSE(component.getBounds().isEmpty());
        });
    });
    for (const char* name : {"Cutoff", "Song name", "Search the commands", "Send MIDI clock", "File name"})
        CHECK(names.contains(name));
}

TEST_CASE_METHOD(WindowRig, "Nothing in the transport bar overlaps or is cut off in a narrow window") {
    if (GENERATE(false, true)) {
        session.editTrack("Lengthen", "lead", [](Track& lead) {
            lead.clips.push_back(lead.clips[0]);
            lead.clips.back().start = Beats{4000};
        });
        workspace.freeze("lead");
        settle();
        REQUIRE(tryFind({"Cancel rendering"}));
    }
    for (const int width : {1280, theme::minWindowWidth}) {
        view.setSize(width, 720);
        juce::Component& bar = find({"Transport"});
        juce::RectangleList<int> taken;
        for (const juce::Component* child : bar.getChildren())
            if (child->isVisible()) {
                CAPTURE(width, child->getTitle());
                CHECK(child->getWidth() >= theme::controlHeight);
                CHECK(bar.getLocalBounds().contains(child->getBounds()));
                CHECK_FALSE(taken.intersects(child->getBounds()));
                taken.add(child->getBounds());
            }
    }
}

TEST_CASE_METHOD(WindowRig, "Tab goes round a sheet from top to bottom and Space presses a button") {
    const auto focused = [] { return juce::Component::getCurrentlyFocusedComponent()->getTitle(); };
    command("Export Audio…");
    for (const char* name : {"Format", "Depth", "Sample rate", "Range", "From", "To", "Stems", "If missing",
                             "Cancel", "Export…", "Format"}) {
        press(juce::KeyPress::tabKey);
        CHECK(focused() == toJuce(name));
    }
    press(juce::KeyPress::tabKey, Keys::shiftModifier);
    press(juce::KeyPress::tabKey, Keys::shiftModifier);
    CHECK(focused() == "Cancel");
    press(' ');
    CHECK_FALSE(tryFind({"Export audio"}));
    CHECK_FALSE(session.status().playing);
}

TEST_CASE_METHOD(WindowRig, "A key that ends the wait of a resting window is acted on at once") {
    const auto wait = [] { return awaitDisplayEvent(std::chrono::milliseconds(20)); };
    REQUIRE(eventually([&] { return !wait(); }));
    REQUIRE(Process({"xdotool", "key", "l"}).wait().status == 0);
    CHECK(eventually([&] { return wait() && project().loop.isActive(); }));
}

TEST_CASE("The desktop's scale is GDK_SCALE or else Xft.dpi") {
    CHECK(desktopScale("2", "Xft.dpi:\t96\n") == 2);
    CHECK(desktopScale("", "Xcursor.size:\t24\nXft.dpi:\t144\n") == 1.5);
    CHECK(desktopScale("0", "Xft.dpi: 101") == 1);
    CHECK_FALSE(desktopScale("large", "Xft.dpi: high\nXft.antialias: 1"));
}

TEST_CASE_METHOD(WindowRig, "The interface is scaled as far as the screen has room") {
    const auto scale = [] { return juce::Desktop::getInstance().getDisplays().getPrimaryDisplay()->scale; };
    choose(interfaceSizeMenu(session), "200%");
    CHECK(scale() == Approx(2));
    CHECK(workspace.settings().layout.at("interfaceSize") == "200");
    // The screen is 1500 pixels high, and the window needs 600.
    session.setLayout("interfaceSize", 900);
    applyInterfaceSize(session);
    CHECK(scale() == Approx(2.5));
    choose(interfaceSizeMenu(session), "100%");
    CHECK(scale() == Approx(1));
}

} // namespace stretto::ui
