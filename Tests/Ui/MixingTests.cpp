#include "Ui/Controls/LevelMeter.h"
#include "WindowRig.h"

namespace stretto::ui {

TEST_CASE_METHOD(WindowRig, "A value is dragged in one undo step and typed and reset") {
    const Pixel pan = centreOf(find({"Mixer", "Voice", "Pan"}));
    drag(pan, pan.translated(-40, 0));
    CHECK(track("voice").pan == Approx(-0.4));
    drag(pan, pan.translated(100, 0), Keys::shiftModifier);
    CHECK(track("voice").pan == Approx(-0.3));
    press('z', Keys::commandModifier);
    CHECK(track("voice").pan == Approx(-0.4));

    click({"Mixer", "Voice", "Volume"});
    type("-7.5");
    CHECK(track("voice").volumeDb == -7.5);
    type("-x");
    CHECK(track("voice").volumeDb == -7.5);
    CHECK(find<ValueControl>({"Tracks", "Voice", "Volume"}).getText() == toJuce("−7.5 dB"));
    click(centreOf(find({"Mixer", "Voice", "Volume"})), 2);
    CHECK(track("voice").volumeDb == 0);
}

TEST_CASE_METHOD(WindowRig, "The output is chosen for one MIDI track or for all in a metatrack") {
    auto& output = find<Chooser>({"Inspector", "Output"});
    CHECK(output.getButtonText() == "Synth");
    choose(output.menu(), "Test port");
    CHECK(track("lead").port == "Test port");

    click({"Tracks", "Lead", "Track name"});
    choose(find<Chooser>({"Inspector", "Output"}).menu(), "Synth");
    CHECK(track("lead").port.empty());
    CHECK(track("lead").instrument->id == "organ");
}

TEST_CASE_METHOD(WindowRig, "A strip adds a send and sets its level and place") {
    choose(find<MenuButton>({"Mixer", "Voice", "Add an effect or a send"}).menu(), "Hall");
    click({"Mixer", "Voice", "Send Level"});
    type("-3");
    click({"Mixer", "Voice", "Send before the fader"});
    CHECK(track("voice").sends == std::vector<Send>{{"hall", -3, true}});

    juce::PopupMenu menu;
    find<ValueControl>({"Mixer", "Voice", "Send Level"}).extendMenu(menu);
    choose(menu, "Remove Send");
    CHECK(track("voice").sends.empty());
}

TEST_CASE_METHOD(WindowRig, "Effects are added and edited and reordered and bypassed and removed") {
    click({"Tracks", "Voice", "Track name"});
    press('e');
    choose(find<MenuButton>({"Add an effect"}).menu(), "Filter");
    choose(find<MenuButton>({"Add an effect"}).menu(), "Compressor");
    choose(find<Chooser>({"Filter", "Mode"}).menu(), "highpass");
    click({"Filter", "Cutoff"});
    type("2.5k");
    click({"Compressor", "Attack"});
    type("30");
    click({"Compressor", "Move earlier in the chain"});
    click({"Compressor", "On, or bypassed"});

    using Value = ProcessorSettings::Value;
    const std::vector<ProcessorSettings> chain = track("voice").effects;
    REQUIRE(chain.size() == 2);
    CHECK(chain[0].bypass);
    CHECK(chain[0].params.at("attackSeconds") == Value(0.03));
    CHECK(chain[1].params.at("mode") == Value("highpass"));
    CHECK(chain[1].params.at("cutoffHz") == Value(2500.0));
    click({"Compressor", "Remove this effect"});
    CHECK(track("voice").effects == std::vector{chain[1]});
}

TEST_CASE_METHOD(WindowRig, "Dragging a handle of the EQ curve sets its band in one undo step") {
    press('e');
    choose(find<MenuButton>({"Add an effect"}).menu(), "EQ");
    auto& curve = find({"EQ curve"});
    // The curve spans three decades from 20 Hz, and 24 dB each way.
    const auto at = [&](double hertz, double decibels) {
        return view.getLocalPoint(&curve, juce::Point(std::log10(hertz / 20) / 3 * curve.getWidth(),
                                                      (24 - decibels) / 48 * curve.getHeight())
                                              .roundToInt());
    };
    drag(at(1000, 0), at(2000, 12));
    CHECK(std::get<double>(track("band").effects[0].params.at("midHz")) == Approx(2000).epsilon(0.03));
    CHECK(std::get<double>(track("band").effects[0].params.at("midDb")) == Approx(12).margin(0.3));
    press('z', Keys::commandModifier);
    CHECK(track("band").effects.at(0).params.empty());
}

TEST_CASE_METHOD(WindowRig, "The clip light stays on until it is clicked") {
    find<ValueControl>({"Mixer", "Voice", "Volume"}).enter("12");
    auto& meter = find<LevelMeter>({"Master level"});
    CHECK_FALSE(meter.isClipLightOn());
    session.playback().seek(Beats{12});
    press(' ');
    waitUntil([&] { return meter.isClipLightOn(); });
    press(' ');
    waitUntil([&] { return session.levels(TrackId(masterId)).peak[0] < -20; });
    CHECK(meter.isClipLightOn());
    click(centreOf(meter));
    CHECK_FALSE(meter.isClipLightOn());
}

TEST_CASE_METHOD(WindowRig, "The dock is resized by its bar and closed by its tab") {
    auto& dock = find({"Dock"});
    const int before = dock.getHeight();
    const Pixel bar = dock.getPosition().translated(600, 16);
    drag(bar, bar.translated(0, -80));
    CHECK(dock.getHeight() == before + 80);
    click({"Show or hide Mixer"});
    CHECK_FALSE(tryFind({"Mixer"}));
    press('m');
    CHECK(dock.getHeight() == before + 80);
}

} // namespace stretto::ui
