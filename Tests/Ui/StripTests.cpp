#include "Model/Edits.h"
#include "Ui/Commands/ProcessorMenus.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Dock/Strip.h"
#include "WindowRig.h"

namespace stretto::ui {
namespace {

class ChainRig : public WindowRig {
public:
    ChainRig() {
        session.edit("Fill", [](Project project) {
            for (const char* type : {"gain", "pan", "eq"})
                project = withEffectAdded(std::move(project), "voice", {.id = type, .type = type});
            return project;
        });
        session.selectTrack("voice");
        session.setLayout("dockHeight", 360);
        settle();
    }

    std::string chain() const {
        std::string ids;
        for (const ProcessorSettings& effect : track("voice").effects)
            ids += effect.id + " ";
        return ids;
    }
};

int stripsIn(const juce::Component& parent) {
    int count = 0;
    for (const juce::Component* child : parent.getChildren())
        count += dynamic_cast<const Strip*>(child) ? 1 : stripsIn(*child);
    return count;
}

} // namespace

TEST_CASE_METHOD(ChainRig, "An effect is dragged along its chain in one undo step") {
    drag(centreOf(find({"Mixer", "Voice", "Edit Gain"})),
         centreOf(find({"Mixer", "Voice", "Edit EQ"})).translated(0, 6));
    CHECK(chain() == "pan eq gain ");
    CHECK(tryFind({"Mixer"}));
    press('z', Keys::commandModifier);
    CHECK(chain() == "gain pan eq ");

    press('e');
    const auto headOf = [this](std::string_view card) {
        return view.getLocalPoint(&find({"Effects", card}), Pixel(50, 14));
    };
    drag(headOf("EQ"), headOf("Gain"));
    CHECK(chain() == "eq gain pan ");
}

TEST_CASE_METHOD(ChainRig, "An effect's menu bypasses and automates and resets and removes it") {
    const auto pick = [this](std::string_view item) { choose(processorMenu(session, "voice", "eq"), item); };
    pick("Bypass");
    CHECK(track("voice").effects[2].bypass);
    pick("Mid gain");
    CHECK(track("voice").automation.at(0).target == "eq.midDb");
    press('e');
    find<ValueControl>({"EQ", "Low gain"}).enter("3");
    CHECK(track("voice").effects[2].params.size() == 1);
    pick("Reset Its Values");
    CHECK(track("voice").effects[2].params.empty());
    pick("Move Earlier");
    CHECK(chain() == "gain eq pan ");
    pick("Remove Effect");
    CHECK(chain() == "gain pan ");
}

TEST_CASE_METHOD(ChainRig, "The wheel sets the Q of a band and a double-click resets the band") {
    press('e');
    juce::Component& curve = find({"EQ curve"});
    // 1 kHz, on an axis of three decades from 20 Hz.
    const Pixel mid = view.getLocalPoint(&curve, Pixel(curve.getWidth() * 566 / 1000, curve.getHeight() / 2));
    turnWheel(mid, 0.5f);
    CHECK(std::get<double>(track("voice").effects[2].params.at("midQ")) > 0.8);
    click(mid, 2);
    CHECK(find<ValueControl>({"EQ", "Mid Q"}).getText() == "0.70");
}

TEST_CASE_METHOD(WindowRig, "A value's menu gives it a lane and takes it away") {
    choose(find<ValueControl>({"Mixer", "Master", "Pan"}).contextMenu(), "Automate This");
    CHECK(project().master->automation.at(0).target == "pan");
    CHECK(session.selectedTrack() == masterId);
    choose(find<ValueControl>({"Mixer", "Master", "Pan"}).contextMenu(), "Remove Automation");
    CHECK(project().master->automation.empty());
}

TEST_CASE_METHOD(WindowRig, "Each strip has an output and the master has a mute") {
    CHECK(find<Chooser>({"Mixer", "Voice", "Output"}).getButtonText() == "Master");
    choose(find<Chooser>({"Mixer", "Voice", "Output"}).menu(), "Band");
    CHECK(findParent(project(), "voice")->id == "band");
    CHECK(find<Chooser>({"Mixer", "Voice", "Output"}).getButtonText() == "Band");
    choose(find<Chooser>({"Mixer", "Lead", "Output"}).menu(), "General MIDI");
    CHECK_FALSE(track("lead").instrument);
    click({"Mixer", "Master", "Mute"});
    CHECK(project().master->mute);
    click({"Mixer", "Master", "Choose the sound device"});
    choose(find<Chooser>({"Audio settings", "Input"}).menu(), "Test microphone");
    CHECK(devices.lastOpenedWith.audioInput == "Test microphone");
}

TEST_CASE_METHOD(WindowRig, "Of 128 strips only those in view exist") {
    session.edit("Fill", [](Project project) {
        for (int number = 0; number < 128; ++number)
            project = withTrackAdded(std::move(project), {.id = "t" + std::to_string(number)});
        return project;
    });
    session.selectTrack("t127");
    settle();
    CHECK(tryFind({"Mixer", "t127"}));
    CHECK_FALSE(tryFind({"Mixer", "t100"}));
    CHECK(stripsIn(find({"Mixer"})) <= view.getWidth() / theme::stripWidth + 2);
}

TEST_CASE_METHOD(WindowRig,
                 "The song's name and rate and a track's device and colour are set in the window") {
    command("Song Settings");
    click({"Song name"});
    type("Fugue");
    choose(find<Chooser>({"Song sample rate"}).menu(), "96 kHz");
    CHECK(view.windowTitle() == "Fugue* - Stretto");
    CHECK(project().sampleRate == 96'000);

    click({"Tracks", "Lead", "Track name"});
    click({"Inspector", "Device"});
    type("Rack");
    CHECK(track("lead").device == "Rack");
    choose(colourMenu(session, "lead"), "Another Colour…");
    type("#12345");
    CHECK(track("lead").colour == "#ff0000");
    type("6");
    CHECK(track("lead").colour == "#123456");
    choose(colourMenu(session, "lead"), "Automatic");
    CHECK(track("lead").colour.empty());
}

TEST_CASE_METHOD(WindowRig, "A track gets a sound font of its own and its instrument is bypassed") {
    const Path font = folder.write("Bells.sf2", "RIFF....sfbk");
    const auto chooseFont = [this](std::string_view file) {
        choose(find<Chooser>({"Mixer", "Lead", "Output"}).menu(), "Sound Font…");
        type(file);
    };
    chooseFont("take.wav");
    click({"That file cannot be used", "Close"});
    CHECK(track("lead").instrument->id == "organ");
    chooseFont("Bells.sf2");
    CHECK(track("lead").instrument->file == font);
    CHECK(find<Chooser>({"Mixer", "Lead", "Output"}).getButtonText() == "Bells");

    session.selectTrack("lead");
    press('e');
    click({"Effects", "On, or bypassed"});
    CHECK(track("lead").instrument->bypass);
}

TEST_CASE_METHOD(WindowRig, "An export can leave out what is missing and its format is remembered") {
    session.edit("Break",
                 [](const Project& project) { return withEffectAdded(project, "hall", {.type = "absent"}); });
    command("Export Audio…");
    choose(find<Chooser>({"Format"}).menu(), "FLAC");
    find<ValueControl>({"Export audio", "To"}).enter("0.1");
    choose(find<Chooser>({"If missing"}).menu(), "Leave it out, with a warning");
    click({"Export…"});
    type("mix");
    waitUntil([this] { return tryFind({"Exported"}); });
    CHECK(find({"Exported"}).getChildComponent(0)->getDescription().contains("absent"));
    press(juce::KeyPress::escapeKey);
    command("Export Audio…");
    CHECK(find<Chooser>({"Format"}).getButtonText() == "FLAC");
}

} // namespace stretto::ui
